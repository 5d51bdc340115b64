import { maximumLines, type Refusal } from './reading.ts';
import { countLineEnds } from './text.ts';

const spreadsheetAdvice = 'In the spreadsheet program, choose Save As and then CSV UTF-8.';
const ankiAdvice = 'In Anki, choose File, Export, and then Notes in Plain Text (.txt).';
const copyAdvice = 'Copy the cards into a spreadsheet and save that as CSV.';

// Each is matched against the first bytes of a file, in order: the specific before the general.
const signatures: readonly (readonly [RegExp, string])[] = [
  [/^PK\p{Cc}{2}.*(collection\.anki2|meta)/su, `This is an Anki package (.apkg). ${ankiAdvice}`],
  [/^PK\p{Cc}{2}.*word\//su, `This is a Word document. ${copyAdvice}`],
  [
    /^PK\p{Cc}{2}.*(xl\/|opendocument\.spreadsheet)/su,
    `This is a spreadsheet (.xlsx or .ods). ${spreadsheetAdvice}`,
  ],
  [
    /^PK(?![\t\r\n])\p{Cc}{2}/u,
    `This is a zip archive, such as an .xlsx or .apkg file. ${spreadsheetAdvice} ${ankiAdvice}`,
  ],
  [/^ÐÏ\p{Cc}à/u, `This is an Office file (.xls or .doc). ${spreadsheetAdvice}`],
  [/^SQLite format 3\0/, `This is a database, such as an Anki collection. ${ankiAdvice}`],
  [/^%PDF-\d/, `This is a PDF. ${copyAdvice}`],
  [/^\{\\rtf/, 'This is rich text (.rtf). Save it again as plain text.'],
  [/^(\x89PNG|ÿØÿ|GIF8[79]a)/, 'This is a picture. Type the cards into a spreadsheet, as CSV.'],
  [/^\p{Cc}\x8b/u, 'This is a compressed file (.gz). Unpack it and import what is inside.'],
];

const pageStart = /^<(!doctype\s+html|html|head|body|meta|title|script|\?xml)[\s>]/i;

export function refuse(cause: Refusal['cause'], message: string): Refusal {
  return { kind: 'refusal', cause, message };
}

export function refuseKnownBinary(bytes: Uint8Array): Refusal | null {
  const start = String.fromCharCode(...bytes.subarray(0, 8192));
  // "PK" and two tabs or line ends could begin a deck.
  const known = /^PK\s/.test(start) ? undefined : signatures.find(([mark]) => mark.test(start));
  return known === undefined ? null : refuse('binary', known[1]);
}

export function refuseText(text: string): Refusal | null {
  const start = text.trimStart().slice(0, 8192);
  const controls = start.match(/[^\P{Cc}\s\x80-\x9f]/gu)?.length ?? 0;

  if (controls > 1 && controls > start.length / 50) {
    return refuse('binary', `This is not a text file. ${spreadsheetAdvice} ${ankiAdvice}`);
  }
  if (!/[^\s,;]/.test(text)) {
    return refuse('empty', 'This file is empty. Check that the cards were saved in it.');
  }
  if (pageStart.test(start.replace(/^(<!--.*?-->\s*)+/s, '')) && isMarkupOnly(start)) {
    return refuse(
      'html',
      'This is a web page (HTML or XML), perhaps one that asks you to sign in. ' +
        'Download the deck itself as CSV or text, and import that file.',
    );
  }
  if (countLineEnds(text) > maximumLines) {
    return refuse('too-large', 'This file is over the limit of 1,000,000 lines. Split it.');
  }
  return null;
}

/** A deck about HTML can begin with a tag too, but a separator and an explanation follow it. */
function isMarkupOnly(start: string): boolean {
  return !/^<[^<>]*>[\t,;|] ?[^\s<]/.test(start);
}
