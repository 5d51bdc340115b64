import { Icons, panel, pushButton, readout } from '@tea-core/ui';
import { dd, div, dl, dt, type Html, li, ol, p, span } from 'tea-core/html';
import {
  formatLongDate,
  formatShortDate,
  formatShortSpan,
  formatSpan,
  formatWeekday,
} from '../format.ts';
import type { Model, Msg } from '../model.ts';
import { logSoFar } from '../session.ts';
import { MINUTE } from '../timer/timer.ts';
import { addDays, type Day, dayOf } from './days.ts';
import { byTask, during, type FocusLog, total } from './focus-log.ts';

const WEEK = 7;

/** The chart's top is never less than this, so that a first few minutes do not fill it. */
const LEAST_SCALE = 60 * MINUTE;

export function historyPanel({ session, now, timeZone, weeksBack }: Model): Html<Msg> {
  const log = logSoFar(session.value, now, timeZone);
  const today = dayOf(now, timeZone);
  const last = addDays(today, -WEEK * weeksBack);
  const first = addDays(last, 1 - WEEK);
  const days = Array.from({ length: WEEK }, (_, index) => addDays(first, index));
  const week = during(log, days);
  const range = `${formatShortDate(first)} – ${formatShortDate(last)}`;
  const hasEarlier = log.some(({ day }) => day < first);

  const exportButton = pushButton(
    'Export CSV',
    { type: 'ClickedExport' },
    { kind: 'quiet', icon: Icons.download, disabled: log.length === 0 },
  );
  return panel({ title: 'Focus time', class: 'history', actions: [exportButton] }, [
    div({ class: 'totals' }, [
      readout('Today', formatSpan(total(during(log, [today]))), { size: 'small' }),
      readout(weeksBack === 0 ? 'Last 7 days' : range, formatSpan(total(week)), { size: 'small' }),
      (hasEarlier || weeksBack > 0) && weekButtons(weeksBack, hasEarlier),
    ]),
    chart(week, days, today),
    week.length > 0 ? tasks(week) : p({ class: 'note centred' }, ['No focus time in these days.']),
  ]);
}

const weekButtons = (weeksBack: number, hasEarlier: boolean): Html<Msg> =>
  div({ class: 'row' }, [
    pushButton(
      'Earlier week',
      { type: 'ChoseWeek', weeksBack: weeksBack + 1 },
      { icon: Icons.back, iconOnly: true, disabled: !hasEarlier },
    ),
    pushButton(
      'Later week',
      { type: 'ChoseWeek', weeksBack: weeksBack - 1 },
      { icon: Icons.forward, iconOnly: true, disabled: weeksBack === 0 },
    ),
  ]);

/** Bars to the eye, and to a screen reader a list of days and times in words. */
function chart(week: FocusLog, days: readonly Day[], today: Day): Html<never> {
  const totals = days.map((day) => ({ day, ms: total(during(week, [day])) }));
  const scale = Math.max(LEAST_SCALE, ...totals.map(({ ms }) => ms));

  return ol(
    { class: 'chart', 'aria-label': 'Focus time by day' },
    totals.map(({ day, ms }) =>
      li({ 'aria-current': day === today ? 'date' : null }, [
        span({ class: 'visually-hidden' }, [`${formatLongDate(day)}: ${formatSpan(ms)}`]),
        div({ class: 'chart-column', 'aria-hidden': true }, [
          span({}, [ms >= MINUTE && formatShortSpan(ms)]),
          div({ class: ms > 0 ? 'bar' : 'bar bar-empty', style: { '--share': ms / scale } }, []),
          span({}, [formatWeekday(day)]),
        ]),
      ]),
    ),
  );
}

const tasks = (week: FocusLog): Html<never> =>
  dl(
    { class: 'tasks' },
    byTask(week).map(([task, ms]) =>
      div({}, [
        dt({ class: task === '' && 'muted' }, [task || 'No task']),
        dd({}, [formatSpan(ms)]),
      ]),
    ),
  );
