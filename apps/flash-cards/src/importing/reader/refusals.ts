import { maximumLines, type Refusal } from './reading.ts';
import { countLineEnds } from './text.ts';

const spreadsheetAdvice = 'In the spreadsheet program, choose Save As and then CSV UTF-8.';
const ankiAdvice = 'In Anki, choose File, Export, and then Anki Deck Package (.apkg).';
const copyAdvice = 'Copy the cards into a spreadsheet and save that as CSV.';

// Each is matched against the first bytes of a file.
const signatures: readonly (readonly [RegExp, string])[] = [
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
  const known = signatures.find(([mark]) => mark.test(start));
  return known === undefined ? null : refuse('binary', known[1]);
}

/** For a zip archive that is no Anki package, given the names of its entries. */
export function refuseArchive(names: readonly string[]): Refusal {
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  if (has(/^word\//)) {
    return refuse('binary', `This is a Word document. ${copyAdvice}`);
  }
  if (has(/^xl\/|^content\.xml$/)) {
    return refuse('binary', `This is a spreadsheet (.xlsx or .ods). ${spreadsheetAdvice}`);
  }
  if (has(/^flash-cards-backup\.json$/)) {
    return refuse('backup', 'This is a backup, not a deck.');
  }
  return refuse(
    'binary',
    'This zip archive is not an Anki package. Unpack it and import what is inside.',
  );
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
