import fc from 'fast-check';
import { Storage } from 'tea-core';
import { simulate } from 'tea-core/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as Synced from './synced.ts';

const store = Storage.define({ key: 'list', version: 1, schema: v.array(v.number()) });
const List = Synced.define(store, (list, item) => [...list, item]);

const program = {
  init: () => List.tryAgain(List.init([])),
  update(msg, model) {
    if (msg === 'TryAgain') return List.tryAgain(model);
    return typeof msg === 'number' ? List.change(model, msg) : List.update(msg, model).slice(0, 2);
  },
  subscriptions: List.subscriptions,
};

test('each change of two tabs is stored once, however slow or full storage is', () => {
  const action = fc.constantFrom('Change', 'Change', 'Write', 'Write', 'Refuse', 'Show');
  const story = fc.array(fc.tuple(fc.nat(1), action), { maxLength: 30, size: 'max' });

  /** Makes a tab's waiting write, as the browser would. */
  function write(tab) {
    const [{ key, expected, text }] = tab.pending('Storage.write')[0].args.writes;
    const unchanged = (tab.storage.entries.get(key) ?? null) === expected;
    if (unchanged) tab.storage.entries.set(key, text);
    tab.resolve('Storage.write', unchanged);
  }

  const property = fc.property(story, (steps) => {
    const first = simulate(program, { hold: ['Storage.write'] });
    const tabs = [first, first.openTab()];
    const made = [[], []];
    for (const [item, [index, what]] of steps.entries()) {
      const tab = tabs[index];
      const isWriting = tab.pending('Storage.write').length > 0;
      if (what === 'Change') {
        made[index].push(item);
        tab.send(item);
      }
      if (what === 'Show') tab.setVisible(true);
      if (what === 'Write' && isWriting) write(tab);
      if (what === 'Refuse' && isWriting) tab.reject('Storage.write', { type: 'Full' });
      expect(tab.model.value.filter((one) => made[index].includes(one))).toEqual(made[index]);
    }
    for (const tab of tabs) {
      tab.send('TryAgain');
      while (tab.pending('Storage.write').length > 0) write(tab);
    }
    const stored = first.openTab().model.value;
    expect(made.map((own) => stored.filter((one) => own.includes(one)))).toEqual(made);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});
