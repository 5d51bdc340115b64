// Metric or imperial. The choice is stored, and other tabs follow it.
import { choice } from '@tea-core/ui';
import { Cmd, type Result, type Step, Storage, type Sub, Task } from 'tea-core';
import type { Html } from 'tea-core/html';
import type { Units } from './figures.ts';
import { unitsStore } from './storage.ts';

export type Model = Units;

export type Msg = { readonly type: 'Chose' | 'GotStored'; readonly units: Units };

const gotStored = (result: Result<Units | null, unknown>): Msg | null =>
  result.ok && result.value ? { type: 'GotStored', units: result.value } : null;

export const load = (model: Model): Step<Model, Msg> => [
  model,
  Task.attempt(Storage.load(unitsStore), gotStored),
];

export const update = ({ type, units }: Msg, _model: Model): Step<Model, Msg> => [
  units,
  type === 'Chose' ? Task.ignore(Storage.save(unitsStore, units)) : Cmd.none,
];

export const subscriptions = (): Sub<Msg> => Storage.changes(unitsStore, gotStored);

export const view = (units: Model): Html<Msg> =>
  choice<Units, Msg>({
    label: 'Units',
    hideLabel: true,
    options: [
      ['Metric', 'Kilometres'],
      ['Imperial', 'Miles'],
    ],
    value: units,
    onChoose: (units) => ({ type: 'Chose', units }),
  });
