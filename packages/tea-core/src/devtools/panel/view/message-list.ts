import { div, input, p, section, span } from '../../../html/elements.ts';
import type { Html } from '../../../html/nodes.ts';
import { type Entry, type History, isWrapped } from '../../record/history.ts';
import { isPlainObject } from '../../values/kinds.ts';
import { count, inside, plural } from '../../values/preview.ts';
import type { MessageRow } from '../message-rows.ts';
import { historyOf, IDS, type Model, type Msg } from '../model.ts';
import { isAsRevealed } from '../page.ts';
import { toggle } from './controls.ts';

const ROW_HEIGHT = 26;
/** More than the tallest list shows. Only these are drawn. */
const ROWS_DRAWN = 48;
const PAGE = 10;

export function messageList(model: Model): Html<Msg> {
  const history = historyOf(model);
  const rows = model.rows.all;
  const { number } = model.moment;
  const chosen = model.rows.indexOf(number);
  const isFollowing = model.follows && model.viewing.type === 'Present';
  const top = isFollowing ? rows.length : Math.floor(model.scrollTop / ROW_HEIGHT) - 8;
  const from = Math.max(0, Math.min(top, rows.length - ROWS_DRAWN));
  const drawn = new Set(Array.from({ length: ROWS_DRAWN }, (_, index) => from + index));

  // A filter may hide the chosen message, which then stands just after the row at `chosen`.
  const isHidden = number > (rows[chosen]?.last ?? -1);
  const moves: Readonly<Record<string, number>> = {
    ArrowUp: isHidden ? chosen : chosen - 1,
    ArrowDown: chosen + 1,
    PageUp: chosen - PAGE,
    PageDown: chosen + PAGE,
    Home: 0,
    End: rows.length - 1,
  };

  return section({ class: 'pane messages', 'aria-label': 'Messages' }, [
    div({ class: 'pane-head' }, [
      input({
        class: 'filter',
        type: 'text',
        value: model.filter,
        placeholder: 'Filter, or -hide',
        spellcheck: false,
        autocomplete: 'off',
        'aria-label': 'Filter messages',
        onInput: (filter) => ({ type: 'TypedFilter', filter }),
      }),
      toggle('Fold ticks', model.folds, (folds) => ({ type: 'SwitchedFolding', folds })),
    ]),
    rows.length === 0 && p({ class: 'empty' }, ['No message matches the filter.']),
    div(
      {
        class: 'scroller',
        role: 'listbox',
        tabindex: 0,
        hidden: rows.length === 0,
        'aria-label': 'Messages',
        'aria-activedescendant': chosen >= 0 ? IDS.chosenMessage : null,
        onKeyDown(key) {
          const row = rows[Math.max(0, Math.min(rows.length - 1, moves[key] ?? NaN))];
          return row ? { type: 'ChoseMessage', number: row.last } : null;
        },
        on: {
          scroll: (_, list) => ({
            type: 'Scrolled',
            top: list.scrollTop,
            isAtEnd: list.scrollTop + list.clientHeight > list.scrollHeight - ROW_HEIGHT / 2,
            isByUser: !isAsRevealed(list),
          }),
        },
      },
      [
        div(
          { style: { height: `${rows.length * ROW_HEIGHT}px` } },
          [...drawn.add(chosen)]
            .sort((a, b) => a - b)
            .map((index) => {
              const row = rows[index];
              const place = { index, total: rows.length, isActive: index === chosen, isHidden };
              return row && messageRow(history, row, number, place);
            }),
        ),
      ],
    ),
    p({ class: 'bound' }, [describeBound(history)]),
  ]);
}

interface Place {
  readonly index: number;
  readonly total: number;
  readonly isActive: boolean;
  readonly isHidden: boolean;
}

function messageRow(history: History, row: MessageRow, chosen: number, place: Place): Html<Msg> {
  const { index, total, isActive, isHidden } = place;
  const isChosen = isActive && !isHidden;
  const number = isChosen ? chosen : row.last;
  const entry = history.entry(number);
  return div(
    {
      key: row.first,
      id: isActive ? IDS.chosenMessage : null,
      class: row.first > chosen ? 'message later' : 'message',
      role: 'option',
      style: { top: `${index * ROW_HEIGHT}px`, height: `${ROW_HEIGHT}px` },
      'aria-selected': isChosen,
      'aria-posinset': index + 1,
      'aria-setsize': total,
      onClick: { type: 'ChoseMessage', number: row.last },
    },
    [
      span({ class: 'number' }, [number]),
      marble(entry, row),
      span({ class: 'label' }, [row.labels.join(', ')]),
      row.count > 1 && span({ class: 'times' }, [`×${count(row.count)}`]),
      span({ class: 'payload' }, [payloadOf(entry?.msg)]),
    ],
  );
}

/** A message's fields, on one line. For a child's message, those of the message inside. */
function payloadOf(msg: unknown, depth = 0): string {
  if (!isPlainObject(msg)) return '';
  if (depth >= 4 || !isWrapped(msg)) return inside(msg, 50, 'type');
  const { msg: inner, ...envelope } = msg;
  return [inside(envelope, 30, 'type'), payloadOf(inner, depth + 1)].filter(Boolean).join(' › ');
}

/** A message's dot has the colour of what sent it. */
export function marble(entry: Entry | undefined, row?: MessageRow): Html<never> {
  const sender = entry?.sender ?? 'none';
  return span({
    class: row && row.count > 1 ? 'marble many' : 'marble',
    'data-kind': typeof sender === 'string' ? sender : sender.kind,
  });
}

function describeBound({ first, last, limit }: History): string {
  if (first > 0) return `Keeping the last ${count(last - first)}; ${count(first)} dropped.`;
  return Number.isFinite(limit)
    ? `Keeps up to ${plural(limit, 'message')}.`
    : `All ${plural(last, 'message')} of the file.`;
}
