import { ZSTDDecoder } from 'zstddec/stream';

const decoder = new ZSTDDecoder();

export const isZstd = (bytes: Uint8Array): boolean =>
  [0x28, 0xb5, 0x2f, 0xfd].every((byte, index) => bytes[index] === byte);

/** Gives null as soon as there is more than the limit. It throws if the bytes are damaged. */
export async function unzstd(
  bytes: Uint8Array,
  limit: number,
): Promise<Uint8Array<ArrayBuffer> | null> {
  await decoder.init();
  const chunks: Uint8Array[] = [];
  let length = 0;

  for (const chunk of decoder.decodeStreaming([bytes])) {
    // The decoder does not report damage: it gives empty chunks without end.
    if (chunk.length === 0 && chunks.at(-1)?.length === 0) throw new Error('Damaged zstd data');
    chunks.push(chunk);
    length += chunk.length;
    if (length > limit) return null;
  }

  const whole = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
