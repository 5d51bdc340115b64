// What a program leaves when its code is replaced, and how the new one goes on from there.
import { batch, none } from '../../core/cmd.ts';
import { type Cmd, openCmd, sealCmd } from '../../core/nodes.ts';
import { outgoing } from '../../effects/port.ts';
import { mapParts } from '../record/parts.ts';
import type { AnyProgram, Beginning, Origin, Recorder } from '../record/recorder.ts';
import { faultWith } from '../record/trial.ts';
import { reshape } from './reshape.ts';

/** Plain data, since the code that made it may be gone, the debugger's own included. */
export interface Handover {
  readonly model: unknown;
  /** What `init` gave, to compare with what it gives now. */
  readonly initial: unknown;
  readonly unfinished: readonly Origin[];
  /** The arguments of the `Port.send`s to repeat. */
  readonly sent: readonly unknown[];
  readonly open: boolean;
}

export function handOver(recorder: Recorder, initial: unknown, open: boolean): Handover {
  const { history, beginning } = recorder;
  const afters = new Map<number, Origin['after']>();
  const unfinished: Origin[] = [];
  for (const { kind, cause, part } of [...recorder.running].sort((a, b) => a.cause - b.cause)) {
    if (kind === 'Sub' || part === undefined) continue;
    if (cause === 0 && beginning.isInit) {
      unfinished.push({ part });
    } else if (cause === 0) {
      unfinished.push(...beginning.origins.filter(({ keys }, index) => names(part, index, keys)));
    } else if (cause > history.first) {
      if (!afters.has(cause)) {
        const { entry, before } = history.moment(cause);
        afters.set(cause, { msg: entry.msg, model: before, now: entry.now });
      }
      unfinished.push({ after: afters.get(cause), part });
    }
  }
  const { model } = history.moment(history.last);
  return { model, initial, unfinished, sent: [...recorder.sent.values()], open };
}

/** Where a program starts, and a word for the user if that is not simply where the last one was. */
export function restart(
  program: AnyProgram,
  [initial, initCmd]: readonly [unknown, Cmd<unknown>],
  handover: Handover | undefined,
): { readonly beginning: Beginning; readonly remark?: string } {
  const afresh: Beginning = { model: initial, cmd: initCmd, isInit: true, origins: [] };
  if (!handover) return { beginning: afresh };

  const fit = (old: unknown): unknown => reshape(old, handover.initial, initial);
  const model = fit(handover.model);
  const fault = faultWith(program, model);
  // Code that fails on its own first model too is at fault itself, and the next save may mend it.
  if (fault !== null && faultWith(program, initial) === null) {
    const remark = `The model no longer fits the code, so the program started again. ${fault}`;
    return { beginning: afresh, remark };
  }

  const origins: Beginning['origins'][number][] = [];
  const resumed = [...new Set(handover.unfinished.map(({ after }) => after))].map((after) => {
    const open = handover.unfinished.filter((origin) => origin.after === after);
    const cmd = after ? commandOf(program, after.msg, fit(after.model), after.now) : initCmd;
    return sealCmd(
      mapParts(openCmd(cmd), (part, index, keys) => {
        if (!open.some((origin) => names(origin.part, index, keys))) return openCmd(none);
        origins.push({ after, part: index, keys });
        return part;
      }),
    );
  });
  const resent = handover.sent.map(Object).map(({ port, value }) => outgoing(port).send(value));

  return {
    beginning: { model, cmd: batch([...resumed, ...resent]), isInit: false, origins },
    remark:
      model === handover.model
        ? undefined
        : 'The model’s shape has changed. New fields come from init, and the rest were kept.',
  };
}

const names = (part: Origin['part'], index: number, keys: readonly string[]): boolean =>
  typeof part === 'number' ? part === index : keys.includes(part);

function commandOf(program: AnyProgram, msg: unknown, model: unknown, now: number): Cmd<unknown> {
  try {
    return program.update(msg, model, { now })[1];
  } catch {
    // The new code no longer knows the message.
    return none;
  }
}
