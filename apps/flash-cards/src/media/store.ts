// The media database as effects of this app's own: a Sub that reads, and Cmds that write.
import { defer, Observable } from 'rxjs';
import { Cmd, Sub, Task } from 'tea-core';
import { addFiles, readFiles, removeFiles } from './database.ts';
import { mediaTypeOf } from './formats.ts';
import type { JobEvent } from './job.ts';
import type { Pack } from './pack.ts';

/** By file id, what a `src` takes, or null if the file is lost. */
export type MediaAddresses = ReadonlyMap<string, string | null>;

/** A `data:` address needs no freeing, and an SVG opened from one is kept apart from this site. */
function addressOf(bytes: Uint8Array<ArrayBuffer> | undefined): Promise<string | null> {
  const type = bytes && mediaTypeOf(bytes);
  return new Promise((resolve) => {
    if (!type) return resolve(null);
    const reader = new FileReader();
    reader.onloadend = () => resolve(typeof reader.result === 'string' ? reader.result : null);
    reader.readAsDataURL(new Blob([bytes], { type }));
  });
}

async function readAddresses(ids: readonly string[]): Promise<MediaAddresses> {
  const files = await readFiles(ids).catch(() => []);
  const addresses = await Promise.all(files.map(addressOf));
  return new Map(ids.map((id, index) => [id, addresses[index] ?? null]));
}

/** As a Sub, it reads the files of whichever card shows, however that card came up. */
export const mediaAddresses = <Msg>(
  ids: readonly string[],
  toMsg: (media: MediaAddresses) => Msg,
): Sub<Msg> =>
  Sub.fromObservable(
    { name: 'Media.read', args: ids },
    () => defer(() => readAddresses(ids)),
    toMsg,
  );

/** It finishes with the ids of the files that are new, or crashes if storage is full or blocked. */
export type Saving = JobEvent<readonly string[]>;

/** All are stored or none: cancelling takes out what it has put in. */
export const saveMedia = <Msg>(
  pack: Pack,
  wanted: readonly string[],
  toMsg: (event: Saving) => Msg,
): Cmd<Msg> =>
  Cmd.map(
    Cmd.fromObservable(
      { name: 'Media.save', args: wanted },
      () =>
        new Observable<Saving>((subscriber) => {
          const controller = new AbortController();
          const advance = (fraction: number): void =>
            subscriber.next({ type: 'Advanced', fraction });
          addFiles(pack, wanted, advance, controller.signal)
            .then(
              (added) => subscriber.next({ type: 'Finished', outcome: added }),
              () => subscriber.next({ type: 'Crashed' }),
            )
            .finally(() => subscriber.complete());
          return () => controller.abort();
        }),
    ),
    toMsg,
  );

/** A file that could not be removed only takes up room, so a failure is not reported. */
export const removeMedia = (ids: readonly string[]): Task<void> =>
  ids.length === 0
    ? Task.succeed(undefined)
    : Task.fromPromise({ name: 'Media.remove', args: ids }, () => removeFiles(ids).catch(() => {}));
