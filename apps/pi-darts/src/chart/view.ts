import { choice, panel } from '@tea-core/ui';
import { div, type Html, lazy, p, Svg, span } from 'tea-core/html';
import { margin, type Sample } from '../convergence.ts';
import { dartCount, type Experiment, estimate } from '../experiment.ts';
import type { ChartRange, Msg } from '../model.ts';
import { briefly } from '../numbers.ts';
import { type Decades, dartTicks, decadesFor, estimateTicks, xOf, yOf } from './scale.ts';

const DESCRIPTION = 'Chart: as more are thrown, the result closes in on π within a narrowing band';

export function chartPanel(experiment: Experiment, range: ChartRange): Html<Msg> {
  const darts = dartCount(experiment);
  const value = estimate(experiment);
  const decades = decadesFor(darts, range);
  const { first, last } = decades;
  const head = value === null ? null : { darts, estimate: value };

  return panel({ title: 'Convergence', class: 'convergence', actions: [rangeChoice(range)] }, [
    div({ class: 'chart', role: 'img', 'aria-label': DESCRIPTION }, [
      Svg.svg({}, [
        lazy(axes, [first, last]),
        // This inner drawing is stretched to fit, and cut off at its edges. The labels are not.
        Svg.svg({ viewBox: '0 0 100 100', preserveAspectRatio: 'none' }, [
          lazy(band, [first, last]),
          Svg.path({ class: 'chart-pi', d: 'M0 50H100' }),
          head && trace([...experiment.samples, head], decades),
        ]),
        head && headView(head, decades),
      ]),
    ]),
    p({ class: 'note row chart-keys' }, [
      span({ class: 'key key-trace' }, ['This run']),
      span({ class: 'key key-band' }, ['95% band']),
      span({}, ['Darts thrown, on a log scale']),
    ]),
  ]);
}

const rangeChoice = (range: ChartRange): Html<Msg> =>
  choice<ChartRange, Msg>({
    label: 'Range',
    hideLabel: true,
    options: [
      ['Recent', 'Recent'],
      ['Whole', 'Whole run'],
    ],
    value: range,
    onChoose: (chosen) => ({ type: 'ChoseChartRange', range: chosen }),
  });

function axes(first: number, last: number): Html<never> {
  const decades = { first, last };
  return Svg.g({ class: 'chart-axes' }, [
    ...dartTicks(decades).flatMap((darts) => {
      const x = `${xOf(darts, decades)}%`;
      return [
        Svg.line({ x1: x, x2: x, y1: 0, y2: '100%' }),
        Svg.text({ x, y: '100%', dy: 18, 'text-anchor': 'middle' }, [briefly(darts)]),
      ];
    }),
    ...estimateTicks(decades).map(({ value, label }) => sideLabel(label, yOf(value, decades))),
    Svg.g({ class: 'chart-pi-label' }, [sideLabel('π', 50)]),
  ]);
}

const sideLabel = (text: string, y: number): Html<never> =>
  Svg.text({ x: -8, y: `${y}%`, 'text-anchor': 'end', 'dominant-baseline': 'central' }, [text]);

function band(first: number, last: number): Html<never> {
  const steps = Array.from({ length: 121 }, (_, step) => first + ((last - first) * step) / 120);
  const edge = (side: 1 | -1): Sample[] =>
    steps.map((power) => ({ darts: 10 ** power, estimate: Math.PI + side * margin(10 ** power) }));
  const outline = [...edge(1), ...edge(-1).reverse()];
  return Svg.polygon({ class: 'chart-band', points: points(outline, { first, last }) });
}

function trace(samples: readonly Sample[], decades: Decades): Html<never> {
  // A few samples from beyond the left edge let the line run in from there.
  const shown = samples.filter(({ darts }) => darts >= 0.9 * 10 ** decades.first);
  return Svg.polyline({ class: 'chart-trace', points: points(shown, decades) });
}

function headView({ darts, estimate: value }: Sample, decades: Decades): Html<never> {
  const y = Math.min(100, Math.max(0, yOf(value, decades)));
  return Svg.circle({ class: 'chart-head', cx: `${xOf(darts, decades)}%`, cy: `${y}%`, r: 4 });
}

const points = (samples: readonly Sample[], decades: Decades): string =>
  samples
    .map((sample) => [xOf(sample.darts, decades), yOf(sample.estimate, decades)])
    .map((pair) => pair.map((percent) => Math.round(percent * 100) / 100).join())
    .join(' ');
