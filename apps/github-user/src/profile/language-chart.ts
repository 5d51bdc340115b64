import { div, figcaption, figure, type Html, li, p, Svg, span, ul } from 'tea-core/html';
import { type Share, totalOf } from './languages.ts';

/** Colours go by rank, so neighbours always differ. Languages past the last share one grey. */
const HUES = [275, 195, 70, 350, 145, 235, 35];
const GAP = 0.8;

function colourOf(rank: number): string {
  const hue = HUES[rank];
  return hue === undefined ? 'var(--line-strong)' : `oklch(0.68 0.15 ${hue})`;
}

export const dot = (rank: number): Html<never> =>
  span({ class: 'dot', style: { background: colourOf(rank) } }, []);

export function languageChart(languages: readonly Share[]): Html<never> {
  if (languages.length === 0) return p({ class: 'chart muted' }, ['No languages detected.']);
  const rest = totalOf(languages.slice(HUES.length));
  const shares = languages
    .slice(0, HUES.length)
    .concat(rest > 0 ? [{ language: 'Other', count: rest }] : []);

  return figure({ class: 'chart' }, [
    div({ class: 'ring', 'aria-hidden': true }, [
      ring(shares),
      p({}, [span({}, [languages.length]), languages.length === 1 ? 'language' : 'languages']),
    ]),
    figcaption({}, [p({ class: 'note' }, ['Main language, by repository']), legend(shares)]),
  ]);
}

function ring(shares: readonly Share[]): Html<never> {
  const percent = (count: number): number => (100 * count) / totalOf(shares);
  // A language that stands alone closes the ring, with no seam.
  const dashes = (count: number): string =>
    shares.length > 1 ? `${Math.max(percent(count) - GAP, 0.2)} 100` : 'none';
  return Svg.svg(
    { viewBox: '-20 -20 40 40' },
    shares.map(({ count }, rank) =>
      // Each arc is one dash along a circle whose length is declared to be 100.
      Svg.circle({
        r: 17,
        pathLength: 100,
        style: { stroke: colourOf(rank) },
        'stroke-dasharray': dashes(count),
        'stroke-dashoffset': -percent(totalOf(shares.slice(0, rank))),
      }),
    ),
  );
}

const legend = (shares: readonly Share[]): Html<never> =>
  ul(
    { class: 'legend' },
    shares.map(({ language, count }, rank) => {
      const percent = Math.round((100 * count) / totalOf(shares));
      return li({}, [dot(rank), language, ' ', span({ class: 'muted' }, [`${percent || '<1'}%`])]);
    }),
  );
