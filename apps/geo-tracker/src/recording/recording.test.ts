import fc from 'fast-check';
import { hours, seconds } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import { fixAt, GREENWICH, line, NOON, withError } from '../fixtures/receiver.ts';
import version1 from '../fixtures/version-1.json';
import { metresIn, open, pointsIn, remark, walk } from '../test-support.ts';

const ALERT = { role: 'alert' };

/** 980 m, over three pages. */
const FIXES = line({ seconds: 700 });

function recording(fixes, options) {
  const app = open(options);
  app.click('Record');
  walk(app, fixes);
  return app;
}

test('what version 1 stored is read', () => {
  const app = open({ storage: version1 });
  expect(['Distance', 'Time'].map(app.text)).toEqual(['167 m', '1:35']);
  expect(remark(app)).toContain('4 points in 2 segments');
  expect(pointsIn(app)[0]).toMatchObject({
    latitude: 0.001,
    longitude: 10,
    altitude: 12.5,
    accuracy: 5,
  });
});

test('a recording goes on across a reload, in the same segment', () => {
  const app = recording(FIXES.slice(0, 41));
  const before = pointsIn(app);
  app.reload({ away: seconds(3) });
  expect(pointsIn(app)).toEqual(before);
  walk(app, FIXES.slice(41));
  app.click('Stop');
  app.reload();
  expect(['Distance', 'Time'].map(app.text)).toEqual(['980 m', '11:40']);
  expect(remark(app)).toContain('in 1 segment.');
});

test('a night with the page closed adds no time and no distance', () => {
  const app = recording(line({ seconds: 90 }));
  const before = app.text('Distance');
  app.reload({ away: hours(12) });
  walk(app, line({ speed: 0, seconds: 10, start: app.now }));
  expect(app.text('Distance')).toBe(before);
  expect(app.text('Time')).toBe('1:39');
});

test('a new point rewrites only the last page', () => {
  const app = recording(FIXES.slice(0, 64));
  const before = app.effects('Storage.write').length;
  app.emit('Geolocation.changes', { ok: true, value: FIXES[64] });
  const writes = app
    .effects('Storage.write')
    .slice(before)
    .flatMap(({ args }) => args.writes);
  expect(writes.map(({ key }) => key)).toEqual(['geo-tracker:page/5785778']);
});

test('storage that never answers does not hold up recording for long', () => {
  const app = open({ hold: ['Storage.read'] });
  expect(app.find('Record').disabled).toBe(true);
  app.advance(seconds(10));
  expect(remark(app)).toContain('could not be read');
  app.click('Record');
  expect(app.has('Stop')).toBe(true);
});

describe.each([
  ['cut short', '{"version":1,"data":[[17', 'damaged'],
  ['off the Earth', '{"version":1,"data":[[1,91,0,null,5,true]]}', 'damaged'],
  ['from a newer version', '{"version":2,"data":{}}', 'newer version'],
])('data that is %s', (_name, text, words) => {
  test.each([
    ['geo-tracker:session', '167 m'],
    ['geo-tracker:page/5785776', '56 m'],
  ])('at %s is kept aside and reported, and the rest is shown', (key, distance) => {
    const app = open({ storage: { ...version1, [key]: text }, now: NOON + hours(1) });
    expect(app.text(ALERT)).toContain(words);
    expect(app.text('Distance')).toBe(distance);
    app.click('Record');
    walk(app, line({ start: app.now }));
    app.click('Stop');
    app.click('Discard');
    app.click('Delete for good');
    expect([...app.storage.entries.values()]).toContain(text);
    app.click('Dismiss');
    expect(app.has(ALERT)).toBe(false);
  });
});

describe.each(['Full', 'Blocked'])('storage that is %s', (fault) => {
  test('is reported, recording goes on, and all is saved once it recovers', () => {
    const app = recording(FIXES.slice(0, 10));
    app.storage.fault = fault;
    walk(app, FIXES.slice(10, 65));
    expect(app.text(ALERT)).toContain(fault.toLowerCase());
    app.storage.fault = null;
    walk(app, FIXES.slice(65));
    app.click('Stop');
    expect(app.has(ALERT)).toBe(false);
    app.reload();
    expect(app.text('Distance')).toBe('980 m');
  });

  test('from the start can be tried again by hand, and what it held before is not lost', () => {
    const now = NOON + hours(1);
    const app = recording(line({ start: now }), { storage: version1, storageFault: fault, now });
    app.click('Stop');
    app.click('Try again');
    expect(app.has(ALERT)).toBe(true);
    app.storage.fault = null;
    app.click('Try again');
    expect(app.has(ALERT)).toBe(false);
    expect(app.text('Distance')).toBe('307 m');
    app.reload();
    expect(app.text('Distance')).toBe('307 m');
  });
});

