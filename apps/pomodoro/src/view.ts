import { page } from '@tea-core/ui';
import { div, Html, kbd } from 'tea-core/html';
import { formatTimer } from './format.ts';
import { historyPanel } from './history/view.ts';
import { type Model, type Msg, settings } from './model.ts';
import type { Action } from './session.ts';
import { timerPanel } from './timer/view.ts';

const TOMATO =
  'M8.5 7.2C5.3 7.7 3.5 10.2 3.5 13.3c0 4.2 3.6 7.2 8.5 7.2s8.5-3 8.5-7.2c0-3.1-1.8-5.6-5-6.1M12 8V3.5M8.5 10.8 12 8l3.5 2.8M8 5.5 12 8l4-2.5';

const asked = (action: Action): Msg => ({ type: 'Asked', action });

export const view = (model: Model): Html<Msg> =>
  page(
    {
      name: 'Pomodoro',
      tagline: 'Work in stretches, and rest between them',
      mark: TOMATO,
      footnote: [kbd({}, ['Space']), ' starts and pauses · ', kbd({}, ['S']), ' skips'],
    },
    [
      div({ class: 'columns' }, [
        Html.map(timerPanel(model.session.value, model.now), asked),
        div({ class: 'stack' }, [historyPanel(model), settings.view(model)]),
      ]),
    ],
  );

export function title({ session: { value: session }, now }: Model): string {
  const { phase, clock } = session.timer;
  const paused = clock.type === 'Paused' ? ' (paused)' : '';
  return `${formatTimer(session, now)} ${phase}${paused} · Pomodoro`;
}
