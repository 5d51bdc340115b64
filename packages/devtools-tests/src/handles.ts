import type { App } from 'tea-core';
import { mount } from 'tea-core/html';
import { type Model, type Msg, sign, teaRoom } from './program.ts';

/** Lets a test send messages in bulk, and a benchmark compare with a twin that has no debugger. */
export function exposeToTests(app: App<Model, Msg>): void {
  const mountPlain = (): App<Model, Msg> =>
    mount(teaRoom, {
      node: document.createElement('div'),
      flags: { guest: 'Ada' },
      ports: [sign.connect(() => {})],
    });
  Object.assign(window, { app, mountPlain });
}
