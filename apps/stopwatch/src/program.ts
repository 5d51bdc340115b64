import type { ViewProgram } from 'tea-core/html';
import type { Flags, Model, Msg } from './model.ts';
import { subscriptions } from './subscriptions.ts';
import { init, update } from './update.ts';
import { title, view } from './view/index.ts';

export const stopwatch: ViewProgram<Model, Msg, Flags> = {
  init,
  update,
  subscriptions,
  view,
  title,
};
