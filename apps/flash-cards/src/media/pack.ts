// Pictures and sounds on their way between a file and the media store. They lie end to end in one
// Blob, which the browser keeps outside the page's memory, and which a worker hands over uncopied.

export interface Pack {
  readonly blob: Blob;
  /** In the order in which they lie. */
  readonly files: readonly { readonly id: string; readonly size: number }[];
}

export type MediaFile = readonly [id: string, bytes: Uint8Array<ArrayBuffer>];

export const emptyPack: Pack = { blob: new Blob(), files: [] };

/** About this much is in memory at a time. */
const BATCH_BYTES = 8 * 1024 * 1024;

export async function packFiles(source: AsyncIterable<MediaFile>): Promise<Pack> {
  const files: { id: string; size: number }[] = [];
  const blobs: Blob[] = [];
  let batch: Uint8Array<ArrayBuffer>[] = [];
  let batchBytes = 0;

  for await (const [id, bytes] of source) {
    files.push({ id, size: bytes.length });
    batch.push(bytes);
    batchBytes += bytes.length;
    if (batchBytes >= BATCH_BYTES) {
      blobs.push(new Blob(batch));
      batch = [];
      batchBytes = 0;
    }
  }
  return { blob: new Blob([...blobs, ...batch]), files };
}

const BATCH_FILES = 250;

/** The files of a pack, a few at a time. */
export async function* batchesOf({ blob, files }: Pack): AsyncGenerator<readonly MediaFile[]> {
  let offset = 0;
  for (let next = 0; next < files.length; ) {
    const places: { id: string; start: number; end: number }[] = [];
    let length = 0;
    for (const { id, size } of files.slice(next, next + BATCH_FILES)) {
      if (length >= BATCH_BYTES) break;
      places.push({ id, start: length, end: length + size });
      length += size;
    }
    const bytes = new Uint8Array(await blob.slice(offset, offset + length).arrayBuffer());
    yield places.map(({ id, start, end }) => [id, bytes.slice(start, end)]);
    offset += length;
    next += places.length;
  }
}

/** Whether a file is a zip archive. "PK" alone could begin a text. */
export const startsLikeZip = (bytes: Uint8Array): boolean =>
  [0x50, 0x4b, 3, 4].every((byte, index) => bytes[index] === byte);
