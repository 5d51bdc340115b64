// Anki's cloze deletions: "Water boils at {{c1::100::a number}} degrees." Each number makes a card.
// Gaps can lie within each other, and one gap can have several numbers, as in "{{c1,2::…}}".

export interface Gap {
  readonly numbers: readonly number[];
  readonly parts: readonly Part[];
  readonly hint: string | undefined;
}

export type Part = string | Gap;

const DEEPEST_GAP = 10;

export const hasCloze = (text: string): boolean => /\{\{c\d[\d,]*::/i.test(text);

export function parseCloze(text: string): readonly Part[] {
  const top: Part[] = [];
  const open: { readonly opening: string; readonly parts: Part[] }[] = [];
  const innermost = (): Part[] => open.at(-1)?.parts ?? top;

  // Of three closing braces, as after "x^{2}", the last two end the gap.
  for (const token of text.split(/(\{\{c\d[\d,]*::|\}\}(?!\}(?!\})))/i)) {
    const closed = token === '}}' ? open.pop() : undefined;
    if (closed) innermost().push(gapOf(closed.opening, closed.parts));
    else if (hasCloze(token) && open.length < DEEPEST_GAP) open.push({ opening: token, parts: [] });
    else if (token !== '') innermost().push(token);
  }
  // A gap that is never closed is text.
  return [...top, ...open.flatMap(({ opening, parts }) => [opening, ...parts])];
}

function gapOf(opening: string, parts: readonly Part[]): Gap {
  const numbers = opening.match(/\d+/g)?.map(Number) ?? [];
  const last = parts.at(-1);
  const at = typeof last === 'string' ? last.indexOf('::') : -1;
  return typeof last === 'string' && at !== -1
    ? { numbers, parts: parts.with(-1, last.slice(0, at)), hint: last.slice(at + 2) }
    : { numbers, parts, hint: undefined };
}

export const gapsIn = (parts: readonly Part[]): readonly Gap[] =>
  parts.flatMap((part) => (typeof part === 'string' ? [] : [part, ...gapsIn(part.parts)]));

/** The number of each card that a text makes, in order. */
export const clozeNumbers = (parts: readonly Part[]): readonly number[] =>
  [...new Set(gapsIn(parts).flatMap((gap) => gap.numbers))]
    .filter((number) => number > 0)
    .toSorted((one, other) => one - other);

/** The text with all gaps filled in, except that `show` writes those of one number. */
export const writeCloze = (
  parts: readonly Part[],
  number: number,
  show: (gap: Gap) => string,
): string =>
  parts
    .map((part) => {
      if (typeof part === 'string') return part;
      return part.numbers.includes(number) ? show(part) : writeCloze(part.parts, number, show);
    })
    .join('');

export const blankOf = (gap: Gap): string => `[${gap.hint || '…'}]`;

export const answerOf = (gap: Gap): string => writeCloze(gap.parts, -1, blankOf);

export const answersTo = (parts: readonly Part[], number: number): string =>
  gapsIn(parts)
    .filter((gap) => gap.numbers.includes(number))
    .map(answerOf)
    .join(', ');
