import { err, ok, type Result } from '../core/result.ts';
import {
  type HttpError,
  type HttpResponse,
  hasNoBody,
  type Outbound,
  tooLarge,
} from '../effects/http-transport.ts';

/** What a server answers. Give at most one of `json`, `text` and `bytes`. */
export interface Reply {
  /** 200 by default. */
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  readonly json?: unknown;
  readonly text?: string;
  readonly bytes?: Uint8Array;
}

/** The reply as it would come off the network: bytes, for the program's own schema to judge. */
export function toOutcome(
  { url, method, maxBytes = Infinity }: Outbound,
  { status = 200, headers = {}, json, text = JSON.stringify(json) ?? '', bytes }: Reply,
): Result<HttpResponse<Uint8Array>, HttpError> {
  const sent = hasNoBody(method, status)
    ? new Uint8Array()
    : (bytes ?? new TextEncoder().encode(text));
  const isTooLarge = sent.length > maxBytes;
  if (isTooLarge && status >= 200 && status <= 299) return err(tooLarge(maxBytes));
  const body = isTooLarge ? new Uint8Array() : sent;
  const lowerCased = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);
  return ok({ url, status, headers: Object.fromEntries(lowerCased), body });
}
