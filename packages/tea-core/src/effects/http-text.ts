// Reads a reply's bytes as text. Servers often name the wrong charset, so the bytes have a say too.
import type { HttpResponse } from './http-transport.ts';

/** What browsers take ISO-8859-1 and US-ASCII to mean, and what many servers name by default. */
const LATIN = 'windows-1252';

export const toText = ({ headers, body }: HttpResponse<Uint8Array>, isJson = false): string =>
  new TextDecoder(encodingOf(body, labelIn(headers['content-type']), isJson)).decode(body);

function encodingOf(bytes: Uint8Array, label: string, isJson: boolean): string {
  const [first, second, third] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';

  // In UTF-16, the quotes and brackets of JSON each have a zero byte.
  if (label.startsWith('utf-16')) return isJson && !bytes.includes(0) ? 'utf-8' : label;
  if (label !== LATIN && !isJson) return label;

  // Text in another charset is almost never valid UTF-8 once it goes beyond ASCII.
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return text.length < bytes.length ? 'utf-8' : label;
  } catch {
    return label;
  }
}

/** The standard name of the charset in a Content-Type, or UTF-8 for none or an unknown one. */
function labelIn(contentType = ''): string {
  try {
    return new TextDecoder(/charset\s*=\s*["']?([\w-]+)/i.exec(contentType)?.[1]).encoding;
  } catch {
    return 'utf-8';
  }
}
