import { Embed, type Result, type StorageError } from 'tea-core';
import * as Item from './item.ts';
import type { Route } from './route.ts';
import type { Todo } from './todos.ts';

export interface Model {
  readonly route: Route;
  readonly draft: string;
  readonly items: readonly Item.Model[];
  /** How many loads and saves have yet to answer. */
  readonly waiting: number;
  readonly problem: StorageError | null;
}

export type Msg =
  | { readonly type: 'ChangedRoute'; readonly route: Route }
  | { readonly type: 'Typed'; readonly draft: string }
  | { readonly type: 'PressedEnter' }
  | { readonly type: 'MadeTodo'; readonly todo: Todo }
  | { readonly type: 'CheckedAll'; readonly completed: boolean }
  | { readonly type: 'ClickedClearCompleted' }
  | { readonly type: 'ChangedElsewhere' }
  | { readonly type: 'GotStored'; readonly result: Result<readonly Todo[] | null, StorageError> }
  | Item.News;

export const items = Embed.list('items', Item, { id: ({ todo }) => todo.id });
