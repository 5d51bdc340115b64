import { type Call, json, Refusal, type Reply, type Service } from './reply.ts';

const FAULTS = [
  'slow',
  'no-answer',
  'stalled-body',
  'cut',
  '404',
  '429',
  '500',
  'sign-in-page',
  'wrong-shape',
  'empty',
] as const;

/** A way in which a request can ask to go wrong. */
export type Fault = (typeof FAULTS)[number];

export type FaultChoice =
  { readonly fault: 'slow'; readonly delay: number } | { readonly fault: Exclude<Fault, 'slow'> };

const DEFAULT_DELAY = 2_000;
const LONGEST_DELAY = 30_000;

const SIGN_IN_PAGE = `<!doctype html>
<html lang="en">
<title>Sign in to Sample Wi-Fi</title>
<h1>Sign in to Sample Wi-Fi</h1>
<p>Accept the terms to get online.</p>
</html>`;

/** The fault that a request asks for: in its path, else its query, else its header. */
export function chosenFault(call: Call, inPath: string | undefined): FaultChoice | undefined {
  const name = inPath ?? call.query.get('fault') ?? call.headers['x-sample-fault'];

  if (name === undefined) {
    return undefined;
  }

  const fault = FAULTS.find((known) => known === name);

  if (fault === undefined) {
    throw new Refusal(`Unknown fault "${name}". The known ones are: ${FAULTS.join(', ')}.`);
  }

  return fault === 'slow' ? { fault, delay: delayOf(call) } : { fault };
}

function delayOf(call: Call): number {
  const delay = call.query.get('delay') ?? String(DEFAULT_DELAY);

  if (!/^\d+$/.test(delay) || Number(delay) > LONGEST_DELAY) {
    throw new Refusal(
      `The delay must be whole milliseconds from 0 to ${LONGEST_DELAY}, not "${delay}".`,
    );
  }

  return Number(delay);
}

/** What is said under a fault. How it travels is up to `deliver`. */
export async function faultyReply(fault: Fault, service: Service, call: Call): Promise<Reply> {
  // A 304 has no body to stall, cut or empty.
  const unconditional = { ...call, headers: { ...call.headers, 'if-none-match': undefined } };

  switch (fault) {
    case 'slow':
      return service.answer(call);
    case 'no-answer':
    case 'stalled-body':
    case 'cut':
      return service.answer(unconditional);
    case '404':
      return service.error(404);
    case '429':
      return service.error(429);
    case '500':
      return service.error(500);
    case 'sign-in-page':
      return {
        status: 200,
        headers: { 'content-type': 'text/html; charset=utf-8' },
        body: SIGN_IN_PAGE,
      };
    case 'wrong-shape':
      return json(200, { unexpected: true });
    case 'empty':
      return service.empty(unconditional);
  }
}
