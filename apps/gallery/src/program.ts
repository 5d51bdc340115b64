import type { ViewProgram } from 'tea-core/html';
import type { Flags, Model, Msg } from './model.ts';
import { init, subscriptions, update } from './update.ts';
import { title, view } from './view/index.ts';

export const gallery: ViewProgram<Model, Msg, Flags> = { init, update, subscriptions, view, title };
