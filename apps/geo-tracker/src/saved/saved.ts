// A saved track that is open. The recording goes on behind it.
import { Icons, pushButton } from '@tea-core/ui';
import { Cmd, type Step, Storage, type Sub, Task } from 'tea-core';
import { div, type Html, p } from 'tea-core/html';
import { type Answer, confirmation } from '../controls.ts';
import { type ClickedExport, exportTrack } from '../export.ts';
import * as Figures from '../figures.ts';
import { bin } from '../icons.ts';
import * as Stores from '../storage.ts';
import { nameField, summaryPanel, type TypedName } from '../summary/panel.ts';
import type { Entry, SavedTrack } from '../track/entry.ts';
import { emptyTrack, type Track, totalsOf } from '../track/track.ts';

export interface Model {
  readonly entry: Entry;
  readonly points: Track | 'Loading' | 'Missing';
  readonly isAskingToDelete: boolean;
}

export interface Props {
  readonly units: Figures.Units;
  /** An import that storage refused can be looked at, but is not in the list. */
  readonly isListed: boolean;
}

export type Msg =
  | { readonly type: 'Loaded'; readonly track: Track | null }
  | { readonly type: 'ChangedElsewhere'; readonly entry: Entry | null }
  | { readonly type: 'ClickedClose' }
  | { readonly type: 'ClickedDelete' }
  | Answer
  | TypedName
  | ClickedExport;

export type News =
  | { readonly type: 'ClosedTrack' }
  | { readonly type: 'RenamedTrack'; readonly entry: Entry }
  | { readonly type: 'DeletedTrack'; readonly id: string };

export const load = (entry: Entry): Step<Model, Msg> => [
  { entry, points: 'Loading', isAskingToDelete: false },
  Task.attempt(Stores.loadTrack(entry.id), (result) => ({
    type: 'Loaded',
    track: result.ok ? result.value : null,
  })),
];

export const show = ({ entry, track }: SavedTrack): Step<Model, Msg> => [
  { entry, points: track, isAskingToDelete: false },
  Cmd.none,
];

export const trackOf = ({ points }: Model): Track =>
  typeof points === 'string' ? emptyTrack : points;

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Loaded':
      return [{ ...model, points: msg.track ?? 'Missing' }, Cmd.none];
    case 'ChangedElsewhere':
      return msg.entry
        ? [{ ...model, entry: msg.entry }, Cmd.none]
        : [model, Cmd.none, { type: 'ClosedTrack' }];
    case 'TypedName': {
      const entry = { ...model.entry, name: msg.name };
      return [{ ...model, entry }, Cmd.none, { type: 'RenamedTrack', entry }];
    }
    case 'ClickedExport':
      return [model, exportTrack(trackOf(model), msg, model.entry.name)];
    case 'ClickedClose':
      return [model, Cmd.none, { type: 'ClosedTrack' }];
    case 'ClickedDelete':
      return [{ ...model, isAskingToDelete: true }, Cmd.none];
    case 'KeptTrack':
      return [{ ...model, isAskingToDelete: false }, Cmd.none];
    case 'ConfirmedDelete':
      return [model, Cmd.none, { type: 'DeletedTrack', id: model.entry.id }];
  }
}

export const subscriptions = ({ entry }: Model): Sub<Msg> =>
  Storage.changes(Storage.record(Stores.entryStore, entry.id), (result) =>
    result.ok ? { type: 'ChangedElsewhere', entry: result.value } : null,
  );

export function view(model: Model, { units, isListed }: Props): Html<Msg> {
  const { entry } = model;
  const duration = entry.duration > 0 ? entry.duration : null;
  return summaryPanel<Msg>(
    {
      title: isListed ? 'Saved track' : 'Imported track',
      isLive: false,
      track: trackOf(model),
      duration,
      units,
    },
    nameField(entry.name),
    [
      div({ class: 'row controls' }, [
        pushButton(
          'Current track',
          { type: 'ClickedClose' },
          { kind: 'primary', icon: Icons.back },
        ),
        isListed && pushButton('Delete', { type: 'ClickedDelete' }, { icon: bin }),
      ]),
      p({ class: 'note', role: 'note' }, [remark(model, isListed)]),
      model.isAskingToDelete &&
        confirmation(`Delete this track of ${Figures.length(entry.distance, units)}?`),
    ],
  );
}

function remark({ points }: Model, isListed: boolean): string {
  if (points === 'Loading') return 'Loading its points…';
  if (points === 'Missing') return 'Its points could not be read from storage.';
  return `${Figures.size(totalsOf(points))}.${isListed ? '' : ' It is not saved yet.'}`;
}
