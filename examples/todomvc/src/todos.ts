// The list, and the ways in which it changes. Nothing here knows of tea-core.

export interface Todo {
  readonly id: number;
  readonly title: string;
  readonly completed: boolean;
}

/** A change to the list. It is a function so that it can be made to the stored list as well. */
export type Edit = (todos: readonly Todo[]) => readonly Todo[];

export const add =
  (todo: Todo): Edit =>
  (todos) => [...todos, todo];

export const amend =
  (id: number, change: Partial<Todo>): Edit =>
  (todos) =>
    todos.map((todo) => (todo.id === id ? { ...todo, ...change } : todo));

export const remove =
  (id: number): Edit =>
  (todos) =>
    todos.filter((todo) => todo.id !== id);

export const markAll =
  (completed: boolean): Edit =>
  (todos) =>
    todos.map((todo) => ({ ...todo, completed }));

export const clearCompleted: Edit = (todos) => todos.filter((todo) => !todo.completed);
