import type { Card, Reading, SkippedRow, SkipReason } from './reading.ts';
import { excerpt, tidy } from './text.ts';

type Sides = { readonly front: string; readonly back: string; readonly tags: readonly string[] };

/** One row of a table or one item of a list: the makings of a card, or why it has none. */
export type Entry = {
  readonly line: number;
  readonly source: string;
  readonly content: Sides | SkipReason;
};

const explanations: Readonly<Record<SkipReason, string>> = {
  empty: 'The row is empty.',
  title: 'This is a title above the cards.',
  header: 'This row names the columns.',
  setting: 'This line is a setting of the file.',
  comment: 'This line is a comment.',
  'no-front': 'The front has no text.',
  'no-back': 'The back has no text.',
  'not-a-card': 'This item is not an object with text for "front" and "back".',
  duplicate: 'This repeats an earlier card.',
};

export function splitTags(text: string): readonly string[] {
  return text === '' ? [] : text.split(/[,;]/.test(text) ? /[,;]/ : /\s/);
}

/** Puts every entry in exactly one of the two lists. */
export function collectCards(entries: readonly Entry[]): Pick<Reading, 'cards' | 'skipped'> {
  const cards: Card[] = [];
  const skipped: SkippedRow[] = [];
  const firstLines = new Map<string, number>();

  for (const { line, source, content } of entries) {
    const card = typeof content === 'string' ? content : toCard(content);
    if (typeof card === 'string') {
      skipped.push({ line, reason: card, message: explanations[card], text: excerpt(source) });
      continue;
    }

    const key = JSON.stringify([card.front, card.back]);
    const firstLine = firstLines.get(key);
    if (firstLine === undefined) {
      firstLines.set(key, line);
      cards.push(card);
    } else {
      const message = `This repeats the card on line ${firstLine}.`;
      skipped.push({ line, reason: 'duplicate', message, text: excerpt(source) });
    }
  }
  return { cards, skipped };
}

function toCard(sides: Sides): Card | SkipReason {
  const front = tidy(sides.front);
  const back = tidy(sides.back);
  if (front === '' || back === '') {
    return front === '' ? 'no-front' : 'no-back';
  }
  const tags = sides.tags.map(tidy).filter((tag) => tag !== '');
  return tags.length === 0 ? { front, back } : { front, back, tags: [...new Set(tags)] };
}
