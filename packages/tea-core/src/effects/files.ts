import type { Cmd } from '../core/nodes.ts';
import { fail, fromPromise, ignore } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';
import { immediate } from './immediate.ts';

export type FileError =
  | { readonly type: 'TooLarge'; readonly size: number; readonly maxBytes: number }
  /** It was moved, changed or locked after it was chosen. */
  | { readonly type: 'Unreadable' };

export interface Download {
  readonly name: string;
  /** A media type, such as `text/csv`. */
  readonly type: string;
  readonly content: string | Uint8Array<ArrayBuffer> | Blob;
}

export interface ReadOptions {
  /** A larger file is refused by its size, before any of it is read. */
  readonly maxBytes?: number;
}

/**
 * The bytes of a file from `onFiles`.
 *
 * @example Task.attempt(Files.readBytes(file), (result) => ({ type: 'Read', result }))
 */
export const readBytes = (
  file: File,
  { maxBytes = Infinity }: ReadOptions = {},
): Task<Uint8Array, FileError> =>
  file.size > maxBytes
    ? fail({ type: 'TooLarge', size: file.size, maxBytes })
    : fromPromise(
        { name: 'Files.read', args: file },
        async () => new Uint8Array(await file.arrayBuffer()),
        () => ({ type: 'Unreadable' }),
      );

/**
 * The text of a UTF-8 file from `onFiles`.
 *
 * @example Task.attempt(Files.readText(file, { maxBytes: 1e6 }), (result) => ({ type: 'Read', result }))
 */
export const readText = (file: File, options?: ReadOptions): Task<string, FileError> =>
  readBytes(file, options).map((bytes) => new TextDecoder().decode(bytes));

/**
 * Hands the user a file to save.
 *
 * @example Files.download({ name: 'notes.txt', type: 'text/plain', content: model.notes })
 */
export const download = (file: Download): Cmd<never> =>
  ignore(
    immediate({ name: 'Files.download', args: file }, () => {
      const link = document.createElement('a');
      link.href = URL.createObjectURL(new Blob([file.content], { type: file.type }));
      link.download = file.name;
      link.click();
      // The click has already resolved the address to its blob.
      URL.revokeObjectURL(link.href);
    }),
  );
