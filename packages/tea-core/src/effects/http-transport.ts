// The part of Http that touches the network. All that it knows of a reply is bytes.
import { Observable, Subject } from 'rxjs';
import type { EffectContext } from '../core/effect.ts';

export type HttpHeaders = Readonly<Record<string, string>>;

export type HttpError =
  | { readonly type: 'BadUrl'; readonly url: string }
  | { readonly type: 'Timeout' }
  /** Offline, blocked, refused by CORS or cut off: a page cannot tell these apart. */
  | { readonly type: 'NetworkError' }
  | {
      readonly type: 'BadStatus';
      readonly status: number;
      /** Names are in lower case. */
      readonly headers: HttpHeaders;
      readonly body: string;
    }
  | {
      readonly type: 'BadBody';
      readonly reason: 'NotJson' | 'WrongShape' | 'TooLarge';
      /** For `WrongShape`, where: such as `results[3].name`. */
      readonly path: string;
      readonly message: string;
    };

export interface HttpResponse<Body> {
  /** The address that answered, after any redirects. */
  readonly url: string;
  readonly status: number;
  /** Names are in lower case. */
  readonly headers: HttpHeaders;
  readonly body: Body;
}

export interface HttpProgress {
  readonly received: number;
  /** `null` when the server does not say, or the body is compressed. */
  readonly total: number | null;
}

/** The arguments of the `Http.request` effect. */
export interface Outbound {
  readonly method: string;
  readonly url: string;
  readonly headers: HttpHeaders;
  readonly body?: BodyInit;
  readonly credentials?: RequestCredentials;
  readonly maxBytes?: number;
  readonly tracker?: string;
}

export const tooLarge = (maxBytes: number): HttpError => ({
  type: 'BadBody',
  reason: 'TooLarge',
  path: '',
  message: `The reply is larger than ${maxBytes} bytes.`,
});

type Tracked = HttpProgress & { readonly tracker: string };

const progressByProgram = /* @__PURE__ */ new WeakMap<EffectContext, Subject<Tracked>>();

/** Made only when a program listens, so that one that does not pays nothing for it. */
export function progressOf(context: EffectContext): Subject<Tracked> {
  const progress$ = progressByProgram.get(context) ?? new Subject<Tracked>();
  progressByProgram.set(context, progress$);
  return progress$;
}

/** Carries an expected failure out of `send`, apart from faults such as a malformed header. */
export class HttpFailure {
  readonly error: HttpError;

  constructor(error: HttpError) {
    this.error = error;
  }
}

export const send = (
  outbound: Outbound,
  context: EffectContext,
): Observable<HttpResponse<Uint8Array>> =>
  new Observable((subscriber) => {
    const { method, headers, body, credentials, maxBytes = Infinity, tracker } = outbound;
    const controller = new AbortController();
    const request = new Request(resolve(outbound.url), { method, headers, body, credentials });
    const onProgress = (progress: HttpProgress): void => {
      if (tracker !== undefined) progressByProgram.get(context)?.next({ ...progress, tracker });
    };
    let finished = false;

    fetch(request, { signal: controller.signal })
      .then(async (response) => {
        const bytes = await readBody(response, request.method, maxBytes, onProgress);
        finished = bytes !== null;
        if (!bytes && response.ok) throw new HttpFailure(tooLarge(maxBytes));
        const { url, status } = response;
        subscriber.next({
          url,
          status,
          headers: Object.fromEntries(response.headers),
          // For an error status, the status matters more than a body that was too large.
          body: bytes ?? new Uint8Array(),
        });
      })
      .catch((error: unknown) =>
        subscriber.error(
          error instanceof HttpFailure ? error : new HttpFailure({ type: 'NetworkError' }),
        ),
      );
    return () => {
      if (!finished) controller.abort();
    };
  });

function resolve(address: string): URL {
  try {
    const url = new URL(address, globalThis.document?.baseURI ?? globalThis.location?.href);
    if (/^(https?|blob|data):$/.test(url.protocol) && !url.username && !url.password) return url;
  } catch {
    // Reported below, like an address that fetch would refuse.
  }
  throw new HttpFailure({ type: 'BadUrl', url: address });
}

/** Such a reply may still declare a length: that of the body which it leaves out. */
export const hasNoBody = (method: string, status: number): boolean =>
  method.toUpperCase() === 'HEAD' || [204, 205, 304].includes(status);

/** Gives `null` as soon as the body is known to be too large. */
async function readBody(
  { body, headers, status }: Response,
  method: string,
  maxBytes: number,
  onProgress: (progress: HttpProgress) => void,
): Promise<Uint8Array | null> {
  if (!body || hasNoBody(method, status)) return new Uint8Array();
  const declared = Number(headers.get('content-length'));
  if (declared > maxBytes) return null;
  const total = declared > 0 && !headers.has('content-encoding') ? declared : null;

  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let received = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    received += part.value.length;
    if (received > maxBytes) return null;
    chunks.push(part.value);
    // Another origin may hide its Content-Encoding, which shows when the total is passed.
    onProgress({ received, total: total !== null && received <= total ? total : null });
  }

  const bytes = new Uint8Array(received);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
