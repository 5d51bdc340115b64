// Anki's card templates: "{{Field}}", "{{filter:Field}}", and "{{#Field}}…{{/Field}}" for what shows
// only if a field is filled, or with "^" only if it is not. Filling one in gives HTML.

import { OverLimit } from '../../media/limits.ts';
import {
  answerOf,
  answersTo,
  blankOf,
  clozeNumbers,
  parseCloze,
  writeCloze,
} from '../reader/cloze.ts';
import { maximumCharacters, type OmissionKind } from '../reader/reading.ts';

export interface Filling {
  readonly fields: ReadonlyMap<string, string>;
  readonly side: 'front' | 'back';
  /** The number of the gap that the card asks for. */
  readonly gap: number;
  readonly omit: (kind: OmissionKind) => void;
}

export const tooMuchText = (): OverLimit =>
  new OverLimit(`Its cards hold more than ${maximumCharacters / 1_000_000} million characters.`);

const isFilled = (html: string): boolean =>
  html.replace(/<\/?(br|div) ?\/?>|&nbsp;/gi, '').trim() !== '';

export function fillTemplate(template: string, filling: Filling): string {
  // Whether each section that is open is shown.
  const sections: boolean[] = [];
  let html = '';

  // Splitting leaves each tag between two runs of text.
  for (const [index, token] of template.split(/\{\{+([^{}]*)\}\}+/).entries()) {
    const tag = index % 2 === 1 ? token.trim() : null;
    const isShown = sections.at(-1) ?? true;
    if (tag?.startsWith('#') || tag?.startsWith('^')) {
      const name = tag.slice(1).trim();
      const isSet = name === `c${filling.gap}` || isFilled(filling.fields.get(name) ?? '');
      sections.push(isShown && isSet === tag.startsWith('#'));
    } else if (tag?.startsWith('/')) {
      sections.pop();
    } else if (isShown) {
      html += tag === null ? token : replacement(tag, filling);
      if (html.length > maximumCharacters) throw tooMuchText();
    }
  }
  // Since Anki 2.1.50 a stretch of text can be marked for reading aloud, and is then not shown.
  return html.replace(/\[anki:tts[^[\]]*\][^[]*\[\/anki:tts\]/g, () => {
    filling.omit('speech');
    return '';
  });
}

function replacement(tag: string, filling: Filling): string {
  const [name = '', ...filters] = tag
    .split(':')
    .map((part) => part.trim())
    .toReversed();
  const field = filling.fields.get(name);
  if (field === undefined && !tag.startsWith('!')) filling.omit('field');
  return filters.reduce((html, filter) => applyFilter(filter, html, filling), field ?? '');
}

/** A reading in brackets after a word, as in "日本[にほん]". */
const READING = /(?: |(?<![^ >\]]))([^ >[\]]+)\[(?!sound:)([^[\]]+)\]/g;

function applyFilter(filter: string, html: string, filling: Filling): string {
  const { side, gap, omit } = filling;
  switch (filter.split(' ')[0]) {
    case 'cloze':
      return cloze(html, filling);
    case 'cloze-only':
      return side === 'front' ? '' : answersTo(parseCloze(html), gap);
    // The learner would type this field, and then see it.
    case 'type':
      return side === 'front' ? '' : html;
    case 'hint':
      return side === 'front' && isFilled(html) ? `<details>${html}</details>` : html;
    case 'text':
      return html.replace(/<[^<>]*>/g, '');
    case 'furigana':
      return html.replaceAll('&nbsp;', ' ').replace(READING, '<ruby>$1<rt>$2</rt></ruby>');
    case 'kanji':
      return html.replaceAll('&nbsp;', ' ').replace(READING, '$1');
    case 'kana':
      return html.replaceAll('&nbsp;', ' ').replace(READING, '$2');
    case 'tts':
    case 'tts-voices':
      omit('speech');
      return '';
    // Anki too passes over a filter that it does not know, which is an add-on's.
    default:
      return html;
  }
}

function cloze(html: string, { side, gap }: Filling): string {
  const parts = parseCloze(html);
  if (!clozeNumbers(parts).includes(gap)) return '';
  const show = side === 'front' ? blankOf : answerOf;
  return writeCloze(parts, gap, (asked) => `<mark>${show(asked)}</mark>`);
}
