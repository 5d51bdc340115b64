// Code as the text of a link: compressed with zlib, whose checksum shows a link that was cut
// short, and written in base64url.
import { Task } from 'tea-core';
import { LARGEST_SOURCE } from './code.ts';

export type LinkError = 'Damaged' | 'TooLarge';

export const pack = (source: string): Task<string> =>
  Task.fromPromise({ name: 'Link.pack', args: source }, () => toText(source));

export const unpack = (text: string): Task<string, LinkError> =>
  Task.fromPromise(
    { name: 'Link.unpack', args: text },
    () => fromText(text),
    (error) => (error instanceof RangeError ? 'TooLarge' : 'Damaged'),
  );

export async function toText(source: string): Promise<string> {
  const compressed = new Blob([source]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(compressed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));

  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** Throws a RangeError as soon as the code passes the limit, however much more there is. */
export async function fromText(text: string): Promise<string> {
  if (text.length > 2 * LARGEST_SOURCE) throw new RangeError('The link is too long.');

  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  const reader = new Blob([bytes])
    .stream()
    .pipeThrough(new DecompressionStream('deflate'))
    .getReader();

  const decoder = new TextDecoder();
  let source = '';
  let size = 0;
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    size += part.value.length;
    if (size > LARGEST_SOURCE) {
      await reader.cancel();
      throw new RangeError('The code is too large.');
    }
    source += decoder.decode(part.value, { stream: true });
  }
  // The editor ends every line with a line feed, and positions in the two must agree.
  return source.replace(/\r\n?/g, '\n');
}
