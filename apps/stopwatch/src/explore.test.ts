import { explore } from 'tea-core/explore';
import { expect, test } from 'vitest';
import { stopwatch } from './program.ts';
import { flags } from './test-support.ts';
import * as Laps from './timing/laps.ts';
import { advance, elapsed } from './timing/stopwatch.ts';

/** What all tabs should agree on, and a reload should bring back. */
function shared({ model, now }) {
  const watch = advance(model.stopwatch, now);
  return {
    state: watch.timer.type,
    elapsed: elapsed(watch),
    laps: [Laps.count(watch.laps), Laps.total(watch.laps)],
    settings: model.clocks.settings.value,
  };
}

const options = {
  flags,
  runs: Number(process.env.EXPLORE_RUNS ?? 6),
  texts: ['Lisbon', 'Santiago'],
  always(app) {
    const watch = app.model.stopwatch;
    expect(app.text('Elapsed')).toMatch(/^(\d+:)?\d\d:\d\d\.\d\d$/);
    expect(elapsed(watch)).toBeGreaterThanOrEqual(Laps.total(watch.laps));
  },
};

test('two tabs end up with the same stopwatch, which a reload keeps', () => {
  explore(stopwatch, {
    ...options,
    mishaps: ['reload', 'hiddenTab'],
    atRest(app, [first]) {
      const before = shared(app);
      expect(before).toEqual(shared(first));
      app.reload();
      expect(shared(app)).toEqual(before);
    },
  });
});

test('the time is never negative or behind its laps, whatever the clock and storage do', () => {
  explore(stopwatch, {
    ...options,
    mishaps: ['reload', 'secondTab', 'hiddenTab', 'clockJump', 'fullStorage'],
  });
});
