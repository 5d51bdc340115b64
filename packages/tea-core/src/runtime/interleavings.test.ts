// The runtime beside a reference model that knows only lists.
import fc from 'fast-check';
import { Observable } from 'rxjs';
import { expect, test } from 'vitest';
import { Cmd, run, Sub } from '../index.ts';

const key = fc.constantFrom('a', 'b');
const name = fc.constantFrom('x', 'y', 'z');
const action = fc.oneof(
  fc.record({ type: fc.constantFrom('latest', 'queue', 'unlessBusy', 'cancel', 'plain'), key }),
  fc.record({ type: fc.constant('listen'), names: fc.array(name, { maxLength: 3 }) }),
  fc.record({ type: fc.constantFrom('emit', 'complete'), pick: fc.nat(5) }),
);
/** The actions of one burst all happen while the queue is held. */
const bursts = fc.array(fc.array(action, { maxLength: 4 }), { maxLength: 25, size: 'max' });

function real() {
  const heard = [];
  const live = new Map();
  const source = (id) => () =>
    new Observable((subscriber) => {
      expect(live.has(id)).toBe(false);
      live.set(id, subscriber);
      return () => live.delete(id);
    });
  const app = run(
    {
      init: () => [[], Cmd.none],
      update(msg, names) {
        if (typeof msg === 'function') msg();
        else if (typeof msg === 'string') heard.push(msg);
        else if (msg.type === 'listen') return [msg.names, Cmd.none];
        else if (msg.type === 'cancel') return [names, Cmd.cancel(msg.key)];
        else {
          const cmd = Cmd.fromObservable(msg.id, source(msg.id));
          return [names, msg.type === 'plain' ? cmd : Cmd[msg.type](msg.key, cmd)];
        }
        return [names, Cmd.none];
      },
      subscriptions: (names) =>
        Sub.batch(names.map((id, at) => Sub.fromObservable(id, source(id), () => `${id}@${at}`))),
    },
    { onError: (error) => heard.push(error) },
  );
  const act = (step) => {
    if (step.type === 'emit') live.get(step.id)?.next(step.id);
    else if (step.type === 'complete') live.get(step.id)?.complete();
    else app.dispatch(step);
  };
  return { heard, live, stop: app.stop, burst: (steps) => app.dispatch(() => steps.forEach(act)) };
}

function reference() {
  const heard = [];
  const lanes = { a: [], b: [] };
  const live = new Map();
  const queue = [];
  let names = [];

  const begin = (job) => job.dropped || live.set(job.id, job);
  function drop(job) {
    job.dropped = true;
    if (live.get(job.id) === job) live.delete(job.id);
  }
  function handle({ type, key, id, names: wanted }) {
    if (type === 'listen') {
      for (const sub of subs.values()) if (!wanted.includes(sub.id)) drop(sub);
      for (const id of wanted) {
        if (names.includes(id)) continue;
        subs.set(id, { id, isSub: true });
        begin(subs.get(id));
      }
      names = wanted;
    } else if (type === 'plain') begin({ id });
    else if (type !== 'unlessBusy' || lanes[key].length === 0) {
      if (type === 'latest' || type === 'cancel') lanes[key].splice(0).forEach(drop);
      if (type !== 'cancel' && lanes[key].push({ id, key }) === 1) begin(lanes[key][0]);
    }
  }
  const subs = new Map();
  function deliver(job) {
    if (!job.isSub) heard.push(job.id);
    for (const [at, id] of names.entries()) if (id === job.id) heard.push(`${id}@${at}`);
  }
  function finish(job) {
    if (!job.key) return;
    lanes[job.key].shift();
    const [next] = lanes[job.key];
    if (next) queue.push(() => begin(next));
  }

  function burst(steps) {
    for (const step of steps) {
      const job = live.get(step.id);
      if (step.type !== 'emit' && step.type !== 'complete') queue.push(() => handle(step));
      else if (job) queue.push(() => job.dropped || (step.type === 'emit' ? deliver : finish)(job));
      if (step.type === 'complete') live.delete(step.id);
    }
    while (queue.length > 0) queue.shift()();
  }
  return { heard, live, burst };
}

test('any mix of messages, cancels and Sub changes does what the model does', () => {
  let delivered = 0;
  const property = fc.property(bursts, (script) => {
    const [actual, expected] = [real(), reference()];
    let count = 0;
    for (const actions of script) {
      const ids = [...expected.live.keys()];
      const steps = actions.map((step) => ({
        ...step,
        id: 'pick' in step ? ids[step.pick % ids.length] : `cmd ${count++}`,
      }));
      actual.burst(steps);
      expected.burst(steps);
      expect(actual.heard).toEqual(expected.heard);
      expect([...actual.live.keys()].sort()).toEqual([...expected.live.keys()].sort());
    }
    delivered += actual.heard.length;
    actual.stop();
    expect(actual.live.size).toBe(0);
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
  expect(delivered).toBeGreaterThan(500);
});
