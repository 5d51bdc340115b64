import fc from 'fast-check';
import { hours, minutes, seconds } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import version1 from './fixtures/storage-v1.json';
import { open } from './test-support.ts';
import * as Laps from './timing/laps.ts';

const totals = (app) => Laps.rows(app.model.stopwatch.laps).map(({ total }) => total);
const alerts = (app) => app.findAll({ role: 'alert' }).map(({ text }) => text);
const keys = (app, prefix) =>
  [...app.storage.entries.keys()].filter((key) => key.startsWith(prefix));

function storedLaps(count) {
  const entries = Array.from({ length: count }, (_, index) => {
    const data = { run: 1735732500000, serial: index + 1, total: (index + 1) * 10 };
    const key = `stopwatch:laps/${data.run}-${data.serial}-${data.total}`;
    return [key, JSON.stringify({ version: 1, data })];
  });
  return Object.fromEntries(entries);
}

describe('between visits', () => {
  test('version 1 is read', () => {
    const app = open({ storage: version1 });
    expect(app.text('Elapsed')).toBe('05:00.00');
    expect(totals(app)).toEqual([61_230, 120_000]);
    expect(app.text('Current time')).toMatch(/^12:00:00\spm$/);
    expect(app.has('Remove Mumbai')).toBe(true);
    expect(alerts(app)).toEqual([]);
  });

  test('time away counts if it was running, and not if it was paused', () => {
    const app = open();
    app.click('Start');
    app.reload({ away: hours(12) });
    app.click('Pause');
    app.reload({ away: hours(12) });
    expect(app.text('Elapsed')).toBe('12:00:00.00');
  });

  test('a clock set back while the page was closed takes nothing away, in any tab', () => {
    const app = open({ storage: version1, now: Date.parse('2020-01-01T00:00Z') });
    expect(app.text('Elapsed')).toBe('03:20.00');
    app.jumpClock(seconds(10));
    expect(app.openTab().text('Elapsed')).toBe('03:30.00');
  });

  test('a reset leaves no lap behind', () => {
    const app = open({ storage: version1 });
    app.click('Reset');
    expect(keys(app, 'stopwatch:laps')).toEqual([]);
    app.reload({ away: minutes(1) });
    expect(app.text('Elapsed')).toBe('00:00.00');
  });

  test('the last lap allowed is one small write, and the next is refused', () => {
    const app = open({ storage: storedLaps(Laps.MOST - 1) });
    app.click('Start');
    const storageEffects = () =>
      app.effects().filter(({ name }) => /Storage.(read|write)/.test(name));
    const before = storageEffects().length;
    app.press('l');
    app.press('l');
    const [read, write, ...others] = storageEffects().slice(before);
    expect([read.args.keys.length, write.args.writes.length, others]).toEqual([1, 1, []]);
    expect(totals(app)).toHaveLength(Laps.MOST);
    expect(app.has({ role: 'paragraph', text: 'The list is full, at 20,000 laps' })).toBe(true);
  });
});