test('a recording that began while storage was blocked is not stopped by an older session', () => {
  const now = NOON + hours(1);
  const app = recording(line({ start: now }), { storage: version1, storageFault: 'Blocked', now });
  app.storage.fault = null;
  app.click('Try again');
  expect(app.has('Stop')).toBe(true);
  app.reload();
  expect(app.has('Stop')).toBe(true);
});

describe('two tabs', () => {
  test('that both get every fix record what one would, and the clock runs once', () => {
    const alone = recording(FIXES);
    const first = recording([]);
    const second = first.openTab();
    walk([first, second], FIXES);
    for (const tab of [second, alone]) tab.click('Stop');
    for (const tab of [first, second, first.openTab()]) {
      expect(pointsIn(tab)).toEqual(pointsIn(alone));
      expect(tab.text('Time')).toBe('11:40');
      expect(tab.has('Record')).toBe(true);
    }
  });

  test('agree on one unbroken track, whichever of them gets each fix', () => {
    const fixes = withError(line({ seconds: 400, every: 5 }), { memory: 10 });
    const turns = fc.array(fc.constantFrom([0], [1], [0, 1], [1, 0]), { minLength: 1 });
    fc.assert(
      fc.property(turns, (order) => {
        const first = recording([]);
        const tabs = [first, first.openTab()];
        walk(tabs, fixes.slice(0, 2));
        fixes.slice(2).forEach((fix, index) => {
          walk(
            order[index % order.length].map((which) => tabs[which]),
            [fix],
          );
        });
        expect(pointsIn(tabs[1])).toEqual(pointsIn(first));
        expect(pointsIn(first.openTab())).toEqual(pointsIn(first));
        expect(remark(first)).toContain('in 1 segment.');
        expect(Math.abs(metresIn(first) - 560)).toBeLessThan(25);
      }),
      { seed: 1, numRuns: 15 },
    );
  });

  test('that stand still keep one point between them', () => {
    const fixes = withError(line({ speed: 0 }));
    const first = open();
    const second = first.openTab();
    walk([first, second], fixes.slice(0, 1));
    first.advance(seconds(5));
    first.click('Record');
    walk([first, second], fixes.slice(1));
    expect([first, second].map((tab) => pointsIn(tab).length)).toEqual([1, 1]);
  });

  test('go on recording when the one that began is closed', () => {
    const first = recording(FIXES.slice(0, 30));
    const second = first.openTab();
    first.stop();
    walk(second, FIXES.slice(30));
    second.click('Stop');
    expect(second.text('Distance')).toBe('980 m');
  });

  test('discard together, and the next track has nothing of the last', () => {
    const first = recording(FIXES);
    const second = first.openTab();
    first.click('Stop');
    first.click('Discard');
    first.click('Delete for good');
    expect(second.text('Distance')).toBe('0 m');
    second.click('Record');
    walk(second, line({ start: second.now }));
    second.click('Stop');
    expect(first.text('Distance')).toBe('140 m');
  });

  test('drop the question of discarding when the other records', () => {
    const first = recording(line());
    first.click('Stop');
    first.click('Discard');
    const second = first.openTab();
    second.click('Record');
    expect(first.has('Delete for good')).toBe(false);
  });
});

test('a point that is heard of just after its track was filed stays out of the next', () => {
  const app = open();
  app.storage.lag = 50;
  const other = app.openTab();
  other.click('Record');
  other.resolve('Geolocation.now', fixAt(GREENWICH, app.now));
  app.advance(50);
  app.resolve('Geolocation.now', fixAt(GREENWICH, app.now));
  app.click('Stop');
  other.click('Stop');
  other.click('New track');
  app.advance(50);
  expect([pointsIn(app), pointsIn(other)]).toEqual([[], []]);
});
