import { decodeHTML } from 'entities/decode';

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
  return /<br ?\/?>|<\/(b|i|u|div|span|p)>|&(nbsp|amp|lt|gt|quot);/i.test(text);
}

export function htmlToText(html: string): string {
  // Entities are decoded last: "&lt;b&gt;" is text that the author wrote, not markup.
  const plain = html
    .replace(/<!--.*?(-->|$)|<(style|script)\b.*?(<\/\2>|$)/gis, '')
    .replace(/(<br\s*\/?>)?(<\/?(div|p|li|tr|h[1-6])(\s[^<>]*)?>)+|<br\s*\/?>/gi, '\n')
    .replace(/<\/?[a-z][^<>]*>|\[sound:[^[\]]*\]/gi, '');
  return decodeHTML(plain).replaceAll('\u00a0', ' ');
}