describe('two tabs', () => {
  /** Such tabs do not hear of each other's writes, so their presses cross. */
  const outOfTouch = { hold: ['Storage.changes'] };

  function lookAgain(tab) {
    tab.setVisible(false);
    tab.setVisible(true);
  }

  test.each([
    ['hear of each other', {}],
    ['are out of touch until they are shown again', outOfTouch],
  ])('that %s agree, and so does a third, after any presses', (_, options) => {
    const step = fc.record({
      tab: fc.nat(1),
      key: fc.constantFrom('s', 'l', 'l', 'l', 'r', 'Ctrl+z'),
      gap: fc.integer({ min: 10, max: 5000 }),
      shownAgain: fc.boolean(),
    });
    const property = fc.property(fc.array(step, { maxLength: 20, size: 'max' }), (steps) => {
      const first = open(options);
      const tabs = [first, first.openTab()];
      for (const { tab, key, gap, shownAgain } of steps) {
        first.jumpClock(gap);
        if (shownAgain) lookAgain(tabs[tab]);
        tabs[tab].press(key);
      }
      const [one, other, third] = [...tabs, first.openTab()].map((tab) => {
        if (options === outOfTouch) lookAgain(tab);
        tab.send({ type: 'Ticked', now: first.now });
        return tab.model.stopwatch;
      });
      expect(other).toEqual(one);
      expect(third).toEqual(one);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('keep both of two laps that crossed', () => {
    const one = open(outOfTouch);
    one.click('Start');
    const other = one.openTab();
    one.jumpClock(1000);
    one.press('l');
    one.jumpClock(20);
    other.press('l');
    expect(totals(other)).toEqual([1020]);
    lookAgain(other);
    expect(totals(other)).toEqual([1000, 1020]);
  });

  test('keep both of two changes to the clocks that crossed', () => {
    const one = open(outOfTouch);
    const other = one.openTab();
    one.click('Remove Tokyo');
    other.click('Remove London');
    expect(other.findAll(/^Remove/).map(({ name }) => name)).toEqual(['Remove New York']);
  });
});

describe('data that cannot be used', () => {
  const flaws = [
    ['cut short', '{"version":1,"da', 'Could not read'],
    ['of the wrong shape', '{"version":1,"data":{"run":-1}}', 'Could not read'],
    ['from a newer version', '{"version":2,"data":{}}', 'A newer version'],
  ];
  describe.each(Object.keys(version1))('%s', (key) => {
    test.each(flaws)('%s is reported and kept aside, and the rest is used', (_, text, title) => {
      const app = open({ storage: { ...version1, [key]: text } });
      expect(alerts(app)).toEqual([expect.stringContaining(title)]);
      expect(totals(app)).toHaveLength(key.includes('laps') ? 1 : 2);
      app.click('Dismiss');
      app.click('Reset');
      app.click('24-hour');
      expect(alerts(app)).toEqual([]);
      expect([...app.storage.entries.values()]).toContain(text);
    });
  });

  test('laps without their timer come back, paused at the last', () => {
    const app = open({ storage: { ...storedLaps(300), 'stopwatch:timer/pressed': 'junk' } });
    expect(app.text('Elapsed')).toBe('00:03.00');
    app.click('Start');
    app.reload({ away: 1000 });
    expect(app.text('Elapsed')).toBe('00:04.00');
    expect(totals(app)).toHaveLength(300);
  });

  test('a zone that this browser does not know is reported, and breaks nothing', () => {
    const data = { hours: null, cities: [{ name: 'Olympus', zone: 'Mars/Olympus' }] };
    const app = open({ storage: { 'stopwatch:settings': JSON.stringify({ version: 1, data }) } });
    expect(alerts(app)).toEqual([expect.stringContaining('Could not read the clocks')]);
    expect(app.has('Remove Tokyo')).toBe(true);
  });
});

test('what blocked storage held is there, not overwritten, once it is allowed again', () => {
  const app = open({ storage: version1, storageFault: 'Blocked' });
  app.storage.fault = null;
  app.click('Try again');
  expect(alerts(app)).toEqual([]);
  expect(app.text('Elapsed')).toBe('05:00.00');
  expect(totals(app)).toEqual([61_230, 120_000]);
  expect(app.has('Remove Mumbai')).toBe(true);
});

describe.each(['Full', 'Blocked'])('storage that is %s', (fault) => {
  function lapWithoutStorage() {
    const app = open({ storageFault: fault });
    app.click('Start');
    app.jumpClock(1000);
    app.press('l');
    expect(alerts(app)).toEqual([expect.stringContaining(`storage is ${fault.toLowerCase()}`)]);
    return app;
  }

  test('gets the laps that it missed with the next one that it takes', () => {
    const app = lapWithoutStorage();
    app.storage.fault = null;
    app.jumpClock(1000);
    app.press('l');
    expect(alerts(app)).toEqual([]);
    app.reload({ away: 1000 });
    expect(totals(app)).toEqual([1000, 2000]);
    expect(app.text('Elapsed')).toBe('00:03.00');
  });

  test('does not undo changes when the tab comes back, and can be tried again', () => {
    const app = open({ storage: version1 });
    app.storage.fault = fault;
    app.click('Remove Mumbai');
    app.click('Pause');
    app.setVisible(false);
    app.setVisible(true);
    app.click('Try again');
    expect(alerts(app)).toHaveLength(1);
    app.storage.fault = null;
    app.click('Try again');
    expect(alerts(app)).toEqual([]);
    app.reload({ away: 1000 });
    expect(app.has('Remove Mumbai')).toBe(false);
    expect(app.text('Elapsed')).toBe('05:00.00');
  });
});
