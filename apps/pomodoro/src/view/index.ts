import { explainStorageError, notice, page, pushButton } from '@tea-core/ui';
import type { StorageError } from 'tea-core';
import { div, type Html, kbd } from 'tea-core/html';
import { formatTimer } from '../format.ts';
import type { Model, Msg } from '../model.ts';
import { isRefusal } from '../sync.ts';
import { historyPanel } from './history.ts';
import { settingsPanel } from './settings.ts';
import { timerPanel } from './timer.ts';

const TOMATO =
  'M8.5 7.2C5.3 7.7 3.5 10.2 3.5 13.3c0 4.2 3.6 7.2 8.5 7.2s8.5-3 8.5-7.2c0-3.1-1.8-5.6-5-6.1M12 8V3.5M8.5 10.8 12 8l3.5 2.8M8 5.5 12 8l4-2.5';

export const view = (model: Model): Html<Msg> =>
  page(
    {
      name: 'Pomodoro',
      tagline: 'Work in stretches, and rest between them',
      mark: TOMATO,
      footnote: [kbd({}, ['Space']), ' starts and pauses · ', kbd({}, ['S']), ' skips'],
    },
    [
      model.storageError && storageNotice(model.storageError),
      div({ class: 'columns' }, [
        timerPanel(model),
        div({ class: 'stack' }, [historyPanel(model), settingsPanel(model)]),
      ]),
    ],
  );

export function title({ session, now }: Model): string {
  const { phase, clock } = session.timer;
  const paused = clock.type === 'Paused' ? ' (paused)' : '';
  return `${formatTimer(session, now)} ${phase}${paused} · Pomodoro`;
}

/** A refusal stays for as long as it is true. */
const storageNotice = (error: StorageError): Html<Msg> =>
  notice(
    'error',
    explainStorageError(error, 'your timer and focus history'),
    isRefusal(error) ? [] : [pushButton('Dismiss', { type: 'DismissedStorageError' })],
  );
