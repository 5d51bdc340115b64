import { vi } from 'vitest';
import { PAUSE, Recorder } from '../src/devtools/record/recorder.ts';
import { handOver, restart } from '../src/devtools/reload/restart.ts';
import { Steering } from '../src/devtools/steering/steering.ts';
import { div } from '../src/html/index.ts';
import { Cmd, Task, Time } from '../src/index.ts';
import { start } from '../src/runtime/run.ts';

/** Its model lists the messages, and a message may carry the command to answer it with. */
export const echo = (overrides = {}) => ({
  init: () => [[], Cmd.none],
  update: (msg, model) => [[...model, msg.type], msg.cmd ?? Cmd.none],
  view: () => div({}),
  ...overrides,
});

/** Runs a program under the recorder, with no page. `save` swaps its code; `reload` starts anew. */
export function record(program, { handover, ports, flags, limit = 1000, freezes = false } = {}) {
  const prepare = (next, left, keepsEffects) => {
    const first = next.init(flags);
    const { beginning, remark } = restart(next, first, left, keepsEffects);
    const code = { program: next, beginning, historyLimit: limit, freezes };
    return { code, remark, initial: first[0] };
  };
  const prepared = prepare(program, handover, false);
  const steering = new Steering();
  const recorder = new Recorder(prepared.code, steering);
  const onError = vi.fn();
  const app = start(recorder.program, { ports, onError }, recorder.seam);

  function describe({ remark, initial }) {
    function reload(next = program) {
      const left = handOver(recorder, initial);
      app.stop();
      return record(next, { handover: left, ports });
    }
    function save(next = program) {
      const saved = prepare(next, handOver(recorder, initial), true);
      if (saved.code.beginning.isInit) return reload(next);
      app.dispatch(PAUSE);
      app.dispatch(recorder.resumeWith(saved.code));
      return describe(saved);
    }
    return { app, history: recorder.history, steering, remark, save, reload, onError };
  }
  return describe(prepared);
}

export const later = (ms, type) => Task.perform(Time.sleep(ms), () => ({ type }));
export const ticking = (type, ms) => Time.every(ms, () => ({ type }));
export const stories = ({ effects }) =>
  effects.map(({ name, cause, until, status }) => `${name} ${cause}-${until} ${status}`);
