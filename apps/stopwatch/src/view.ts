import { page } from '@tea-core/ui';
import { type Html, kbd, span } from 'tea-core/html';
import { formatSeconds } from './duration.ts';
import { clocks, type Model, type Msg } from './model.ts';
import { elapsed } from './timing/stopwatch.ts';
import { timingView } from './timing/view.ts';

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

export const view = (model: Model): Html<Msg> =>
  page(FRAME, [timingView(model), clocks.view(model)]);

export function title({ stopwatch }: Model): string {
  switch (stopwatch.timer.type) {
    case 'Ready':
      return NAME;
    case 'Running':
      return `${formatSeconds(elapsed(stopwatch))} · ${NAME}`;
    case 'Paused':
      return `${formatSeconds(elapsed(stopwatch))} paused · ${NAME}`;
  }
}
