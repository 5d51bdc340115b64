import { button, div, h3, li, p, section, span, ul } from '../../../html/elements.ts';
import type { Html } from '../../../html/nodes.ts';
import type { EffectStatus } from '../../../runtime/status.ts';
import type { History } from '../../record/history.ts';
import { count, preview } from '../../values/preview.ts';
import { type Bar, COLUMNS, diagram, type Lane } from '../marbles.ts';
import type { MessageRow } from '../message-rows.ts';
import { historyOf, type Model, type Msg } from '../model.ts';
import { marble } from './message-list.ts';

const STATUSES: readonly EffectStatus[] = ['running', 'ended', 'failed', 'cancelled'];

export function timeline(model: Model): Html<Msg> {
  const history = historyOf(model);
  const { columns, cursor, lanes } = diagram(history, model.columns, model.moment.number);
  return section({ class: 'pane timeline', 'aria-label': 'Effects' }, [
    div({ class: 'pane-head' }, [h3({}, ['Effects']), legend()]),
    div({ class: 'scroller', tabindex: 0, role: 'group', 'aria-label': 'Timeline' }, [
      div({ class: 'diagram', style: { '--columns': COLUMNS, '--cursor': cursor } }, [
        // The list of messages says the same in words.
        div({ class: 'lane axis', 'aria-hidden': true }, [
          span({ class: 'lane-name' }, ['Messages']),
          div(
            { class: 'track' },
            columns.map((column, index) => messageMarble(history, column, index)),
          ),
        ]),
        ...lanes.map((lane) => laneView(history, lane)),
        lanes.length === 0 && p({ class: 'empty' }, ['No Cmd or Sub ran around this message.']),
      ]),
    ]),
  ]);
}

const legend = (): Html<never> =>
  ul(
    { class: 'legend', 'aria-hidden': true },
    STATUSES.map((status) => li({}, [span({ class: 'bar', 'data-status': status }), status])),
  );

const messageMarble = (history: History, column: MessageRow, index: number): Html<Msg> =>
  span(
    {
      class: 'spot',
      style: { '--at': index },
      title: `${nameMessage(history, column.last)}${times(column.count)}`,
      onClick: { type: 'ChoseMessage', number: column.last },
    },
    [marble(history.entry(column.last), column)],
  );

function laneView(history: History, { id, current, tracks, hidden }: Lane): Html<Msg> {
  const { kind, name, scope, status, cause } = current;
  const title = [...scope, name].join(' / ');
  const story = `${status}, from ${nameMessage(history, cause)}`;
  return div({ key: id, class: 'lane', 'data-kind': kind }, [
    div({ class: 'lane-name', title: `${kind} ${title}: ${story}` }, [
      p({}, [span({ class: 'kind' }, [kind]), ' ', span({ class: 'label' }, [title])]),
      p({ class: 'story' }, [story]),
      hidden > 0 && p({ class: 'story' }, [`${count(hidden)} more not drawn`]),
    ]),
    div(
      { class: 'tracks' },
      tracks.map((bars) =>
        div(
          { class: 'track' },
          bars.map((bar) => barView(history, bar)),
        ),
      ),
    ),
  ]);
}

function barView(history: History, { effect, count: repeats, from, to, marbles }: Bar): Html<Msg> {
  const { kind, name, args, key, cause, status, until } = effect;
  const keyed = key === undefined ? '' : ` under “${key}”`;
  const ending = status === 'running' ? 'still running' : `${status} at #${until}`;
  const story = `${kind} ${name}${keyed}${times(repeats)}, started by ${nameMessage(history, cause)}, ${ending}`;
  const left = Math.max(from, -0.5);
  return button(
    {
      key: `${cause} ${from}`,
      class: 'bar',
      type: 'button',
      style: { '--at': left, '--length': Math.min(to, COLUMNS - 0.5) - left },
      title: args === undefined ? story : `${story}\n${preview(args, 160)}`,
      'aria-label': story,
      'data-status': to === COLUMNS ? 'running' : status,
      'data-begins': from >= 0,
      onClick: { type: 'ChoseMessage', number: cause },
    },
    Array.from(marbles, (column) => span({ class: 'marble', style: { '--at': column - left } })),
  );
}

const times = (repeats: number): string => (repeats > 1 ? ` ×${count(repeats)}` : '');

export function nameMessage(history: History, number: number): string {
  if (number > history.first) return `#${number} ${history.entry(number)?.label}`;
  return history.first === 0 ? `${history.entry(0)?.label}` : `#${number} (dropped)`;
}
