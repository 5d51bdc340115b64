import type { IncomingMessage, ServerResponse } from 'node:http';
import { deliver, send } from './delivery.ts';
import { chosenFault, faultyReply } from './faults.ts';
import { type Call, Refusal, type Reply, text } from './reply.ts';
import { corsHeaders, serviceAt } from './services.ts';

export type { Fault } from './faults.ts';

/** The path under which every stand-in is served. */
export const SAMPLE_API_PATH = '/sample-api';

/** A connect-style middleware, to mount at the root. It passes on every path that is not its own. */
export function sampleApi(): (
  request: IncomingMessage,
  response: ServerResponse,
  next: () => void,
) => void {
  return (request, response, next): void => {
    const [path = ''] = (request.url ?? '').split('?');

    if (path !== SAMPLE_API_PATH && !path.startsWith(`${SAMPLE_API_PATH}/`)) {
      next();
      return;
    }

    answer(request, response, path).catch((error: unknown) => send(response, failure(error)));
  };
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  fullPath: string,
): Promise<void> {
  const address = fullPath.slice(SAMPLE_API_PATH.length).replace(/\/$/, '');
  const [prefix = '', faultInPath] = /^\/fault(?:\/([^/]*)|$)/.exec(address) ?? [];
  const call: Call = {
    base: `${originOf(request)}${SAMPLE_API_PATH}`,
    path: address.slice(prefix.length),
    query: new URLSearchParams(request.url?.slice(fullPath.length)),
    headers: request.headers,
  };

  for (const [name, value] of Object.entries(corsHeaders(call.path, request.method))) {
    response.setHeader(name, value);
  }

  // A failed preflight would hide the fault that was asked for behind a CORS error.
  if (request.method === 'OPTIONS') {
    send(response, { status: 204, headers: {}, body: '' });
    return;
  }

  if (request.method !== 'GET' && request.method !== 'HEAD') {
    send(response, text(405, 'The sample API is read-only.', { allow: 'GET, HEAD, OPTIONS' }));
    return;
  }

  const service = serviceAt(call.path);
  const choice = chosenFault(call, prefix === '' ? undefined : (faultInPath ?? ''));
  const reply = await (choice ? faultyReply(choice.fault, service, call) : service.answer(call));

  deliver(response, reply, choice);
}

function originOf(request: IncomingMessage): string {
  const scheme = 'encrypted' in request.socket ? 'https' : 'http';
  const origin = `${scheme}://${request.headers.host ?? request.headers[':authority'] ?? ''}`;

  if (!URL.canParse(origin)) {
    throw new Refusal('The Host header is missing or is not a host.');
  }

  return new URL(origin).origin;
}

function failure(error: unknown): Reply {
  return error instanceof Refusal
    ? text(400, error.message)
    : text(500, `The sample API failed: ${String(error)}`);
}
