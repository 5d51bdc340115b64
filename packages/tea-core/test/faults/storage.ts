// Mistakes with storage.
import * as v from 'valibot';
import { expect } from 'vitest';
import { button } from '../../src/html/index.ts';
import { Cmd, Storage, Sub, Task } from '../../src/index.ts';
import type { Fault } from './fault.ts';

const store = Storage.define({ key: 'cups', version: 1, schema: v.number() });
const stored = (result) => ({ type: 'Stored', result });

/** Counts cups. `add` gives the Task that stores one more. */
const tally = (add, { listens = false, warns = true } = {}) => ({
  init: () => [{ cups: 0, isUnsaved: false }, Task.attempt(Storage.load(store), stored)],
  update(msg, model) {
    if (msg.type === 'Added')
      return [{ ...model, cups: model.cups + 1 }, Task.attempt(add(model.cups), stored)];
    if (msg.result.ok) return [{ cups: msg.result.value ?? 0, isUnsaved: false }, Cmd.none];
    return [{ ...model, isUnsaved: warns }, Cmd.none];
  },
  subscriptions: () => (listens ? Storage.changes(store, stored) : Sub.none),
  view: () => button({ onClick: { type: 'Added' } }, ['Add']),
});

const overwrite = (cups) => Storage.save(store, cups + 1).map(() => cups + 1);
const increase = () => Storage.update(store, (cups) => (cups ?? 0) + 1);
const cupsIn = ({ storage }) => JSON.parse(storage.entries.get('cups') ?? '{"data":0}').data;

function everyCupIsStored(app, tabs) {
  const added = tabs.flatMap(({ messages }) => messages).filter(({ type }) => type === 'Added');
  expect(cupsIn(app)).toBe(added.length);
}

export const storageFaults: Fault[] = [
  {
    name: "a tab overwrites another's change",
    shortest: 3,
    program: (isFaulty) => tally(isFaulty ? overwrite : increase),
    options: { atRest: everyCupIsStored },
  },
  {
    name: "a tab that listens overwrites another's change before it hears of it",
    shortest: 4,
    program: (isFaulty) => tally(isFaulty ? overwrite : increase, { listens: true }),
    options: {
      // A save that would change nothing is not written, so each click must lead to a write.
      atRest(app) {
        const written = app.effects('Storage.write').map(({ args }) => args.writes[0].text);
        const clicks = app.messages.filter(({ type }) => type === 'Added');
        expect(written).toHaveLength(clicks.length);
      },
    },
  },
  {
    name: 'full storage loses a change in silence',
    shortest: 2,
    program: (isFaulty) => tally(overwrite, { warns: !isFaulty }),
    options: {
      mishaps: ['fullStorage', 'reload', 'clockJump'],
      atRest: (app) => expect(app.model.isUnsaved).toBe(app.model.cups !== cupsIn(app)),
    },
  },
];
