// What the reader takes and gives. It imports no code, so the parser can be loaded on demand.
import type { Content } from '../../content.ts';

export const maximumBytes: number = 20 * 1024 * 1024;

/** Every row is reported, so a small file of nothing but line ends could still exhaust memory. */
export const maximumLines: number = 1_000_000;

/** Gaps and templates repeat text, so the cards of a small file can be many times its size. */
export const maximumCharacters: number = 100_000_000;

export const encodings = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'utf-32le',
  'utf-32be',
  'windows-1252',
  'windows-1250',
  'macintosh',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'koi8-r',
  'euc-kr',
  'shift_jis',
  'gbk',
  'big5',
] as const;

export type Encoding = (typeof encodings)[number];

/** The separators worth offering in a preview. Any other text can be chosen too. */
export const separators: readonly { readonly name: string; readonly value: string }[] = [
  { name: 'tab', value: '\t' },
  { name: 'comma', value: ',' },
  { name: 'semicolon', value: ';' },
  { name: 'pipe', value: '|' },
  { name: 'dash', value: ' - ' },
  { name: 'colon', value: ':' },
  { name: 'space', value: ' ' },
];

/** Corrections to what was detected. JSON has no use for `separator` and `quoting`. */
export type Choices = {
  readonly encoding?: Encoding;
  readonly separator?: string;
  /** Whether double quotes wrap a cell, or are part of its text. */
  readonly quoting?: boolean;
  readonly header?: boolean;
  /** Whether cells hold HTML. */
  readonly html?: boolean;
  /** The `index` of a column. */
  readonly front?: number;
  readonly back?: number;
};

/** Both sides are plain text: trimmed, never empty, in Unicode form NFC. */
export type Card = {
  readonly front: string;
  readonly back: string;
  readonly tags?: readonly string[];
  /** What is shown in place of the plain text, if a side has styles, pictures or sound. */
  readonly rich?: { readonly front: Content; readonly back: Content };
  /** What the card is known by, if not by its front. */
  readonly id?: string;
};

/** In the order in which a preview lists them. */
export const omissionKinds = [
  'blank',
  'occlusion',
  'picture',
  'sound',
  'remote',
  'script',
  'embedded',
  'formula',
  'speech',
  'label',
  'field',
  'reverse',
  'history',
  'suspended',
] as const;

export type OmissionKind = (typeof omissionKinds)[number];

/** For each thing that the deck has and the app cannot show, how many cards lack it. */
export type Omissions = Readonly<Partial<Record<OmissionKind, number>>>;

export type SkipReason =
  | 'empty'
  | 'title'
  | 'header'
  | 'setting'
  | 'comment'
  | 'no-front'
  | 'no-back'
  | 'not-a-card'
  | 'occlusion'
  | 'duplicate';

export type SkippedRow = {
  /** Where the row starts, from 1. */
  readonly line: number;
  readonly reason: SkipReason;
  readonly message: string;
  /** The start of the row. */
  readonly text: string;
};

/** Whether a row was certainly not meant as a card. */
export function isHarmless({ reason }: SkippedRow): boolean {
  return reason === 'empty' || reason === 'header' || reason === 'setting';
}

export type Column = {
  /** From 0. Empty columns are not listed, so indexes can have gaps. */
  readonly index: number;
  readonly name: string;
  readonly sample: string;
};

export type Detected = {
  /** A Quizlet export carries no mark: it is `tsv` or `csv` without quoting. */
  readonly format: 'json' | 'markdown' | 'csv' | 'tsv' | 'anki';
  readonly encoding: Encoding;
  /** Null for JSON and Markdown. */
  readonly separator: string | null;
  readonly quoting: boolean;
  readonly header: boolean;
  readonly html: boolean;
  readonly columns: readonly Column[];
  readonly front: number;
  readonly back: number;
};

export type Doubt = {
  /** The choice that settles it. Once that choice is made, the doubt is not raised. */
  readonly about: keyof Choices;
  readonly message: string;
  /** Each is to be merged into the choices made so far. */
  readonly options: readonly { readonly label: string; readonly choices: Choices }[];
};

/** Each row of the file either makes `cards` or is in `skipped`. `cards` can be empty. */
export type Reading = {
  readonly kind: 'reading';
  readonly cards: readonly Card[];
  readonly skipped: readonly SkippedRow[];
  readonly omissions: Omissions;
  readonly detected: Detected;
  readonly doubts: readonly Doubt[];
};

export type Refusal = {
  readonly kind: 'refusal';
  readonly cause:
    | 'too-large'
    | 'binary'
    | 'html'
    | 'broken-json'
    | 'not-a-deck'
    | 'empty'
    | 'damaged'
    | 'newer'
    | 'backup';
  readonly message: string;
};

export type Outcome = Reading | Refusal;

/** Refuses a file by its size alone, so a caller need not load the bytes or the parser. */
export function refuseSize(byteCount: number): Refusal | null {
  if (byteCount <= maximumBytes) {
    return null;
  }
  return {
    kind: 'refusal',
    cause: 'too-large',
    message: 'This file is over the limit of 20 MB. Split it and import the parts one by one.',
  };
}
