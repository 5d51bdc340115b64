// A child: one row of the list. It keeps the text that is being edited, and reports the rest as news.
import { Cmd, Dom, type Step, Task } from 'tea-core';
import { button, div, type Html, input, label, li } from 'tea-core/html';
import type { Todo } from './todos.ts';

export interface Model {
  readonly todo: Todo;
  /** `null` unless it is being edited. */
  readonly draft: string | null;
}

export type Msg =
  | { readonly type: 'Checked'; readonly completed: boolean }
  | { readonly type: 'ClickedRemove' }
  | { readonly type: 'BeganEdit' }
  | { readonly type: 'Typed'; readonly draft: string }
  | { readonly type: 'EndedEdit' }
  | { readonly type: 'CancelledEdit' };

export type News =
  | { readonly type: 'AmendedTodo'; readonly id: number; readonly change: Partial<Todo> }
  | { readonly type: 'RemovedTodo'; readonly id: number };

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  const { id, title } = model.todo;
  switch (msg.type) {
    case 'Checked':
      return [model, Cmd.none, { type: 'AmendedTodo', id, change: { completed: msg.completed } }];

    case 'ClickedRemove':
      return [model, Cmd.none, { type: 'RemovedTodo', id }];

    case 'BeganEdit':
      return [{ ...model, draft: title }, Task.ignore(Dom.focus(`edit-${id}`))];

    case 'Typed':
      return [{ ...model, draft: msg.draft }, Cmd.none];

    case 'EndedEdit': {
      const edited = (model.draft ?? title).trim();
      const news: News =
        edited === ''
          ? { type: 'RemovedTodo', id }
          : { type: 'AmendedTodo', id, change: { title: edited } };
      return [{ ...model, draft: null }, Cmd.none, news];
    }

    case 'CancelledEdit':
      return [{ ...model, draft: null }, Cmd.none];
  }
}

export const view = ({ todo, draft }: Model): Html<Msg> =>
  li({ class: [todo.completed && 'completed', draft !== null && 'editing'] }, [
    div({ class: 'view' }, [
      input({
        class: 'toggle',
        type: 'checkbox',
        'aria-label': `Done: ${todo.title}`,
        checked: todo.completed,
        onCheck: (completed) => ({ type: 'Checked', completed }),
        onKeyDown: (key) => (key === 'F2' ? { type: 'BeganEdit' } : null),
      }),
      label({ onDoubleClick: { type: 'BeganEdit' } }, [todo.title]),
      button(
        {
          class: 'destroy',
          'aria-label': `Remove ${todo.title}`,
          onClick: { type: 'ClickedRemove' },
        },
        [],
      ),
    ]),
    draft !== null && editField(todo, draft),
  ]);

const EDIT_KEYS: Readonly<Record<string, Msg>> = {
  Enter: { type: 'EndedEdit' },
  Escape: { type: 'CancelledEdit' },
};

const editField = ({ id }: Todo, draft: string): Html<Msg> =>
  input({
    id: `edit-${id}`,
    class: 'edit',
    'aria-label': 'Edit todo',
    value: draft,
    onInput: (draft) => ({ type: 'Typed', draft }),
    onBlur: { type: 'EndedEdit' },
    onKeyDown: (key) => EDIT_KEYS[key] ?? null,
  });
