// PokéAPI has no search, so it is done here, over the whole list.
import { fullName, type Naming, nameOf } from '../names.ts';
import type { Listing } from '../pokeapi.ts';

export interface Entry extends Naming {
  readonly id: number;
  /** The ways to spell it, folded once so that a keystroke need not do it. */
  readonly spellings: readonly string[];
}

/** Leaves only lower-case letters and digits, with no accents. */
const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('♀', 'female')
    .replaceAll('♂', 'male')
    // Unicode counts some apostrophes as letters (Lm).
    .replace(/[^\p{L}\p{N}]|\p{Lm}/gu, '');

export function toEntry(listing: Listing): Entry {
  const naming = nameOf(listing);
  const spellings = new Set([naming.name, fullName(naming), listing.slug].map(fold));
  return { ...naming, id: listing.id, spellings: [...spellings] };
}

/**
 * A number ("25", "#025", "No. 25") finds that species and its forms. Text finds the names that hold
 * it, or failing that its words in any order: whole names first, then those that begin so.
 */
export function search(entries: readonly Entry[], text: string): readonly Entry[] {
  const phrase = fold(text);
  if (phrase === '') return entries;

  const digits = /^(?:no)?(\d+)$/.exec(phrase)?.[1];
  if (digits !== undefined) {
    const wanted = Number(digits);
    return entries.filter(({ id, number }) => number === wanted || id === wanted);
  }

  const containing = (parts: readonly string[]): Entry[] =>
    entries.filter(({ spellings }) =>
      spellings.some((spelling) => parts.every((part) => spelling.includes(part))),
    );
  const rank = ({ spellings }: Entry): number => {
    if (spellings.includes(phrase)) return 0;
    return spellings.some((spelling) => spelling.startsWith(phrase)) ? 1 : 2;
  };

  const asTyped = containing([phrase]);
  const found = asTyped.length > 0 ? asTyped : containing(text.split(/\s+/).map(fold));
  return found.sort((a, b) => rank(a) - rank(b));
}
