import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Laps from './laps.ts';
import { advance, elapsed, lap, merge, pause, reset, start, unused } from './stopwatch.ts';

const actions = { advance, start, pause, lap, reset };
const steps = (names, gap) =>
  fc.array(fc.record({ name: fc.constantFrom(...names), gap }), { maxLength: 30, size: 'max' });
const forwards = fc.nat(100_000);
const eitherWay = fc.integer({ min: -100_000, max: 100_000 });
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7, numRuns: 300 });

/** Plays the steps, and gives the stopwatch and the time after each. */
function play(script, first = { watch: unused, now: 1_000_000_000 }) {
  const history = [first];
  for (const { name, gap } of script) {
    const now = history.at(-1).now + gap;
    history.push({ watch: actions[name](history.at(-1).watch, now), now });
  }
  return history;
}

test('the time is the sum of the running spans, however many ticks fall in them', () => {
  check(steps(Object.keys(actions), forwards), (script) => {
    let expected = 0;
    let running = false;
    for (const { name, gap } of script) {
      if (running) expected += gap;
      if (name === 'reset') expected = 0;
      if (name !== 'advance' && name !== 'lap') running = name === 'start';
    }
    const { watch, now } = play(script).at(-1);
    expect(elapsed(advance(watch, now))).toBe(expected);
  });
});

test('whatever the clock does, time never falls, and a lap is never negative or changed', () => {
  check(steps(['advance', 'start', 'pause', 'lap'], eitherWay), (script) => {
    const watches = play(script).map(({ watch }) => watch);
    const finalRows = Laps.rows(watches.at(-1).laps);
    for (const [index, watch] of watches.entries()) {
      expect(elapsed(watch)).toBeGreaterThanOrEqual(elapsed(watches[index - 1] ?? unused));
      expect(Laps.rows(watch.laps)).toEqual(finalRows.slice(0, Laps.count(watch.laps)));
    }
    expect(finalRows.filter(({ time }) => time < 0)).toEqual([]);
  });
});

test('copies that went their own ways merge to one stopwatch, in either order and again', () => {
  const script = steps(Object.keys(actions), fc.oneof(fc.constant(0), eitherWay));
  check(script, script, script, (shared, ours, theirs) => {
    const fork = play(shared).at(-1);
    const one = play(ours, fork).at(-1);
    const other = play(theirs, fork).at(-1);
    const now = Math.max(one.now, other.now);

    const merged = merge(one.watch, other.watch, now);
    expect(merge(other.watch, one.watch, now)).toEqual(merged);
    expect(merge(merged, one.watch, now)).toEqual(merged);
    expect(merge(merged, other.watch, now)).toEqual(merged);
  });
});

test('a later state outranks every earlier one, even if the clock went back between them', () => {
  check(steps(Object.keys(actions), eitherWay), (script) => {
    const history = play(script);
    const { watch, now } = history.at(-1);
    for (const earlier of history) {
      const merged = merge(earlier.watch, watch, now);
      expect(merged.timer.type).toBe(watch.timer.type);
      expect(merged.laps).toEqual(watch.laps);
    }
  });
});

test('a lap that crossed with a pause in another tab is kept, and the time covers it', () => {
  const running = start(unused, 1000);
  const merged = merge(pause(running, 6000), lap(running, 6020), 6050);
  expect(merged.timer).toEqual({ type: 'Paused', elapsed: 5020 });
  expect(Laps.total(merged.laps)).toBe(5020);
});
