import { vi } from 'vitest';
import { Recorder } from '../src/devtools/record/recorder.ts';
import { handOver, restart } from '../src/devtools/reload/restart.ts';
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

export function record(program, { handover, ports, limit = 1000 } = {}) {
  const first = program.init();
  const { beginning, remark } = restart(program, first, handover);
  const recorder = new Recorder(program, beginning, limit);
  const onError = vi.fn();
  const app = start(recorder.program, { ports, onError }, recorder.seam);
  const save = (next = program) => {
    const left = handOver(recorder, first[0], false);
    app.stop();
    return record(next, { handover: left, ports });
  };
  return { app, history: recorder.history, remark, save, onError };
}

export const later = (ms, type) => Task.perform(Time.sleep(ms), () => ({ type }));
export const ticking = (type, ms) => Time.every(ms, () => ({ type }));
export const stories = ({ effects }) =>
  effects.map(({ name, cause, until, status }) => `${name} ${cause}-${until} ${status}`);
