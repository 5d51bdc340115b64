import { button, div, h3, li, p, section, span, ul } from '../../../html/elements.ts';
import { lazy } from '../../../html/lazy.ts';
import type { Child, Html } from '../../../html/nodes.ts';
import type { History, Moment } from '../../record/history.ts';
import { ABSENT, changesBetween } from '../../values/changes.ts';
import { count } from '../../values/preview.ts';
import { historyOf, type Model, type Msg } from '../model.ts';
import { toggle } from './controls.ts';
import { marble } from './message-list.ts';
import { nameMessage } from './timeline.ts';
import { transition, valueTree } from './value-tree.ts';

const MOST_CHANGES = 100;

export function inspector(model: Model): Html<Msg> {
  const { moment, onlyChanges, expanded, activePath } = model;
  // An effect's status moves on while its moment stays, and `lazy` has to hear of that.
  const statuses = moment.entry.effects?.map(({ status }) => status).join() ?? '';
  return section({ class: 'pane inspector', 'aria-label': 'Model' }, [
    div({ class: 'pane-head' }, [
      h3({}, [
        marble(moment.entry),
        span({ class: 'label' }, [moment.entry.label]),
        span({ class: 'number' }, [`#${moment.number}`]),
      ]),
      p({ class: 'sender' }, sender(historyOf(model), moment)),
      toggle('Only changes', onlyChanges, (on) => ({
        type: 'SwitchedOnlyChanges',
        onlyChanges: on,
      })),
    ]),
    onlyChanges
      ? lazy(changeList, [moment])
      : lazy(valueTree, [moment, expanded, activePath, statuses]),
  ]);
}

function sender(history: History, { entry, isStart, number }: Moment): Child<Msg>[] {
  if (isStart && number > 0) return ['Older messages have been dropped'];
  if (isStart) return [history.start.isInit ? 'The first model' : 'The model, kept across a save'];
  if (entry.sender === null) return ['From dispatch, or a Task with no effect'];
  if (entry.sender === 'view') return ['From the view'];
  const { kind, name, cause } = entry.sender;
  const onClick: Msg = { type: 'ChoseMessage', number: cause };
  return [
    span({}, [`From ${kind} ${name}, started by `]),
    button({ class: 'link', type: 'button', onClick }, [nameMessage(history, cause)]),
  ];
}

function changeList({ before, model }: Moment): Html<never> {
  const { found, isPartial } = changesBetween(before, model, MOST_CHANGES);
  return div({ class: 'scroller', tabindex: 0, role: 'group', 'aria-label': 'Changes' }, [
    found.length === 0 && !isPartial && p({ class: 'empty' }, ['The model did not change.']),
    ul(
      {},
      found.map(({ path, before: was, after }) =>
        li({ class: 'node change' }, [
          span({ class: 'key' }, [path || 'model']),
          ...transition(was, after),
          was === ABSENT && span({ class: 'tag' }, ['added']),
          after === ABSENT && span({ class: 'tag' }, ['removed']),
        ]),
      ),
    ),
    isPartial &&
      p({ class: 'empty' }, [`Stopped looking after ${count(found.length)}. There may be more.`]),
  ]);
}
