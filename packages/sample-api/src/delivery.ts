import type { ServerResponse } from 'node:http';
import type { FaultChoice } from './faults.ts';
import type { Reply } from './reply.ts';

/** Puts a reply on the wire: whole, late, in part or never. */
export function deliver(
  response: ServerResponse,
  reply: Reply,
  choice: FaultChoice | undefined,
): void {
  // The client may have left while the reply was being made.
  if (response.destroyed) {
    return;
  }

  if (choice === undefined) {
    send(response, reply);
    return;
  }

  // Storing a faulty reply would also make a browser queue later requests behind a held one.
  const uncached = { ...reply, headers: { ...reply.headers, 'cache-control': 'no-store' } };

  switch (choice.fault) {
    case 'slow': {
      const timer = setTimeout(() => send(response, uncached), choice.delay);
      response.once('close', () => clearTimeout(timer));
      return;
    }
    case 'no-answer':
      // Only the socket is held, and Node closes it when the client leaves.
      return;
    case 'stalled-body':
      sendHalf(response, uncached);
      return;
    case 'cut':
      // A reset could overtake the first half; an orderly close always comes after it.
      sendHalf(response, uncached, () => response.socket?.end());
      return;
    case '404':
    case '429':
    case '500':
    case 'sign-in-page':
    case 'wrong-shape':
    case 'empty':
      send(response, uncached);
      return;
  }
}

export function send(response: ServerResponse, reply: Reply): void {
  writeHead(response, reply);
  response.end(reply.body);
}

function sendHalf(response: ServerResponse, reply: Reply, whenSent?: () => void): void {
  const bytes = Buffer.from(reply.body);

  writeHead(response, reply);
  response.flushHeaders();
  response.write(bytes.subarray(0, Math.floor(bytes.length / 2)), whenSent);
}

function writeHead(response: ServerResponse, reply: Reply): void {
  response.writeHead(reply.status, {
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
    vary: 'X-Sample-Fault',
    ...(reply.body === '' ? {} : { 'content-length': Buffer.byteLength(reply.body) }),
    ...reply.headers,
  });
}
