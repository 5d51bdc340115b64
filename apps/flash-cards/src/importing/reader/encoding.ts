import { type Doubt, type Encoding, encodings } from './reading.ts';
import { countLineEnds, excerpt } from './text.ts';

export type Decoded = {
  /** Without byte-order marks, and with "\n" for every line end. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly doubts: readonly Doubt[];
};

const byteOrderMarks: readonly (readonly [Encoding, readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const codePages = encodings.filter((encoding) => !encoding.startsWith('utf'));

// What text looks like when it is read in the wrong code page.
const oddities: readonly RegExp[] = [
  /[\ufffd\x80-\x9f\p{Co}\uff61-\uff9f]/gu,
  /(?<=\p{L})[^\p{ASCII}\p{L}\p{M}\s’´–—…·\u3000-\u303f\uff01-\uff20](?=\p{L})/gu,
  /[¤¦¨¬¯¸¹³¶†‡ˆ˜‰ƒ˘˛˝ˇ]/gu,
  /(?<=\p{Ll})[^\P{Lu}A-Z]|(?<=[^\P{Ll}a-zß])\p{Lu}/gu,
  /(?<=[À-ž]{2})[À-ž]/gu,
  /(?<=[a-z])[^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}](?=[a-z])/giu,
  /\p{sc=Hangul}\p{sc=Han}|\p{sc=Han}\p{sc=Hangul}/gu,
];

// Text that was saved from a terminal has these around its coloured words.
const colourCodes = /(?:[^\P{Cc}\s]|\\u001b)\[[\d;]*m/gu;

export function decode(bytes: Uint8Array, chosen: Encoding | undefined): Decoded {
  const encoding = chosen ?? markedEncoding(bytes) ?? unmarkedUtf16(bytes) ?? guessEncoding(bytes);
  const text = unifyLines(decodeAs(bytes, encoding)).replace(colourCodes, '');
  return { text, encoding, doubts: doubtEncoding(text, encoding) };
}

function markedEncoding(bytes: Uint8Array): Encoding | undefined {
  return byteOrderMarks.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** In any script, a deck has separators and line ends, and in UTF-16 each has a zero byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const start = bytes.subarray(0, 8192);
  const count = (encoding: Encoding): number =>
    decodeAs(start, encoding).match(/[\t\n\r -~]/g)?.length ?? 0;
  const little = count('utf-16le');
  const big = count('utf-16be');

  if (Math.max(little, big) < Math.max(2, start.length / 100)) {
    return undefined;
  }
  return little >= big ? 'utf-16le' : 'utf-16be';
}

function guessEncoding(bytes: Uint8Array): Encoding {
  const asUtf8 = decodeAs(bytes, 'utf-8');
  if (!asUtf8.includes('\ufffd')) {
    return 'utf-8';
  }

  // A few damaged bytes do not make the rest of a UTF-8 file another encoding.
  const foreign = asUtf8.replace(/\p{ASCII}+/gu, '');
  if (foreign.replaceAll('\ufffd', '').length > foreign.length * 0.6) {
    return 'utf-8';
  }

  const from = Math.max(0, bytes.findIndex((byte) => byte > 0x7f) - 20);
  const sample = bytes.subarray(from, from + 8192);
  const ranked = codePages
    .map((encoding) => ({ encoding, oddness: oddness(decodeAs(sample, encoding)) }))
    .toSorted((one, other) => one.oddness - other.oddness);
  return ranked[0]?.encoding ?? 'windows-1252';
}

function oddness(text: string): number {
  return oddities.reduce((sum, oddity) => sum + (text.match(oddity)?.length ?? 0), 0);
}

function decodeAs(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'utf-32le' || encoding === 'utf-32be') {
    return decodeUtf32(bytes, encoding === 'utf-32le');
  }
  // Unless it streams, Node 20 reads windows-1252 as Latin-1 and loses € and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** TextDecoder has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.floor(bytes.length / 4) }, (_, index) => {
    const point = view.getUint32(index * 4, littleEndian);
    return point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd';
  }).join('');
}

function unifyLines(raw: string): string {
  // Files that were joined end to end have marks in the middle; DOS ends a file with Ctrl-Z.
  const unmarked = raw.replaceAll('\ufeff', '');
  const text = unmarked.endsWith('\x1a') ? unmarked.slice(0, -1) : unmarked;
  return text.replace(/[\r\n]/.test(text) ? /\r\r\n|\r\n?/g : /[\x85\u2028\u2029]/g, '\n');
}

function doubtEncoding(text: string, encoding: Encoding): readonly Doubt[] {
  const guessed = codePages.includes(encoding);
  const at = text.search(guessed ? /\P{ASCII}/u : /\ufffd/);
  if (at === -1) {
    return [];
  }

  const line = countLineEnds(text.slice(0, at)) + 1;
  const from = Math.max(text.lastIndexOf('\n', at) + 1, at - 30);
  const sample = excerpt(text.slice(from, from + 100).split('\n')[0] ?? '');
  const why = guessed
    ? `This file does not name its encoding, and ${encoding} is a guess.`
    : `Some characters could not be read as ${encoding}.`;
  return [
    {
      about: 'encoding',
      message: `${why} Line ${line} reads “${sample}”. If that is wrong, choose another encoding, or save the file as UTF-8.`,
      options: encodings.map((option) => ({ label: option, choices: { encoding: option } })),
    },
  ];
}
