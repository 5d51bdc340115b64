// The words for failures, so that every app says the same thing about the same one.
import type { HttpError, Storage, StorageError } from 'tea-core';
import type { Explanation } from './feedback.ts';

/** How long any app waits for any request, in milliseconds. */
export const REQUEST_TIMEOUT = 10_000;

/** `service` names who was asked: "GitHub", say. */
export function explainHttpError(error: HttpError, service: string): Explanation {
  switch (error.type) {
    case 'BadUrl':
      return { title: 'That is not a web address', text: `“${error.url}” cannot be fetched.` };
    case 'Timeout':
      return {
        title: `${service} took too long to answer`,
        text: 'The request timed out. The service or your connection may be slow.',
      };
    case 'NetworkError':
      return {
        title: `Could not reach ${service}`,
        text: 'The network may be down, or something such as an ad blocker stopped the request.',
      };
    case 'BadStatus':
      return explainStatus(error.status, service);
    case 'BadBody':
      return explainBody(error, service);
  }
}

function explainStatus(status: number, service: string): Explanation {
  const answered = `It answered with status ${status}.`;
  if (status === 404) return { title: `${service} has nothing at that address`, text: answered };
  if (status === 429) {
    return {
      title: `${service} has had too many requests`,
      text: `${answered} Wait a little before you try again.`,
    };
  }
  return status >= 500
    ? { title: `${service} is having trouble`, text: `${answered} That usually passes.` }
    : { title: `${service} refused the request`, text: answered };
}

function explainBody(error: HttpError & { type: 'BadBody' }, service: string): Explanation {
  switch (error.reason) {
    case 'NotJson':
      return {
        title: `Unexpected reply from ${service}`,
        text: 'It is not JSON. A sign-in page, as on public Wi-Fi, may be in the way.',
      };
    case 'WrongShape':
      return {
        title: `Unexpected data from ${service}`,
        text: error.path
          ? `In its reply, “${error.path}” is missing or not what this app expects.`
          : 'Its reply does not have the shape that this app expects.',
      };
    case 'TooLarge':
      return { title: `The reply from ${service} is too large`, text: error.message };
  }
}

/** `subject` names what is stored, as it would stand within a sentence: "your laps", say. */
export function explainStorageError(error: StorageError, subject: string): Explanation {
  const goesOn = `You can go on, but changes to ${subject} will not be there after a reload.`;
  switch (error.type) {
    case 'Full':
      return { title: 'This browser’s storage is full', text: `${goesOn} Free some space.` };
    case 'Blocked':
      return {
        title: 'This browser’s storage is blocked',
        text: `${goesOn} Allow this site to store data.`,
      };
    case 'Unreadable':
      return {
        title: `Could not read ${subject}`,
        text: `What was stored is damaged. ${whereKept(error)}`,
      };
    case 'Newer':
      return {
        title: `A newer version of this app saved ${subject}`,
        text: `This one cannot read that. ${whereKept(error)}`,
      };
  }
}

const whereKept = ({ key, keptAt }: Storage.Problem): string =>
  keptAt === key
    ? `It has been left as it is, under “${key}”.`
    : 'It is kept aside, unchanged: see “Stored data” at the foot of the page.';
