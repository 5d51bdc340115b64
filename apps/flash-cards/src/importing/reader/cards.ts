import { mediaIn } from '../../content.ts';
import { toCard } from '../../deck.ts';
import { answersTo, blankOf, clozeNumbers, hasCloze, parseCloze, writeCloze } from './cloze.ts';
import { readMarkup, readPlain } from './markup.ts';
import {
  type Card,
  maximumCharacters,
  type OmissionKind,
  type Reading,
  type Refusal,
  type SkippedRow,
  type SkipReason,
} from './reading.ts';
import { refuse } from './refusals.ts';
import { excerpt } from './text.ts';

type Sides = { readonly front: string; readonly back: string };

type Note = Sides & {
  readonly tags: readonly string[];
  /** Whether Anki would also ask for the front, given the back. */
  readonly hasReverse: boolean;
};

/** One row of a table or one item of a list: the makings of cards, or why it has none. */
export type Entry = {
  readonly line: number;
  readonly source: string;
  readonly content: Note | SkipReason;
};

const explanations: Readonly<Record<SkipReason, string>> = {
  empty: 'The row is empty.',
  title: 'This is a title above the cards.',
  header: 'This row names the columns.',
  setting: 'This line is a setting of the file.',
  comment: 'This line is a comment.',
  'no-front': 'The front has no text.',
  'no-back': 'The back has no text.',
  'not-a-card': 'This has no front and back.',
  occlusion: 'This hides parts of a picture, which only an .apkg file holds.',
  duplicate: 'This repeats an earlier card.',
};

export function splitTags(text: string): readonly string[] {
  return text === '' ? [] : text.split(/[,;]/.test(text) ? /[,;]/ : /\s/);
}

/** Makes cards of each entry, or lists it as skipped. */
export function collectCards(
  entries: readonly Entry[],
  html: boolean,
): Pick<Reading, 'cards' | 'skipped' | 'omissions'> | Refusal {
  if (lengthOfCards(entries) > maximumCharacters) {
    return refuse('too-large', 'Its cloze cards would hold over 100 million characters. Split it.');
  }
  const cards: Card[] = [];
  const skipped: SkippedRow[] = [];
  const omissions: Partial<Record<OmissionKind, number>> = {};
  const firstLines = new Map<string, number>();
  const read = html ? readMarkup : readPlain;

  for (const { line, source, content: note } of entries) {
    const skip = (reason: SkipReason, message = explanations[reason]): void => {
      skipped.push({ line, reason, message, text: excerpt(source) });
    };
    if (typeof note === 'string' || note.front.includes('::image-occlusion:')) {
      skip(typeof note === 'string' ? note : 'occlusion');
      continue;
    }

    for (const { front, back } of sidesOf(note, html)) {
      const omitted = new Set<OmissionKind>(note.hasReverse ? ['reverse'] : []);
      const context = { omit: (kind: OmissionKind) => omitted.add(kind) };
      const card = toCard(read(front, context), read(back, context), note.tags);
      for (const kind of omitted) omissions[kind] = (omissions[kind] ?? 0) + 1;
      if (typeof card === 'string') {
        skip(card);
        continue;
      }

      const pictures = mediaIn(card.rich?.front ?? []).map(({ name }) => name);
      const key = JSON.stringify([card.front, card.back, pictures]);
      const firstLine = firstLines.get(key);
      if (firstLine === undefined) {
        firstLines.set(key, line);
        cards.push(card);
      } else {
        skip('duplicate', `This repeats the card on line ${firstLine}.`);
      }
    }
  }
  return { cards, skipped, omissions };
}

/** Each gap repeats its whole text, so a small file could make more than fits in memory. */
function lengthOfCards(entries: readonly Entry[]): number {
  return entries.reduce((sum, { content }) => {
    const text = typeof content === 'string' ? '' : content.front + content.back;
    return sum + text.length * (hasCloze(text) ? clozeNumbers(parseCloze(text)).length : 1);
  }, 0);
}

/** A note is one card, or one for each number of its gaps. */
function sidesOf(note: Sides, html: boolean): readonly Sides[] {
  const lines = (...texts: string[]): string => texts.filter(Boolean).join(html ? '<br>' : '\n');
  const [text, extra] = hasCloze(note.front)
    ? [note.front, note.back]
    : [lines(note.front, note.back), ''];
  const parts = hasCloze(text) ? parseCloze(text) : [];
  const numbers = clozeNumbers(parts);
  if (numbers.length === 0) return [note];

  const filledExtra = writeCloze(parseCloze(extra.trim()), -1, blankOf);
  return numbers.map((number) => ({
    front: writeCloze(parts, number, html ? (gap) => `<mark>${blankOf(gap)}</mark>` : blankOf),
    back: lines(
      answersTo(parts, number),
      html && filledExtra ? `<small>${filledExtra}</small>` : filledExtra,
    ),
  }));
}
