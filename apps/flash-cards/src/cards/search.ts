import type { Card } from '../deck.ts';

/** Without case or accents, so that "kase" finds "Käse", and "strasse" finds "Straße". */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .toUpperCase();

/** Folding takes far longer than searching, so it is not done again at each key. */
const folded = new WeakMap<Card, string>();

function textToSearch(card: Card): string {
  const text = folded.get(card) ?? fold([card.front, card.back, ...(card.tags ?? [])].join('\n'));
  folded.set(card, text);
  return text;
}

/** The cards that hold every word of a query. */
export function search(cards: readonly Card[], query: string): readonly Card[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return cards;
  return cards.filter((card) => words.every((word) => textToSearch(card).includes(word)));
}
