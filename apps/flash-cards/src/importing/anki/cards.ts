// Makes a card of this app from one of Anki's, by filling in its templates.
import type { Content } from '../../content.ts';
import { toCard } from '../../deck.ts';
import { clozeNumbers, parseCloze } from '../reader/cloze.ts';
import { hidingStyle } from '../reader/html-tree.ts';
import { type MarkupContext, readMarkup } from '../reader/markup.ts';
import type { Card, OmissionKind } from '../reader/reading.ts';
import type { AnkiCard, NoteType, Template } from './collection.ts';
import { isOcclusion, masksOf, withMasks } from './occlusion.ts';
import { fillTemplate } from './template.ts';

export interface Made {
  /** Null if it is left out. */
  readonly card: Card | null;
  readonly omitted: ReadonlySet<OmissionKind>;
}

const leftOut = (why: OmissionKind): Made => ({ card: null, omitted: new Set([why]) });

export function makeCard(source: AnkiCard, fileOf: MarkupContext['fileOf']): Made {
  const { noteType, ordinal, fields } = source;
  const template = noteType?.templates[noteType.isCloze ? 0 : ordinal];
  const gap = ordinal + 1;
  const hasGap = (field: string): boolean => clozeNumbers(parseCloze(field)).includes(gap);
  if (!noteType || !template || (noteType.isCloze && !fields.some(hasGap))) return leftOut('blank');

  const omitted = new Set<OmissionKind>();
  const omit = (kind: OmissionKind): unknown => omitted.add(kind);
  const context = { omit, fileOf, hidden: hiddenBy(noteType), collapsesSpace: true };
  const shapes = fields.find(isOcclusion);
  const sides = shapes
    ? occludedSides(source, shapes, context)
    : templatedSides(source, noteType, template, context);
  if (!sides) return leftOut('occlusion');

  const card = toCard(...sides, source.tags);
  if (typeof card === 'string') return { card: null, omitted: omitted.add('blank') };
  if (source.isStudied) omit('history');
  if (source.isSuspended) omit('suspended');
  return { card: { ...card, id: `anki:${source.guid}:${ordinal}` }, omitted };
}

function templatedSides(
  source: AnkiCard,
  noteType: NoteType,
  template: Template,
  context: MarkupContext,
): readonly [Content, Content] {
  const fields = valuesFor(source, noteType, template.name);
  const filling = { fields, gap: source.ordinal + 1, omit: context.omit };
  const read = (side: 'front' | 'back', text: string): Content =>
    readMarkup(fillTemplate(text, { ...filling, side }), context);

  // This only checks what was typed against the gap, which the back shows anyway.
  const back = template.back.replace(/\{\{type:cloze:[^{}]*\}\}/g, '');
  // The card is turned over, so its back need not repeat the question above the dividing line.
  const [above = '', below] = back.split(/<hr id=["']?answer["']? ?\/?>/i);
  const tagsIn = (text: string): readonly string[] => text.match(/\{\{[^{}]*\}\}/g) ?? [];
  const isRepeated = (tag: string): boolean =>
    tag.includes('FrontSide') || (template.front.includes(tag) && !/cloze:|type:|[#^]/.test(tag));
  const answer = below !== undefined && tagsIn(above).every(isRepeated) ? below : back;
  return [read('front', template.front), read('back', answer)];
}

/** A note's fields by name, and those that Anki adds. */
function valuesFor(
  source: AnkiCard,
  noteType: NoteType,
  card: string,
): ReadonlyMap<string, string> {
  return new Map([
    ['FrontSide', ''],
    ['CardFlag', ''],
    ['CardID', ''],
    ['Card', card],
    ['Type', noteType.name],
    ['Tags', source.tags.join(' ')],
    ['Deck', source.deck.join('::')],
    ['Subdeck', source.deck.at(-1) ?? ''],
    ...noteType.fields.map((name, index) => [name.trim(), source.fields[index] ?? ''] as const),
  ]);
}

/** The fields of such a note are always the shapes, the picture, a heading and a remark. */
function occludedSides(
  { fields, ordinal }: AnkiCard,
  shapes: string,
  context: MarkupContext,
): readonly [Content, Content] | null {
  const [picture = '', heading = '', remark = ''] = fields.filter((field) => field !== shapes);
  const front = masksOf(shapes, ordinal + 1, 'front');
  const back = masksOf(shapes, ordinal + 1, 'back');
  if (shapes.includes('image-occlusion:text')) context.omit('label');

  const question = `<div>${heading}</div><div>${picture}</div>`;
  return (
    front &&
    back && [
      withMasks(readMarkup(question, context), front),
      [
        ...withMasks(readMarkup(question, context), back),
        ...(remark.trim() === '' ? [] : ['\n', ...readMarkup(remark, context)]),
      ],
    ]
  );
}

const hiddenSelectors = new WeakMap<NoteType, ReadonlySet<string>>();

/** A deck's styles are not used, but what they hide may be the answer, and has to stay hidden. */
function hiddenBy(noteType: NoteType): ReadonlySet<string> {
  const known = hiddenSelectors.get(noteType);
  if (known) return known;

  const rules = noteType.css
    .replace(/\/\*.*?(\*\/|$)/gs, '')
    .replace(/@media[^{}]*\{([^{}]*\{[^{}]*\})*/g, '')
    .split('}')
    .map((rule) => rule.split('{'));
  const hidden = new Set(
    rules
      .filter(([, style = '']) => hidingStyle.test(style))
      .flatMap(([selectors = '']) => selectors.split(','))
      .map((selector) => selector.trim().replace(/^\w+(?=[.#])/, '')),
  );
  hiddenSelectors.set(noteType, hidden);
  return hidden;
}
