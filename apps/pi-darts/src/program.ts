import type { ViewProgram } from 'tea-core/html';
import type { Flags, Model, Msg } from './model.ts';
import { init, subscriptions, update } from './update.ts';
import { view } from './view/index.ts';

export const piDarts: ViewProgram<Model, Msg, Flags> = { init, update, subscriptions, view };
