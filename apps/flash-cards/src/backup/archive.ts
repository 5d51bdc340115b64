// A backup with pictures or sound is a zip archive: the same JSON as any other, and a file for each.
import { BlobWriter, Uint8ArrayReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import { openArchive, readEntry } from '../media/archive.ts';
import {
  LARGEST_BACKUP,
  LARGEST_BACKUP_ARCHIVE,
  LARGEST_MEDIA_FILE,
  MOST_FILES,
  OverLimit,
} from '../media/limits.ts';
import { type MediaFile, type Pack, packFiles } from '../media/pack.ts';

const JSON_ENTRY = 'flash-cards-backup.json';
const MEDIA_FOLDER = 'media/';

type Advance = (fraction: number) => void;

/** Gives null if it would be too large to restore. A file that is lost is left out. */
export async function writeArchive(
  json: Uint8Array,
  ids: readonly string[],
  readFile: (id: string) => Promise<Uint8Array | undefined>,
  advance: Advance,
): Promise<Blob | null> {
  if (ids.length >= MOST_FILES) return null;
  // Pictures and sounds are compressed already.
  const writer = new ZipWriter(new BlobWriter('application/zip'), {
    useWebWorkers: false,
    level: 0,
  });
  await writer.add(JSON_ENTRY, new Uint8ArrayReader(json));
  let size = json.length;

  for (const [index, id] of ids.entries()) {
    const bytes = await readFile(id);
    size += bytes?.length ?? 0;
    if (size > LARGEST_BACKUP_ARCHIVE) return null;
    if (bytes) await writer.add(MEDIA_FOLDER + id, new Uint8ArrayReader(bytes));
    advance(index / ids.length);
  }
  const archive = await writer.close();
  return archive.size > LARGEST_BACKUP_ARCHIVE ? null : archive;
}

export type Unpacked =
  | { readonly type: 'Unpacked'; readonly json: Uint8Array; readonly media: Pack }
  | { readonly type: 'NotABackup' }
  | { readonly type: 'TooLarge' }
  | { readonly type: 'Damaged'; readonly path: null };

export async function readArchive(file: Blob, advance: Advance): Promise<Unpacked> {
  try {
    const archive = await openArchive(file, LARGEST_BACKUP_ARCHIVE);
    const json = archive.get(JSON_ENTRY);
    if (!json) return { type: 'NotABackup' };
    const entries = [...archive.values()].filter(({ filename }) =>
      filename.startsWith(MEDIA_FOLDER),
    );
    const isTooLarge =
      json.uncompressedSize > LARGEST_BACKUP ||
      entries.some((entry) => entry.uncompressedSize > LARGEST_MEDIA_FILE);
    if (isTooLarge) return { type: 'TooLarge' };

    async function* files(): AsyncGenerator<MediaFile> {
      for (const [index, entry] of entries.entries()) {
        yield [entry.filename.slice(MEDIA_FOLDER.length), await readEntry(entry)];
        advance(index / entries.length);
      }
    }
    return { type: 'Unpacked', json: await readEntry(json), media: await packFiles(files()) };
  } catch (error) {
    return error instanceof OverLimit ? { type: 'TooLarge' } : { type: 'Damaged', path: null };
  }
}
