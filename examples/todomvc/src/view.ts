import type { StorageError } from 'tea-core';
import {
  a,
  button,
  footer,
  type Html,
  h1,
  header,
  input,
  label,
  li,
  main,
  p,
  section,
  span,
  strong,
  ul,
} from 'tea-core/html';
import type * as Item from './item.ts';
import { items, type Model, type Msg } from './model.ts';
import { type Route, router } from './route.ts';

const FILTERS: Readonly<Record<Route['type'], (item: Item.Model) => boolean>> = {
  All: () => true,
  Active: ({ todo }) => !todo.completed,
  Completed: ({ todo }) => todo.completed,
};

export const view = (model: Model): Html<Msg> =>
  section({ class: 'todoapp' }, [
    header({ class: 'header' }, [h1({}, ['todos']), newTodoField(model.draft)]),
    model.items.length > 0 && list(model),
    model.items.length > 0 && controls(model),
    model.problem && p({ class: 'problem', role: 'alert' }, [explain(model.problem)]),
  ]);

const newTodoField = (draft: string): Html<Msg> =>
  input({
    class: 'new-todo',
    'aria-label': 'New todo',
    placeholder: 'What needs to be done?',
    autofocus: true,
    value: draft,
    onInput: (draft) => ({ type: 'Typed', draft }),
    onKeyDown: (key) => (key === 'Enter' ? { type: 'PressedEnter' } : null),
  });

function list(model: Model): Html<Msg> {
  const shown = model.items.filter(FILTERS[model.route.type]);
  const rows = items.view(model, shown);
  return main({ class: 'main' }, [
    input({
      id: 'toggle-all',
      class: 'toggle-all',
      type: 'checkbox',
      checked: model.items.every(FILTERS.Completed),
      onCheck: (completed) => ({ type: 'CheckedAll', completed }),
    }),
    label({ for: 'toggle-all' }, ['Mark all as complete']),
    ul({ class: 'todo-list' }, rows),
  ]);
}

function controls({ items, route }: Model): Html<Msg> {
  const left = items.filter(FILTERS.Active).length;
  return footer({ class: 'footer' }, [
    span({ class: 'todo-count', role: 'status' }, [
      strong({}, [left]),
      left === 1 ? ' item left' : ' items left',
    ]),
    ul({ class: 'filters' }, [
      filterLink('All', route),
      filterLink('Active', route),
      filterLink('Completed', route),
    ]),
    left < items.length &&
      button({ class: 'clear-completed', onClick: { type: 'ClickedClearCompleted' } }, [
        'Clear completed',
      ]),
  ]);
}

const filterLink = (type: Route['type'], current: Route): Html<never> =>
  li({}, [
    a({ href: router.href({ type }), class: [type === current.type && 'selected'] }, [type]),
  ]);

function explain(problem: StorageError): string {
  switch (problem.type) {
    case 'Full':
    case 'Blocked':
      return `This browser’s storage is ${problem.type.toLowerCase()}, so your changes may be lost when you leave.`;
    case 'Unreadable':
    case 'Newer':
      return 'The stored list could not be read. It has been kept aside, and a new one begun.';
  }
}
