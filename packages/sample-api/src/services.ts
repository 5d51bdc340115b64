import { github } from './github/service.ts';
import { ipServices } from './ip.ts';
import { pokeapi, sprites } from './pokeapi/service.ts';
import { json, plainError, type ReplyHeaders, type Service, text } from './reply.ts';

const services: ReadonlyMap<string, Service> = new Map([
  ['pokeapi', pokeapi],
  ['sprites', sprites],
  ['github', github],
  ...ipServices,
]);

/** Answers at the root and at unknown addresses, and gives a bare fault something to spoil. */
const directory: Service = {
  answer: (call) => {
    const names = [...services.keys()];

    return call.path === ''
      ? json(200, { services: names })
      : text(404, `No such sample service. The known ones are: ${names.join(', ')}.`);
  },
  error: plainError,
  empty: () => json(200, []),
};

export function serviceAt(path: string): Service {
  return services.get(path.split('/')[1] ?? '') ?? directory;
}

export function corsHeaders(path: string, method: string | undefined): ReplyHeaders {
  const isGitHub = serviceAt(path) === github;

  if (method === 'OPTIONS') {
    return {
      'access-control-allow-origin': '*',
      'access-control-allow-methods': 'GET, HEAD',
      // Cache-Control is left out because GitHub refuses it.
      'access-control-allow-headers': isGitHub
        ? 'Authorization, Content-Type, If-Modified-Since, If-None-Match, X-GitHub-Api-Version, X-Sample-Fault'
        : 'X-Sample-Fault',
    };
  }

  return {
    'access-control-allow-origin': '*',
    'access-control-expose-headers': isGitHub
      ? 'ETag, Link, Retry-After, X-RateLimit-Limit, X-RateLimit-Remaining, X-RateLimit-Used, X-RateLimit-Resource, X-RateLimit-Reset'
      : 'Retry-After',
  };
}
