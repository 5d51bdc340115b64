// The HTTP lesson. A deck is bytes, from a request or from a file; after that one step the two are
// the same Task, and every way in which it can fail is a value that the view must explain.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Cmd, Files, Http, type HttpError, Task } from 'tea-core';
import { startsLikeBackup } from '../backup/file.ts';
import { tidyName } from '../deck.ts';
import { inWorker, type JobEvent } from '../media/job.ts';
import { LARGEST_PACKAGE } from '../media/limits.ts';
import { startsLikeZip } from '../media/pack.ts';
import type { Package } from './anki/package.ts';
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
  | { readonly type: 'PackageTooLarge' }
  | { readonly type: 'Unreadable' }
  | { readonly type: 'IsBackup' }
  | { readonly type: 'NoReader' }
  | { readonly type: 'Refused'; readonly refusal: Refusal };

export interface Loaded {
  readonly type: 'Text';
  readonly origin: Origin;
  /** Kept, so that the deck can be read again with corrections. */
  readonly bytes: Uint8Array;
  readonly reading: Reading;
}

/** An Anki package, or so it seems. It takes too long to read on the page's own thread. */
export interface Zipped {
  readonly type: 'Zipped';
  readonly archive: Blob;
}

export function loadDeck(origin: Origin): Task<Loaded | Zipped, LoadProblem> {
  // A package can be far larger than any text, so it is never read into memory whole.
  if (
    origin.type === 'File' &&
    origin.file.size > maximumBytes &&
    PACKAGE_NAME.test(origin.file.name)
  ) {
    return origin.file.size > LARGEST_PACKAGE
      ? Task.fail({ type: 'PackageTooLarge' })
      : Task.succeed({ type: 'Zipped', archive: origin.file });
  }
  return (origin.type === 'File' ? bytesOf(origin.file) : bytesAt(origin.address)).andThen(
    (bytes): Task<Loaded | Zipped, LoadProblem> =>
      startsLikeZip(bytes)
        ? Task.succeed({ type: 'Zipped', archive: new Blob([bytes.slice()]) })
        : read(bytes, {}).map((reading) => ({ type: 'Text', origin, bytes, reading })),
  );
}

const PACKAGE_NAME = /\.(apkg|colpkg|zip)$/i;

const startWorker = (): Worker =>
  new Worker(new URL('./anki/worker.ts', import.meta.url), { type: 'module' });

export type Unpacking = JobEvent<Package | Refusal>;

export const unpack = ({ archive }: Zipped): Cmd<Unpacking> =>
  Cmd.fromObservable('readPackage', () => inWorker<Package | Refusal>(startWorker, archive));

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
  tidyName(fileNameOf(origin).replace(/\.(jsonl?|csv|tsv|txt|md|apkg|colpkg|zip)$/i, '')) ||
  'Imported';
