import { Cmd, Embed, Random, type Step, Storage, type StorageError, Sub, Task } from 'tea-core';
import type { ViewProgram } from 'tea-core/html';
import { items, type Model, type Msg } from './model.ts';
import { router } from './route.ts';
import { store } from './storage.ts';
import * as Todos from './todos.ts';
import { view } from './view.ts';

const init = (href: string): Step<Model, Msg> =>
  ask(
    { route: router.parse(href), draft: '', items: [], waiting: 0, problem: null },
    Storage.load(store),
  );

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'ChangedRoute':
      return [{ ...model, route: msg.route }, Cmd.none];

    case 'Typed':
      return [{ ...model, draft: msg.draft }, Cmd.none];

    case 'PressedEnter': {
      const title = model.draft.trim();
      return title === '' ? [model, Cmd.none] : [{ ...model, draft: '' }, makeTodo(title)];
    }

    case 'MadeTodo':
      return change(model, Todos.add(msg.todo));

    case 'AmendedTodo':
      return change(model, Todos.amend(msg.id, msg.change));

    case 'RemovedTodo':
      return change(model, Todos.remove(msg.id));

    case 'CheckedAll':
      return change(model, Todos.markAll(msg.completed));

    case 'ClickedClearCompleted':
      return change(model, Todos.clearCompleted);

    case 'ChangedElsewhere':
      return ask(model, Storage.load(store));

    case 'GotStored': {
      const next = { ...model, waiting: model.waiting - 1 };
      if (!msg.result.ok) return [{ ...next, problem: msg.result.error }, Cmd.none];
      // Until the last answer, or after a failure, the stored list lacks some of this tab's changes.
      const isWhole = next.waiting === 0 && next.problem === null;
      return [isWhole ? withTodos(next, msg.result.value ?? []) : next, Cmd.none];
    }
  }
}

/** A random id, so that two tabs never choose the same one. */
const makeTodo = (title: string): Cmd<Msg> =>
  Random.generate(Random.int(1, Number.MAX_SAFE_INTEGER), (id) => ({
    type: 'MadeTodo',
    todo: { id, title, completed: false },
  }));

/** Shows a change at once, and makes it to whatever is stored, which another tab may have changed. */
function change(model: Model, edit: Todos.Edit): Step<Model, Msg> {
  const shown = withTodos(model, edit(model.items.map(({ todo }) => todo)));
  return ask(
    shown,
    Storage.update(store, (stored) => edit(stored ?? [])),
  );
}

const ask = (
  model: Model,
  task: Task<readonly Todos.Todo[] | null, StorageError>,
): Step<Model, Msg> => [
  { ...model, waiting: model.waiting + 1 },
  Task.attempt(task, (result) => ({ type: 'GotStored', result })),
];

/** A row that is being edited keeps its text. */
function withTodos(model: Model, todos: readonly Todos.Todo[]): Model {
  const drafts = new Map(model.items.map(({ todo, draft }) => [todo.id, draft]));
  return { ...model, items: todos.map((todo) => ({ todo, draft: drafts.get(todo.id) ?? null })) };
}

const subscriptions = (): Sub<Msg> =>
  Sub.batch([
    router.links,
    router.changes((route) => ({ type: 'ChangedRoute', route })),
    Storage.changes(store, () => ({ type: 'ChangedElsewhere' })),
  ]);

export const todoMvc: ViewProgram<Model, Msg, string> = Embed.parent(
  { init, update, subscriptions, view },
  [items],
);
