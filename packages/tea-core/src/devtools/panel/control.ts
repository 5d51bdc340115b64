// The Control pane's part of update: it turns what a person asks for into calls on the steering.
import { batch, none } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import { err, ok, type Result } from '../../core/result.ts';
import { ignore } from '../../core/task.ts';
import { focus } from '../../effects/dom.ts';
import { immediate } from '../../effects/immediate.ts';
import { toOutcome } from '../../testing/http-reply.ts';
import { reasonOf } from '../record/trial.ts';
import { HTTP, type Outcome } from '../steering/acts.ts';
import type { Rule, Steering, Waiting } from '../steering/steering.ts';

/** An answer that is being written for a waiting Task. */
export interface Draft {
  readonly waiting: Waiting;
  readonly fails: boolean;
  /** For a request only. */
  readonly status: string;
  readonly text: string;
  readonly problem: string | null;
}

export type ControlMsg =
  | { readonly type: 'ChoseRule'; readonly change: Partial<Rule> }
  | {
      readonly type: 'Released' | 'Delayed' | 'Failed' | 'BeganAnswer' | 'SkippedTo';
      readonly waiting: Waiting;
    }
  | { readonly type: 'Skipped'; readonly ms: number }
  | { readonly type: 'ReturnedToRealTime' }
  | { readonly type: 'EditedAnswer'; readonly change: Partial<Draft> }
  | { readonly type: 'SentAnswer' }
  | { readonly type: 'DroppedAnswer' };

export const CONTROL_IDS = { answer: 'answer', waiting: 'waiting' } as const;

type Next = readonly [Draft | null, Cmd<never>];

const steer = (act: () => void): Cmd<never> => ignore(immediate('steer', act));

/** For an act that takes away the button that was pressed, and the focus with it. */
const steerAndRefocus = (act: () => void): Cmd<never> =>
  batch([steer(act), ignore(focus(CONTROL_IDS.waiting))]);

export function updateControl(msg: ControlMsg, draft: Draft | null, steering: Steering): Next {
  switch (msg.type) {
    case 'ChoseRule':
      return [draft, steer(() => steering.setRule({ ...steering.rule, ...msg.change }))];
    case 'Released':
      return [draft, steerAndRefocus(() => steering.release(msg.waiting))];
    case 'Delayed':
      return [draft, steerAndRefocus(() => steering.delay(msg.waiting))];
    case 'Failed':
      return msg.waiting.effect.name === HTTP
        ? [
            draft,
            steerAndRefocus(() => steering.answer(msg.waiting, err({ type: 'NetworkError' }))),
          ]
        : beginDraft(msg.waiting, true);
    case 'BeganAnswer':
      return beginDraft(msg.waiting, false);
    case 'SkippedTo':
      return [draft, steerAndRefocus(() => steering.skipTo(msg.waiting))];
    case 'Skipped':
      return [draft, steer(() => steering.skip(msg.ms))];
    case 'ReturnedToRealTime':
      return [draft, steerAndRefocus(() => steering.returnToRealTime())];
    case 'EditedAnswer':
      return [draft && { ...draft, ...msg.change, problem: null }, none];
    case 'SentAnswer': {
      if (!draft) return [null, none];
      const read = readDraft(draft);
      if (!read.ok) return [{ ...draft, problem: read.error }, none];
      return [null, steerAndRefocus(() => steering.answer(draft.waiting, read.value))];
    }
    case 'DroppedAnswer':
      return [null, ignore(focus(CONTROL_IDS.waiting))];
  }
}

function beginDraft(waiting: Waiting, fails: boolean): Next {
  const type = waiting.effect.name.startsWith('Storage.') ? 'Blocked' : 'Unavailable';
  const text = fails ? `{ "type": "${type}" }` : '';
  return [
    { waiting, fails, status: '200', text, problem: null },
    ignore(focus(CONTROL_IDS.answer)),
  ];
}

/** A request's body is sent as it was typed, so that a broken one can be tried too. */
function readDraft({ waiting, fails, status, text }: Draft): Result<Outcome, string> {
  const { name, args } = waiting.effect;
  if (name === HTTP) {
    return /^[2-5]\d\d$/.test(status.trim())
      ? ok(toOutcome(Object(args), { status: Number(status), text }))
      : err('A status is a number from 200 to 599.');
  }
  try {
    const value: unknown = text.trim() === '' ? undefined : JSON.parse(text);
    return ok(fails ? err(value) : ok(value));
  } catch (error) {
    return err(`This is not JSON. ${reasonOf(error)}`);
  }
}
