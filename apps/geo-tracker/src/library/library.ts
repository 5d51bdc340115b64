// The list of saved tracks.
import { Cmd, Step, Storage, type Sub, Task } from 'tea-core';
import { button, type Html, lazy, li, p, span, strong, ul } from 'tea-core/html';
import * as Figures from '../figures.ts';
import * as Stores from '../storage.ts';
import type { Entry, SavedTrack } from '../track/entry.ts';

export interface Model {
  /** The newest first. */
  readonly entries: readonly Entry[];
  /** Imports that storage refused, which wait for the user to try again. */
  readonly refused: readonly SavedTrack[];
}

export interface Props extends Figures.Conventions {
  readonly openId: string | null;
}

/** Entries by id. `null` stands for one that has gone. */
type Changes = readonly (readonly [id: string, entry: Entry | null])[];

export type Msg =
  | { readonly type: 'Changed'; readonly changes: Changes }
  | { readonly type: 'Refused'; readonly tracks: readonly SavedTrack[] }
  | { readonly type: 'ClickedEntry'; readonly entry: Entry };

export type News = { readonly type: 'ChoseTrack'; readonly entry: Entry };

const changed = (changes: Changes): Msg => ({ type: 'Changed', changes });

export const load = (model: Model): Step<Model, Msg> => [
  model,
  Task.attempt(Storage.loadRecords(Stores.entryStore), (result) =>
    result.ok ? changed([...result.value.records]) : null,
  ),
];

export const empty: Model = { entries: [], refused: [] };

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Changed':
      return [apply(model, msg.changes), Cmd.none];
    case 'Refused':
      return [{ ...model, refused: [...model.refused, ...msg.tracks] }, Cmd.none];
    case 'ClickedEntry':
      return [model, Cmd.none, { type: 'ChoseTrack', entry: msg.entry }];
  }
}

export const list = (model: Model, entry: Entry): Step<Model, Msg> => [
  apply(model, [[entry.id, entry]]),
  Cmd.none,
];

/** A track is listed only once it is stored, so that the list never promises what it cannot open. */
export function add(model: Model, tracks: readonly SavedTrack[]): Step<Model, Msg> {
  const saving = Task.perform(Stores.saveTracks(tracks), (isSaved) =>
    isSaved ? changed(tracks.map(({ entry }) => [entry.id, entry])) : { type: 'Refused', tracks },
  );
  return [model, Cmd.queue('storage', saving)];
}

export const saveAgain = (model: Model): Step<Model, Msg> =>
  Step.andThen(add({ ...model, refused: [] }, model.refused), load);

export const rename = (model: Model, entry: Entry): Step<Model, Msg> => [
  { ...model, entries: model.entries.map((each) => (each.id === entry.id ? entry : each)) },
  Cmd.queue('storage', Task.ignore(Stores.rename(entry))),
];

export function remove(model: Model, id: string): Step<Model, Msg> {
  const removal = Task.perform(Stores.removeTrack(id), (isGone) =>
    isGone ? changed([[id, null]]) : null,
  );
  return [model, Cmd.queue('storage', removal)];
}

function apply(model: Model, changes: Changes): Model {
  const byId = new Map([...model.entries.map((entry) => [entry.id, entry] as const), ...changes]);
  const kept = [...byId.values()].filter((entry) => entry !== null);
  return {
    ...model,
    entries: kept.sort((a, b) => b.addedAt - a.addedAt || (a.id < b.id ? -1 : 1)),
  };
}

export const subscriptions = (): Sub<Msg> =>
  Storage.recordChanges(Stores.entryStore, ({ records }) => changed([...records]));

export const view = ({ entries }: Model, { openId, units, timeZone }: Props): Html<Msg> =>
  entries.length === 0
    ? p({ class: 'note' }, [
        'None yet. “New track” saves the current one here, and starts another.',
      ])
    : ul(
        { class: 'track-list', 'aria-label': 'Saved tracks' },
        entries.map((entry) => lazy(row, [entry, entry.id === openId, units, timeZone], entry.id)),
      );

function row(entry: Entry, isOpen: boolean, units: Figures.Units, timeZone: string): Html<Msg> {
  const { name, startedAt, distance } = entry;
  return li({}, [
    button(
      { type: 'button', 'aria-current': isOpen || null, onClick: { type: 'ClickedEntry', entry } },
      [
        strong({}, [name.trim() || 'Unnamed track']),
        ' ',
        span({ class: 'note' }, [
          startedAt === null ? 'No date' : Figures.date(startedAt, timeZone),
        ]),
        ' ',
        span({ class: 'track-length' }, [Figures.length(distance, units)]),
      ],
    ),
  ]);
}
