import { err, ok, type Result } from '../../core/result.ts';
import { History, labelOf } from '../record/history.ts';
import type { AnyProgram } from '../record/recorder.ts';
import { faultWith, reasonOf } from '../record/trial.ts';
import { changesBetween } from '../values/changes.ts';
import type { Recording } from './recording.ts';

export interface Replayed {
  readonly history: History;
  /** The first place at which today's code ends with another model than was recorded. */
  readonly differsAt: string | null;
}

const MILLISECONDS_WITHOUT_A_BREAK = 30;

/** Works a recording's models out again with `update` alone, leaving the page time to draw. */
export async function replay(
  program: AnyProgram,
  { start, messages, effects, acts, end }: Recording,
  signal?: AbortSignal,
): Promise<Result<Replayed, string>> {
  const misfit = (reason: string): Result<never, string> =>
    err(`This recording is of another program, or of another version of this one. ${reason}`);
  const startFault = faultWith(program, start.model);
  if (startFault !== null) return misfit(`Its first model cannot be drawn: ${startFault}`);

  function step(msg: unknown, before: unknown, now: number): unknown {
    const answer = program.update(msg, before, { now });
    if (!answer?.[1]) throw new Error('update does not know it.');
    return answer[0];
  }

  const history = new History(step, start, Number.POSITIVE_INFINITY);
  let { model } = start;
  let rested = performance.now();
  for (const handled of messages) {
    const { msg, now } = handled;
    const began = performance.now();
    try {
      model = step(msg, model, now);
    } catch (error) {
      return misfit(`Message ${history.last + 1} (${labelOf(msg)}) fails: ${reasonOf(error)}`);
    }
    history.add(handled, model, performance.now() - began);
    if (began - rested > MILLISECONDS_WITHOUT_A_BREAK) {
      await new Promise((resolve) => setTimeout(resolve));
      signal?.throwIfAborted();
      rested = performance.now();
    }
  }
  for (const effect of effects) history.addEffect(effect);

  history.acts = [...acts];

  const endFault = faultWith(program, model);
  if (endFault !== null) return misfit(`Its last model cannot be drawn: ${endFault}`);
  const [change] = changesBetween(end, model, 1, 1_000_000).found;
  return ok({ history, differsAt: change ? change.path || 'the model' : null });
}
