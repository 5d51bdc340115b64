// Where things stand on the chart, in percent of its width and height.
import { margin } from '../convergence.ts';
import type { ChartRange } from '../model.ts';

/** The chart runs from 10^first darts to 10^last. Whole powers keep its axes from creeping. */
export interface Decades {
  readonly first: number;
  readonly last: number;
}

const RECENT_DECADES = 3;

export function decadesFor(darts: number, range: ChartRange): Decades {
  const last = Math.max(RECENT_DECADES, Math.ceil(Math.log10(darts)));
  return { first: range === 'Whole' ? 0 : last - RECENT_DECADES, last };
}

/** How far above and below π the chart goes: the band runs out of it near its left edge. */
const reach = ({ first }: Decades): number => Math.min(1.2, 0.7 * margin(10 ** first));

export const xOf = (darts: number, { first, last }: Decades): number =>
  (100 * (Math.log10(darts) - first)) / (last - first);

export const yOf = (estimate: number, decades: Decades): number =>
  50 - (50 * (estimate - Math.PI)) / reach(decades);

/** Powers of ten, few enough for their labels to fit on a phone. */
export function dartTicks({ first, last }: Decades): number[] {
  const stride = Math.ceil((last - first) / 5);
  const length = Math.floor((last - first) / stride) + 1;
  return Array.from({ length }, (_, index) => 10 ** (first + index * stride));
}

/** Round estimates on both sides of π, clear of its own label and of the chart's edges. */
export function estimateTicks(decades: Decades): { value: number; label: string }[] {
  const exponent = Math.floor(Math.log10(reach(decades) / 2));
  const unit = 10 ** exponent;
  const step = unit * ([1, 2, 5].findLast((n) => n * unit <= reach(decades) / 2) ?? 1);
  return Array.from({ length: 13 }, (_, index) => (Math.round(Math.PI / step) + index - 6) * step)
    .filter((value) => {
      const fromMiddle = Math.abs(yOf(value, decades) - 50);
      return fromMiddle > 8 && fromMiddle < 48;
    })
    .map((value) => ({ value, label: value.toFixed(-exponent) }));
}
