/** Drops what cannot be seen and unifies accents, so that cards which look the same are equal. */
export function tidy(text: string): string {
  return text
    .replace(/\u200b|[^\P{Cc}\s]/gu, '')
    .trim()
    .normalize('NFC');
}

export function excerpt(text: string): string {
  const trimmed = text.trim();
  return trimmed.length <= 80 ? trimmed : `${trimmed.slice(0, 79).replace(/\p{Cs}$/u, '')}…`;
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at !== -1; at = text.indexOf('\n', at + 1)) {
    count += 1;
  }
  return count;
}

export function looksLikeHtml(text: string): boolean {
  return /<br ?\/?>|<img [^<>]*src=|<\/(b|i|u|em|strong|div|span|font|p|su[bp]|td|li|ruby)>|&(nbsp|amp|lt|gt|quot);/i.test(
    text,
  );
}

const shifted = {
  sup: { from: '0123456789+-−=()n', to: '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ⁿ' },
  sub: { from: '0123456789+-−=()n', to: '₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ₙ' },
};

/** Text in Unicode's raised or lowered characters, or null if it has none for some of them. */
export function raiseOrLower(text: string, tag: 'sup' | 'sub'): string | null {
  const { from, to } = shifted[tag];
  const characters = [...text].map((character) => to[from.indexOf(character)]);
  return characters.includes(undefined) ? null : characters.join('');
}

/** A deck copied from a chat or a Markdown page comes between lines of backticks. */
export function withoutFence(text: string): string {
  const opening = /^(\s*)```\w*(?=\s|[[{])/;
  return opening.test(text) ? text.replace(opening, '$1').trimEnd().replace(/```$/, '') : text;
}
