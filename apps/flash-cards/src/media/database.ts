// Pictures and sounds are bytes, and tea-core's stores hold JSON, so they have a database of their
// own. A file's id is made from its content: once stored, it never changes.
import { createStore, delMany, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import { batchesOf, type Pack } from './pack.ts';

let opened: UseStore | undefined;

const store = (): UseStore => (opened ??= createStore('flash-cards-media', 'files'));

export const readFiles = (
  ids: readonly string[],
): Promise<(Uint8Array<ArrayBuffer> | undefined)[]> => getMany([...ids], store());

export const removeFiles = (ids: readonly string[]): Promise<void> => delMany([...ids], store());

/**
 * Stores the wanted files of a pack, and gives the ids of those that were not there before. If it
 * fails or is aborted, it takes them out again.
 */
export async function addFiles(
  pack: Pack,
  wanted: readonly string[],
  advance: (fraction: number) => void,
  signal: AbortSignal,
): Promise<readonly string[]> {
  const present = new Set(await keys(store()));
  const missing = new Set(wanted.filter((id) => !present.has(id)));
  const added: string[] = [];
  try {
    for await (const batch of batchesOf(pack)) {
      const files = batch.filter(([id]) => missing.has(id));
      await setMany(
        files.map(([id, bytes]) => [id, bytes]),
        store(),
      );
      added.push(...files.map(([id]) => id));
      signal.throwIfAborted();
      advance(added.length / Math.max(missing.size, 1));
    }
    return added;
  } catch (error) {
    await removeFiles(added);
    throw error;
  }
}
