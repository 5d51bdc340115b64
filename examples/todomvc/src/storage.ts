import { Storage } from 'tea-core';
import * as v from 'valibot';
import type { Todo } from './todos.ts';

export const store = Storage.define<readonly Todo[]>({
  key: 'todos-tea-core',
  version: 1,
  schema: v.array(v.object({ id: v.number(), title: v.string(), completed: v.boolean() })),
  area: Storage.atomicLocal,
});
