// With a seed in the model, chance needs no effect.
//
// `Random.step` is a pure function: from a seed it gives a value and the next seed. So `update`
// throws darts with no command, and the same first seed always gives the same run.
import { Cmd, Random, type Step, type Sub, Time } from 'tea-core';
import { div, type Html, output, p, Svg } from 'tea-core/html';

type Point = { x: number; y: number };

type Model = {
  hits: readonly Point[];
  misses: readonly Point[];
  hitCount: number;
  missCount: number;
  seed: Random.Seed;
};

type Msg = { type: 'Ticked' };

// A generator is a recipe for a random value. Small ones combine into larger ones.
const coordinate = Random.float(-1, 1);
const randomPoint = Random.both(coordinate, coordinate, (x, y) => ({ x, y }));

const init = (): Step<Model, Msg> => [
  { hits: [], misses: [], hitCount: 0, missCount: 0, seed: Random.seed(42) },
  Cmd.none,
];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'Ticked': {
      const [dart, seed] = Random.step(randomPoint, model.seed);
      return [record(dart, { ...model, seed }), Cmd.none];
    }
  }
}

const record = (dart: Point, model: Model): Model =>
  Math.hypot(dart.x, dart.y) <= 1
    ? { ...model, hits: add(dart, model.hits), hitCount: model.hitCount + 1 }
    : { ...model, misses: add(dart, model.misses), missCount: model.missCount + 1 };

// Every dart is counted, but only the latest are kept to be drawn.
const add = (dart: Point, darts: readonly Point[]): Point[] => [...darts, dart].slice(-1000);

// A subscription is a source of messages. This one sends a message every 50 milliseconds.
const subscriptions = (): Sub<Msg> => Time.every(50, () => ({ type: 'Ticked' }));

function view(model: Model): Html<Msg> {
  const darts = model.hitCount + model.missCount;

  // The circle covers π/4 of the square, so about that share of the darts are hits.
  const estimate = darts === 0 ? 'None yet' : ((4 * model.hitCount) / darts).toFixed(4);

  return div({}, [board(model), readout('Estimate', estimate), readout('Darts', darts)]);
}

const board = ({ hits, misses }: Model): Html<Msg> =>
  Svg.svg({ viewBox: '-1 -1 2 2', role: 'img', 'aria-label': 'Board' }, [
    Svg.circle({ r: 1, fill: 'gray', opacity: 0.15 }),
    Svg.g({ fill: 'mediumorchid' }, hits.map(dot)),
    Svg.g({ fill: 'darkorange' }, misses.map(dot)),
  ]);

const dot = ({ x, y }: Point): Html<Msg> => Svg.circle({ cx: x, cy: y, r: 0.015 });

const readout = (name: string, value: string | number): Html<Msg> =>
  p({}, [name, output({ 'aria-label': name, 'aria-live': 'off' }, [value])]);

export const program = { init, update, subscriptions, view };
