// Reads a zip file one entry at a time, so that a large one is never in memory whole.
import { type FileEntry, Reader, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { megabytes } from '../wording.ts';
import { LARGEST_UNPACKED, MEGABYTE, MOST_FILES, OverLimit } from './limits.ts';

export type Archive = ReadonlyMap<string, FileEntry>;

/** zip.js asks for a few bytes at a time, and each read of a Blob is slow however small it is. */
class ReadAhead extends Reader<Blob> {
  readonly #blob: Blob;
  #window = { start: 0, bytes: new Uint8Array() };

  constructor(blob: Blob) {
    super(blob);
    this.#blob = blob;
    this.size = blob.size;
  }

  override async readUint8Array(start: number, length: number): Promise<Uint8Array> {
    const windowEnd = this.#window.start + this.#window.bytes.length;
    if (start < this.#window.start || start + length > windowEnd) {
      const part = this.#blob.slice(start, start + Math.max(length, MEGABYTE));
      this.#window = { start, bytes: new Uint8Array(await part.arrayBuffer()) };
    }
    const from = start - this.#window.start;
    return this.#window.bytes.slice(from, from + length);
  }
}

export const tooMuchUnpacked = (limit = LARGEST_UNPACKED): OverLimit =>
  new OverLimit(`Unpacked, it is over the limit of ${megabytes(limit)}.`);

/** Lists the entries. An archive that says it holds too much is refused before any is unpacked. */
export async function openArchive(file: Blob, limit = LARGEST_UNPACKED): Promise<Archive> {
  const reader = new ZipReader(new ReadAhead(file), { useWebWorkers: false, checkCrc32: true });
  const entries = new Map<string, FileEntry>();
  let unpacked = 0;

  for await (const entry of reader.getEntriesGenerator()) {
    if (!entry.directory) entries.set(entry.filename, entry);
    unpacked += entry.uncompressedSize;
    if (unpacked > limit) throw tooMuchUnpacked(limit);
    if (entries.size > MOST_FILES) {
      throw new OverLimit(`It holds more than ${MOST_FILES.toLocaleString('en')} files.`);
    }
  }
  return entries;
}

/** Throws if the entry is damaged, or is longer than it says. Check its size first. */
export async function readEntry(entry: FileEntry): Promise<Uint8Array<ArrayBuffer>> {
  const bytes = new Uint8Array(entry.uncompressedSize);
  let length = 0;
  const write = (chunk: Uint8Array): void => {
    bytes.set(chunk, length);
    length += chunk.length;
  };
  await entry.getData(new WritableStream({ write }));
  return bytes;
}
