// The sandboxed frame that runs a lesson, seen from outside. The code inside is in ../sandbox.
import { notice } from '@tea-core/ui';
import { filter, fromEvent } from 'rxjs';
import { Cmd, Geolocation, type Step, Sub, Task, Time } from 'tea-core';
import { type Html, iframe } from 'tea-core/html';
import * as v from 'valibot';
import type { Exhibit } from '../catalogue.ts';
import { SANDBOX_PATH } from '../paths.ts';
import {
  type FromFrame,
  fromFrameSchema,
  type Reading,
  type ToFrame,
} from '../sandbox/protocol.ts';
import type { Mistake } from './code.ts';

interface Surroundings {
  readonly exhibit: Exhibit;
  readonly sampleApi: string | null;
  /** A runner with a new number gets a new frame. */
  readonly frame: number;
}

export interface Model {
  readonly surroundings: Surroundings;
  readonly script: string;
  /** Counts the scripts, so that news of an earlier one can be told from news of this one. */
  readonly run: number;
  readonly status: 'Opening' | 'Starting' | 'Running' | 'Stuck';
  readonly wantsPosition: boolean;
}

export type Msg =
  | FromFrame
  | { readonly type: 'WaitedTooLong' }
  | { readonly type: 'GotPosition'; readonly reading: Reading };

export type News =
  { readonly type: 'Started' } | { readonly type: 'Threw'; readonly mistake: Mistake };

const FRAME = 'sandbox';

/** The frame stops endless loops itself. This is for what it cannot stop, such as a slow RegExp. */
const PATIENCE = 10_000;

export const init = (script: string, surroundings: Surroundings): Step<Model, Msg> => [
  { surroundings, script, run: 1, status: 'Opening', wantsPosition: false },
  wait,
];

/** Puts new code in the place of the running code. The frame keeps the model if it can. */
export function replace(model: Model, script: string): Step<Model, Msg> {
  const next = { ...model, script, run: model.run + 1 };
  return model.status === 'Opening' ? [next, Cmd.none] : start(next);
}

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Ready':
      return start(model);

    case 'Started':
      return msg.run === model.run && model.status === 'Starting'
        ? [{ ...model, status: 'Running' }, Cmd.cancel('wait'), { type: 'Started' }]
        : [model, Cmd.none];

    case 'Threw':
      return msg.run === model.run
        ? [model, Cmd.none, { type: 'Threw', mistake: { message: msg.message, line: msg.line } }]
        : [model, Cmd.none];

    case 'WaitedTooLong':
      return [{ ...model, status: 'Stuck', wantsPosition: false }, Cmd.none];

    case 'WantsPosition':
      return [{ ...model, wantsPosition: msg.isWanted }, Cmd.none];

    case 'GotPosition':
      return [model, post({ type: 'Position', reading: msg.reading })];
  }
}

const wait: Cmd<Msg> = Cmd.latest(
  'wait',
  Task.perform(Time.sleep(PATIENCE), () => ({ type: 'WaitedTooLong' })),
);

function start(model: Model): Step<Model, Msg> {
  const { script, run } = model;
  const { exhibit, sampleApi } = model.surroundings;
  const { hue, flags } = exhibit;

  return [
    { ...model, status: 'Starting' },
    Cmd.batch([post({ type: 'Run', run, script, hue, flags, sampleApi }), wait]),
  ];
}

const frameWindow = (): Window | null | undefined =>
  document.querySelector<HTMLIFrameElement>(`#${FRAME}`)?.contentWindow;

// A sandboxed frame has no origin to name.
const post = (message: ToFrame): Cmd<never> =>
  Task.ignore(
    Task.fromPromise({ name: 'Frame.post', args: message }, async () =>
      frameWindow()?.postMessage(message, '*'),
    ),
  );

// The visitor's code can post anything, so each message is checked.
const messages: Sub<Msg> = Sub.fromObservable(
  'Frame.messages',
  () =>
    fromEvent<MessageEvent>(window, 'message').pipe(
      filter(({ source }) => source === frameWindow()),
    ),
  ({ data }) => (v.is(fromFrameSchema, data) ? data : null),
);

// Not every browser lets a sandboxed frame ask where the device is, so the page asks for it.
const positions: Sub<Msg> = Geolocation.changes(
  { highAccuracy: true, timeout: 10_000 },
  (reading) => ({
    type: 'GotPosition',
    reading,
  }),
);

export const subscriptions = ({ wantsPosition, surroundings }: Model): Sub<Msg> =>
  Sub.batch([messages, wantsPosition && surroundings.exhibit.locates ? positions : Sub.none]);

export function view({ status, surroundings }: Model): Html<never> {
  if (status === 'Stuck') {
    return notice('error', {
      title: 'The program did not answer, and was stopped',
      text: 'Change the code, or choose Restart or Reset.',
    });
  }

  // Without `allow-same-origin`, the code can reach neither this page nor the site's storage.
  return iframe({
    key: surroundings.frame,
    id: FRAME,
    sandbox: 'allow-scripts allow-forms allow-downloads',
    src: SANDBOX_PATH,
    title: `The lesson of ${surroundings.exhibit.title}, running`,
  });
}
