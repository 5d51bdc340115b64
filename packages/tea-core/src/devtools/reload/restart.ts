// What a program leaves when its code is replaced, and where the new code goes on from.
import { batch } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import { outgoing } from '../../effects/port.ts';
import type { AnyProgram, Beginning, Recorder } from '../record/recorder.ts';
import { faultWith } from '../record/trial.ts';
import { nameEffect } from '../steering/acts.ts';
import type { Rule } from '../steering/steering.ts';
import { count } from '../values/preview.ts';
import { reshape } from './reshape.ts';

/** Plain data, since the code that made it may be gone, the debugger's own included. */
export interface Handover {
  readonly model: unknown;
  /** What `init` gave, to compare with what it gives now. */
  readonly initial: unknown;
  /** Whether the program has had any message but those of its own effects. */
  readonly isUsed: boolean;
  /** The Tasks and Cmds under way, in words. */
  readonly unfinished: readonly string[];
  /** The arguments of the `Port.send`s to repeat. */
  readonly sent: readonly unknown[];
  readonly rule: Rule;
  /** How far the program's clock is ahead. */
  readonly ahead: number;
}

export function handOver(recorder: Recorder, initial: unknown): Handover {
  const { history, running, steering, isUsed } = recorder;
  const unfinished = [...running]
    .filter(({ kind, name }) => kind !== 'Sub' && name !== 'Task.timeout')
    .map((effect) => {
      const queued = effect.key === undefined ? '' : ` (and anything queued under “${effect.key}”)`;
      return nameEffect(effect) + queued;
    });
  const { model } = history.moment(history.last);
  const sent = [...recorder.sent.values()];
  return {
    model,
    initial,
    isUsed,
    unfinished,
    sent,
    rule: steering.rule,
    ahead: steering.clock.ahead,
  };
}

export interface Restart {
  readonly beginning: Beginning;
  /** Something to tell the user, if the program is not simply where the last one was. */
  readonly remark?: string;
}

/** `keepsEffects` says that the old program's Tasks and Cmds can run on under the new code. */
export function restart(
  program: AnyProgram,
  [initial, initCmd]: readonly [unknown, Cmd<unknown>],
  handover: Handover | undefined,
  keepsEffects: boolean,
): Restart {
  const afresh: Beginning = { model: initial, cmd: initCmd, isInit: true };
  if (!handover) return { beginning: afresh };
  const { unfinished, isUsed } = handover;
  // A program that was still loading has nothing to lose, and would otherwise wait for ever.
  if (!keepsEffects && !isUsed && unfinished.length > 0) return { beginning: afresh };

  const model = reshape(handover.model, handover.initial, initial);
  const fault = faultWith(program, model);
  // Code that fails on its own first model too is at fault itself, and the next save may mend it.
  if (fault !== null && faultWith(program, initial) === null) {
    const misfit = `The model no longer fits the code, so the program started again (${fault}).`;
    return { beginning: afresh, remark: [misfit, ...describeCutOff(unfinished)].join(' ') };
  }

  const resent = handover.sent.map(Object).map(({ port, value }) => outgoing(port).send(value));
  const remarks = [
    ...(model === handover.model ? [] : [RESHAPED]),
    ...(keepsEffects ? [] : describeCutOff(unfinished)),
  ];
  return {
    beginning: { model, cmd: batch(resent), isInit: false },
    remark: remarks.join(' ') || undefined,
  };
}

const RESHAPED =
  'The model’s shape has changed. New fields come from init, and the rest were kept.';

const LISTED = 5;

function describeCutOff(unfinished: readonly string[]): string[] {
  if (unfinished.length === 0) return [];
  const more = unfinished.length > LISTED ? ` and ${count(unfinished.length - LISTED)} more` : '';
  return [
    `The reload cut off ${unfinished.slice(0, LISTED).join(', ')}${more}. No answer will come.`,
  ];
}
