// A package's pictures and sounds are entries named 0, 1, 2 and so on. The entry `media` says what
// each is called: in JSON, or in the newest format in Protocol Buffers, where all is zstd as well.
import type { FileEntry } from '@zip.js/zip.js/lib/zip-core-native.js';
import * as v from 'valibot';
import { type Archive, readEntry, tooMuchUnpacked } from '../../media/archive.ts';
import { mediaTypeOf } from '../../media/formats.ts';
import { LARGEST_MEDIA_FILE, OverLimit } from '../../media/limits.ts';
import { type MediaFile, type Pack, packFiles } from '../../media/pack.ts';
import { megabytes } from '../../wording.ts';
import { fieldsOf, numberAt, textAt } from './protobuf.ts';
import { isZstd, unzstd } from './zstd.ts';

export interface PackagedMedia {
  readonly pack: Pack;
  readonly fileOf: (name: string) => string | undefined;
}

/** An entry's content, whether or not it is compressed a second time. */
export async function unpack(
  entry: FileEntry,
  limit: number,
  what: string,
): Promise<Uint8Array<ArrayBuffer>> {
  const stored = entry.uncompressedSize > limit ? null : await readEntry(entry);
  const bytes = stored && isZstd(stored) ? await unzstd(stored, limit) : stored;
  if (bytes) return bytes;
  throw new OverLimit(`Unpacked, ${what} is over the limit of ${megabytes(limit)}.`);
}

interface Listed {
  readonly key: string;
  readonly name: string;
  /** Unpacked. Only the newest format tells it. */
  readonly size?: number;
}

async function listMedia(archive: Archive): Promise<readonly Listed[]> {
  const entry = archive.get('media');
  const bytes = entry && (await unpack(entry, LARGEST_MEDIA_FILE, 'its list of media'));
  if (!bytes?.length) return [];

  if (!archive.has('collection.anki21b')) {
    const names = v.parse(
      v.record(v.string(), v.string()),
      JSON.parse(new TextDecoder().decode(bytes)),
    );
    return Object.entries(names).map(([key, name]) => ({ key, name }));
  }
  return fieldsOf(bytes).map(([, message], index) => {
    const fields = typeof message === 'number' ? [] : fieldsOf(message);
    const key = String(numberAt(fields, 255) ?? index);
    return { key, name: textAt(fields, 1), size: numberAt(fields, 2) };
  });
}

/** Unpacks all that a browser can show or play, within a number of bytes. */
export async function readMedia(
  archive: Archive,
  limit: number,
  onProgress: (fraction: number) => void,
): Promise<PackagedMedia> {
  const listed = await listMedia(archive);
  if (listed.reduce((sum, { size = 0 }) => sum + size, 0) > limit) throw tooMuchUnpacked();
  const ids = new Map<string, string>();

  async function* files(): AsyncGenerator<MediaFile> {
    let unpacked = 0;
    for (const [index, { key, name }] of listed.entries()) {
      const entry = archive.get(key);
      if (!entry) continue;
      const bytes = await unpack(entry, LARGEST_MEDIA_FILE, `“${name.slice(0, 80)}”`);
      unpacked += bytes.length;
      if (unpacked > limit) throw tooMuchUnpacked();
      onProgress(index / listed.length);
      if (mediaTypeOf(bytes) === null) continue;

      // Two decks can each have a "1.jpg" of their own. The same file in both is stored once.
      const id = `${bytes.length}-${entry.crc32}-${name.replace(/[^\w.-]/g, '_').slice(-60)}`;
      ids.set(name.normalize('NFC'), id);
      yield [id, bytes];
    }
  }

  const pack = await packFiles(files());
  const idOf = (name: string): string | undefined => ids.get(name.normalize('NFC'));
  return { pack, fileOf: (name) => idOf(name) ?? idOf(withoutEscapes(name.trim())) };
}

/** Older versions of Anki wrote a name in `src` as they would an address. */
function withoutEscapes(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}
