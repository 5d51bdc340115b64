import type { HttpError } from './http-transport.ts';

/**
 * Says in one English sentence why a request failed. For words of your own, switch on `error.type`.
 *
 * @example p({ role: 'alert' }, [Http.describe(error)]) // The server answered with status 500.
 */
export function describe(error: HttpError): string {
  switch (error.type) {
    case 'BadUrl':
      return `“${error.url}” is not a web address.`;
    case 'NetworkError':
      return 'The server could not be reached.';
    case 'Timeout':
      return 'The server took too long to answer.';
    case 'BadStatus':
      return `The server answered with status ${error.status}.`;
    case 'BadBody':
      return describeBody(error);
  }
}

function describeBody({ reason, path }: HttpError & { type: 'BadBody' }): string {
  switch (reason) {
    case 'NotJson':
      return 'The reply is not JSON.';
    case 'TooLarge':
      return 'The reply is too large.';
    case 'WrongShape':
      return path === ''
        ? 'The reply is not what was expected.'
        : `In the reply, “${path}” is missing or is not what was expected.`;
  }
}
