import type { IncomingHttpHeaders } from 'node:http';

/** A request, as a service sees it. */
export type Call = {
  /** The sample API's own address, from which the URLs in replies are made. */
  readonly base: string;
  /** The path below `base`, still encoded, with no trailing slash. */
  readonly path: string;
  readonly query: URLSearchParams;
  readonly headers: IncomingHttpHeaders;
};

export type ReplyHeaders = Readonly<Record<string, string>>;

export type Reply = {
  readonly status: number;
  readonly headers: ReplyHeaders;
  readonly body: string;
};

/** A stand-in: its usual answer, and its own way of failing or having nothing to show. */
export type Service = {
  readonly answer: (call: Call) => Reply | Promise<Reply>;
  readonly error: (status: ErrorStatus) => Reply;
  readonly empty: (call: Call) => Reply | Promise<Reply>;
};

export type ErrorStatus = 404 | 429 | 500;

/** A misuse of the sample API itself, answered with a 400. */
export class Refusal extends Error {}

export const RETRY_AFTER = { 'retry-after': '60' };

export function json(status: number, value: unknown, headers: ReplyHeaders = {}): Reply {
  return {
    status,
    headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
    body: JSON.stringify(value),
  };
}

export function text(status: number, body: string, headers: ReplyHeaders = {}): Reply {
  return { status, headers: { 'content-type': 'text/plain; charset=utf-8', ...headers }, body };
}

export function picture(body: string): Reply {
  return {
    status: 200,
    headers: { 'content-type': 'image/svg+xml', 'cache-control': 'max-age=300' },
    body,
  };
}

export function plainError(status: ErrorStatus): Reply {
  switch (status) {
    case 404:
      return text(404, 'Not Found');
    case 429:
      return text(429, 'Too Many Requests', RETRY_AFTER);
    case 500:
      return text(500, 'Internal Server Error');
  }
}

/** Reads a paging parameter. Like the real services, it ignores a value that makes no sense. */
export function wholeNumber(call: Call, name: string): number | undefined {
  const value = call.query.get(name) ?? '';

  return /^\d{1,15}$/.test(value) ? Number(value) : undefined;
}

/** Decodes a part of a path. A broken escape stays as it is, and so matches no name. */
export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
