// The HTTP lesson. A deck is bytes, from a request or from a file; after that one step the two are
// the same Task, and every way in which it can fail is a value that the view must explain.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Files, Http, type HttpError, Task } from 'tea-core';
import { startsLikeBackup } from '../backup/file.ts';
import { tidyName } from '../deck.ts';
import { type Choices, maximumBytes, type Reading, type Refusal } from './reader/reading.ts';

export type Origin =
  | { readonly type: 'File'; readonly file: File }
  /** An address that the learner typed. */
  | { readonly type: 'Typed'; readonly address: string }
  /** An address from the flags, whose deck opens without a preview if nothing is in doubt. */
  | { readonly type: 'Linked'; readonly address: string };

export type LoadProblem =
  | { readonly type: 'Http'; readonly error: HttpError }
  | { readonly type: 'TooLarge' }
  | { readonly type: 'Unreadable' }
  | { readonly type: 'IsBackup' }
  | { readonly type: 'NoReader' }
  | { readonly type: 'Refused'; readonly refusal: Refusal };

export interface Loaded {
  readonly origin: Origin;
  /** Kept, so that the deck can be read again with corrections. */
  readonly bytes: Uint8Array;
  readonly reading: Reading;
}

export const loadDeck = (origin: Origin): Task<Loaded, LoadProblem> =>
  (origin.type === 'File' ? bytesOf(origin.file) : bytesAt(origin.address)).andThen((bytes) =>
    read(bytes, {}).map((reading) => ({ origin, bytes, reading })),
  );

const bytesAt = (url: string): Task<Uint8Array, LoadProblem> =>
  Http.request({ url, as: 'bytes', timeout: REQUEST_TIMEOUT, maxBytes: maximumBytes })
    .map((response) => response.body)
    .mapError((error) =>
      error.type === 'BadBody' && error.reason === 'TooLarge'
        ? { type: 'TooLarge' }
        : { type: 'Http', error },
    );

const bytesOf = (file: File): Task<Uint8Array, LoadProblem> =>
  Files.readBytes(file, { maxBytes: maximumBytes }).mapError(({ type }) => ({ type }));

/** A learner who only studies never downloads the parsers. */
const loadReader = Task.fromPromise(
  'loadReader',
  () => import('./reader/index.ts'),
  () => ({ type: 'NoReader' }),
).timeout(REQUEST_TIMEOUT, { type: 'NoReader' });

export function read(bytes: Uint8Array, choices: Choices): Task<Reading, LoadProblem> {
  if (startsLikeBackup(bytes)) return Task.fail({ type: 'IsBackup' });
  return loadReader.andThen(({ readDeck }): Task<Reading, LoadProblem> => {
    const outcome = readDeck(bytes, choices);
    return outcome.kind === 'reading'
      ? Task.succeed(outcome)
      : Task.fail({ type: 'Refused', refusal: outcome });
  });
}

/** People leave out "https://", and the browser would then look for the host among our files. */
export function completeAddress(typed: string): string {
  const address = typed.trim();
  return /^[\p{L}\d-]+(\.[\p{L}\d-]+)+(:\d+)?\//u.test(address) ? `https://${address}` : address;
}

/** The name of the file, wherever it is. */
export function fileNameOf(origin: Origin): string {
  if (origin.type === 'File') return origin.file.name;
  const path = origin.address.replace(/[?#].*/s, '').replace(/\/+$/, '');
  const name = path.slice(path.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export const deckNameOf = (origin: Origin): string =>
  tidyName(fileNameOf(origin).replace(/\.(json|csv|tsv|txt)$/i, '')) || 'Imported';
