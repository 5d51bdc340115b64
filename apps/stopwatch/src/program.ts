// The parent of two children that know nothing of each other: the stopwatch, and the clocks.
import { page, withStorageNotices } from '@tea-core/ui';
import { Embed, Step } from 'tea-core';
import { type Html, kbd, span } from 'tea-core/html';
import type { Model as ClocksModel, Flags } from './clocks/model.ts';
import * as Clocks from './clocks/update.ts';
import { formatSeconds } from './duration.ts';
import { stores } from './storage.ts';
import { initial, START_BUTTON, type Model as TimingModel } from './timing/model.ts';
import { elapsed } from './timing/stopwatch.ts';
import * as Timing from './timing/update.ts';
import { view as timingView } from './timing/view.ts';

interface Model {
  readonly timing: TimingModel;
  readonly clocks: ClocksModel;
}

type Msg = { readonly type: 'AskedToSaveAgain' };

const timing = Embed.one('timing', { ...Timing, view: timingView });
const clocks = Embed.one('clocks', Clocks.program);

const init = (flags: Flags): Step<Model, Msg> =>
  timing.step({ timing: initial, clocks: Clocks.initial(flags) }, Timing.catchUp);

const update = (_msg: Msg, model: Model): Step<Model, Msg> =>
  Step.andThen(timing.step(model, Timing.catchUp), (next) => clocks.step(next, Clocks.tryAgain));

const NAME = 'Stopwatch';

const FRAME = {
  name: NAME,
  tagline: 'Laps, and the time around the world',
  mark: 'M4.5 13.5a7.5 7.5 0 1 0 15 0 7.5 7.5 0 1 0-15 0M12 13.5l3-3M9.5 2.5h5M12 2.5V6',
  footnote: [
    span({ class: 'key' }, [kbd({}, ['Space']), ' or ', kbd({}, ['S']), ' start and pause']),
    span({ class: 'key' }, [kbd({}, ['L']), ' lap']),
    span({ class: 'key' }, [kbd({}, ['R']), ' reset']),
    span({ class: 'key' }, [kbd({}, ['Ctrl']), ' ', kbd({}, ['Z']), ' undo']),
  ],
};

const view = (model: Model): Html<Msg> => page(FRAME, [timing.view(model), clocks.view(model)]);

function title({ timing: { stopwatch } }: Model): string {
  switch (stopwatch.timer.type) {
    case 'Ready':
      return NAME;
    case 'Running':
      return `${formatSeconds(elapsed(stopwatch))} · ${NAME}`;
    case 'Paused':
      return `${formatSeconds(elapsed(stopwatch))} paused · ${NAME}`;
  }
}

export const stopwatch = withStorageNotices(
  Embed.parent({ init, update, view, title }, [timing, clocks]),
  {
    name: 'stopwatch',
    stores,
    backUp: 'Export the laps that you want to keep.',
    tryAgain: { type: 'AskedToSaveAgain' },
    focusId: START_BUTTON,
  },
);
