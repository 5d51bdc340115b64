// Anki's image occlusion: a cloze note whose gaps are shapes that hide parts of a picture, such as
// "{{c1::image-occlusion:rect:left=.1:top=.2:width=.3:height=.1:oi=1}}". In Anki a script draws them.
import type { Content, Mask } from '../../content.ts';
import { answerOf, gapsIn, parseCloze } from '../reader/cloze.ts';

export const isOcclusion = (field: string): boolean => field.includes('::image-occlusion:');

/** The masks on one side of a card, or null if any cannot be drawn where Anki would draw it. */
export function masksOf(
  field: string,
  asked: number,
  side: 'front' | 'back',
): readonly Mask[] | null {
  const masks: Mask[] = [];
  for (const gap of gapsIn(parseCloze(field))) {
    const [, shape = '', ...settings] = answerOf(gap).split(':');
    if (shape === 'text') continue;

    const values = new Map(settings.map((one) => [one.split('=')[0], one.split('=')[1] ?? '']));
    const points = cornersOf(shape, values);
    // The first versions counted in pixels, and later ones can turn a shape.
    const fits = points.length >= 6 && points.every((fraction) => Math.abs(fraction) <= 2);
    if (!fits || Number(values.get('angle') ?? 0) !== 0) return null;

    if (gap.numbers.includes(asked))
      masks.push({ points, role: side === 'front' ? 'asked' : 'answered' });
    else if (values.get('oi') === '1') masks.push({ points, role: 'other' });
  }
  return masks.some(({ role }) => role !== 'other') ? masks : null;
}

const ELLIPSE_CORNERS = 24;

function cornersOf(
  shape: string,
  values: ReadonlyMap<string | undefined, string>,
): readonly number[] {
  const value = (key: string): number => Number(values.get(key));
  const [left, top] = [value('left'), value('top')];
  const rounded = (points: readonly number[]) => points.map((point) => Number(point.toFixed(4)));

  if (shape === 'rect') {
    const [right, bottom] = [left + value('width'), top + value('height')];
    return rounded([left, top, right, top, right, bottom, left, bottom]);
  }
  if (shape === 'ellipse') {
    const turns = Array.from(
      { length: ELLIPSE_CORNERS },
      (_, step) => (2 * Math.PI * step) / ELLIPSE_CORNERS,
    );
    return rounded(
      turns.flatMap((turn) => [
        left + value('rx') * (1 + Math.cos(turn)),
        top + value('ry') * (1 + Math.sin(turn)),
      ]),
    );
  }
  // A polygon that was moved keeps its points, and has a new `left` and `top`.
  const points = (values.get('points') ?? '').trim().split(/[ ,]/, 2000).map(Number);
  const least = (axis: number): number =>
    Math.min(...points.filter((_, index) => index % 2 === axis));
  const [across, down] = [left - least(0), top - least(1)];
  return rounded(points.map((point, index) => point + (index % 2 === 0 ? across : down)));
}

export const withMasks = (content: Content, masks: readonly Mask[]): Content =>
  content.map((piece) => {
    if (typeof piece === 'string') return piece;
    if (piece.type === 'Styled') return { ...piece, content: withMasks(piece.content, masks) };
    return piece.type === 'Picture' ? { ...piece, masks } : piece;
  });
