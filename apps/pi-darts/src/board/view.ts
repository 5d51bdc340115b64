import { div, figcaption, figure, type Html, lazy, p, Svg, span, strong } from 'tea-core/html';
import { dartCount } from '../experiment.ts';
import type { Model } from '../model.ts';
import { exactly } from '../numbers.ts';
import { isHit, type Layer, markCount, type Patch, type Point } from './board.ts';

/** Every patch is drawn from -HALF to HALF, fine enough for whole numbers to do. */
const HALF = 2000;
const VIEW_BOX = `${-HALF} ${-HALF} ${2 * HALF} ${2 * HALF}`;

export function boardView({ experiment, activity, ripples }: Model): Html<never> {
  const { board, latest } = experiment;
  const darts = dartCount(experiment);
  return figure({ class: 'board' }, [
    div({ class: 'patch', role: 'img', 'aria-label': 'The board: a circle inside a square' }, [
      ...sheets(board),
      div(
        { class: 'ripples' },
        ripples.map(({ at, dartNumber }) => lazy(ring, ['ripple', at], dartNumber)),
      ),
      div({}, [activity.type === 'Paused' && latest && lazy(ring, ['latest', latest], darts)]),
    ]),
    figcaption({}, [
      span({ class: 'key hit' }, ['Hit']),
      span({ class: 'key miss' }, ['Miss']),
      span({}, [
        darts > board.capacity
          ? `The first ${exactly(board.capacity)} are drawn. All are counted.`
          : 'Every dart is drawn.',
      ]),
    ]),
  ]);
}

export const closeUpsView = (closeUps: readonly Patch[]): Html<never> =>
  div(
    { class: 'close-ups' },
    closeUps.map((patch) => lazy(closeUpView, [patch])),
  );

function closeUpView(patch: Patch): Html<never> {
  const zoom = exactly(patch.zoom);
  const count = markCount(patch);
  return figure({ class: 'close-up' }, [
    div({ class: 'patch', role: 'img', 'aria-label': `The rim, ${zoom} times larger` }, [
      ...sheets(patch),
    ]),
    figcaption({}, [
      strong({}, [`×${zoom}`]),
      p({}, [count < patch.capacity ? `${exactly(count)} so far` : `first ${exactly(count)}`]),
    ]),
  ]);
}

/** Full layers have a sheet to themselves, so that a new dart does not repaint them all. */
function sheets({ centre, zoom, full, filling }: Patch): Html<never>[] {
  return [
    lazy(backdrop, [centre, zoom]),
    lazy(settledSheet, [full, centre, zoom]),
    sheet([lazy(layerView, [filling, full.length, centre, zoom])]),
  ];
}

const sheet = (content: readonly Html<never>[]): Html<never> =>
  Svg.svg({ class: 'sheet', viewBox: VIEW_BOX }, content);

const settledSheet = (layers: readonly Layer[], centre: Point, zoom: number): Html<never> =>
  sheet(layers.map((layer, index) => lazy(layerView, [layer, index, centre, zoom])));

function backdrop(centre: Point, zoom: number): Html<never> {
  const origin = project({ x: 0, y: 0 }, centre, zoom);
  return sheet([Svg.circle({ class: 'disc', cx: origin.x, cy: origin.y, r: HALF * zoom })]);
}

/** Early darts are drawn large and later ones ever finer, so that both few and many look right. */
function layerView(layer: Layer, index: number, centre: Point, zoom: number): Html<never> {
  // A line of no length, with round ends, is a dot. One path holds a whole layer of them.
  const dots = (points: readonly Point[]): string =>
    points
      .map((point) => project(point, centre, zoom))
      .map(({ x, y }) => `M${x} ${y}h0`)
      .join('');
  return Svg.g({ class: 'layer', style: { '--size': ((index + 1) ** -0.27).toFixed(3) } }, [
    Svg.path({ class: 'hit', d: dots(layer.hits) }),
    Svg.path({ class: 'miss', d: dots(layer.misses) }),
  ]);
}

/** On the board y points up; in a drawing, down. */
const project = ({ x, y }: Point, centre: Point, zoom: number): Point => ({
  x: Math.round((x - centre.x) * zoom * HALF),
  y: Math.round((centre.y - y) * zoom * HALF),
});

const ring = (kind: 'ripple' | 'latest', dart: Point): Html<never> =>
  span({
    class: `ring ${kind} ${isHit(dart) ? 'hit' : 'miss'}`,
    style: { left: `${50 + 50 * dart.x}%`, top: `${50 - 50 * dart.y}%` },
  });
