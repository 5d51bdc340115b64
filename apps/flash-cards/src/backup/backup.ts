// Saving the whole library as a file, and restoring it from one.
import { Cmd, Files, type Now, type Result, Step, Task } from 'tea-core';
import { filesOf } from '../deck.ts';
import { focus } from '../focus.ts';
import { allCards, type Changes, type Library } from '../library.ts';
import { inWorker, type JobEvent } from '../media/job.ts';
import { LARGEST_BACKUP, LARGEST_BACKUP_ARCHIVE } from '../media/limits.ts';
import { emptyPack, type Pack, startsLikeZip } from '../media/pack.ts';
import { removeMedia, type Saving, saveMedia } from '../media/store.ts';
import { saveChanges } from '../storage.ts';
import type { Region } from '../wording.ts';
import type { Unpacked } from './archive.ts';
import { type Backup, type BackupProblem, readBackup, restoration, writeBackup } from './file.ts';
import type { Request } from './worker.ts';

export type Model =
  | { readonly type: 'Idle' }
  /** Only an archive with media takes long enough to say how far it has got. */
  | { readonly type: 'Writing' | 'Reading' | 'Restoring'; readonly fraction: number | null }
  | { readonly type: 'Failed'; readonly problem: BackupProblem }
  | { readonly type: 'Confirming'; readonly backup: Backup; readonly media: Pack }
  | { readonly type: 'Restored' };

export interface Props {
  readonly library: Library;
  readonly region: Region;
}

export type Msg =
  | { readonly type: 'ClickedBackUp' }
  | { readonly type: 'Packed'; readonly name: string; readonly event: JobEvent<Blob | null> }
  | { readonly type: 'ChoseFile'; readonly file: File }
  | {
      readonly type: 'GotBytes';
      readonly file: File;
      readonly result: Result<Uint8Array, BackupProblem>;
    }
  | { readonly type: 'Unpacked'; readonly event: JobEvent<Unpacked> }
  | { readonly type: 'ConfirmedRestore'; readonly backup: Backup; readonly media: Pack }
  | { readonly type: 'CancelledRestore' }
  | { readonly type: 'SavedMedia'; readonly backup: Backup; readonly event: Saving }
  | { readonly type: 'SavedRestore'; readonly result: Result<Changes, unknown> };

export type News = { readonly type: 'Restored'; readonly changes: Changes };

export const idle: Model = { type: 'Idle' };

export function update(msg: Msg, model: Model, props: Props & Now): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'ClickedBackUp':
      return download(model, props, props.now);

    case 'Packed':
      return follow('Writing', msg.event, (content) =>
        content
          ? [idle, Files.download({ name: msg.name, type: 'application/zip', content })]
          : fail({ type: 'TooMuchToWrite' }),
      );

    case 'ChoseFile':
      return read(msg.file);

    case 'GotBytes':
      if (!msg.result.ok) return fail(msg.result.error);
      return startsLikeZip(msg.result.value) ? unpack(msg.file) : ask(msg.result.value, emptyPack);

    case 'Unpacked':
      return follow('Reading', msg.event, (outcome) =>
        outcome.type === 'Unpacked' ? ask(outcome.json, outcome.media) : fail(outcome),
      );

    case 'CancelledRestore':
      return [idle, focus('backup-file')];

    case 'ConfirmedRestore':
      return Step.also(restore(props.library, msg.backup, msg.media), focus('backup-file'));

    case 'SavedMedia':
      if (msg.event.type === 'Crashed') return fail({ type: 'NoRoomForMedia' });
      return follow('Restoring', msg.event, (added) =>
        restoreCards(props.library, msg.backup, added),
      );

    // The parent hears of a restore only once it is stored, so it happens whole or not at all.
    case 'SavedRestore':
      return msg.result.ok
        ? [{ type: 'Restored' }, Cmd.none, { type: 'Restored', changes: msg.result.value }]
        : fail({ type: 'NotStored' });
  }
}

const fail = (problem: BackupProblem): Step<Model, Msg> => [{ type: 'Failed', problem }, Cmd.none];

function follow<Outcome>(
  type: 'Writing' | 'Reading' | 'Restoring',
  event: JobEvent<Outcome>,
  finish: (outcome: Outcome) => Step<Model, Msg>,
): Step<Model, Msg> {
  if (event.type === 'Advanced') return [{ type, fraction: event.fraction }, Cmd.none];
  return event.type === 'Finished' ? finish(event.outcome) : fail({ type: 'Crashed' });
}

const startWorker = (): Worker =>
  new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });

const askWorker = <Outcome>(request: Request, toMsg: (event: JobEvent<Outcome>) => Msg): Cmd<Msg> =>
  Cmd.latest(
    request.type,
    Cmd.map(
      Cmd.fromObservable(`Backup.${request.type}`, () => inWorker<Outcome>(startWorker, request)),
      toMsg,
    ),
  );

export function download(model: Model, { library, region }: Props, now: number): Step<Model, Msg> {
  const written = writeBackup(library, now);
  if (!written.ok) return fail(written.error);
  // Swedish dates are written year first, so the files sort by day.
  const name = `flash-cards-${new Date(now).toLocaleDateString('sv', { timeZone: region.timeZone })}`;
  const json = written.value;
  const files = filesOf(allCards(library));
  if (files.length === 0) {
    return [
      model,
      Files.download({ name: `${name}.json`, type: 'application/json', content: json }),
    ];
  }
  return [
    { type: 'Writing', fraction: 0 },
    askWorker<Blob | null>({ type: 'Write', json, files }, (event) => ({
      type: 'Packed',
      name: `${name}.zip`,
      event,
    })),
  ];
}

function read(file: File): Step<Model, Msg> {
  if (/\.zip$/i.test(file.name) && file.size <= LARGEST_BACKUP_ARCHIVE) return unpack(file);
  const reading = Files.readBytes(file, { maxBytes: LARGEST_BACKUP }).mapError(
    ({ type }): BackupProblem => ({ type }),
  );
  return [
    { type: 'Reading', fraction: null },
    Cmd.latest(
      'Read',
      Task.attempt(reading, (result) => ({ type: 'GotBytes', file, result })),
    ),
  ];
}

const unpack = (file: File): Step<Model, Msg> => [
  { type: 'Reading', fraction: 0 },
  askWorker<Unpacked>({ type: 'Read', file }, (event) => ({ type: 'Unpacked', event })),
];

function ask(json: Uint8Array, media: Pack): Step<Model, Msg> {
  const result = readBackup(json);
  return result.ok
    ? [{ type: 'Confirming', backup: result.value, media }, focus('restore')]
    : fail(result.error);
}

/** The media are stored first, so that no card is ever stored without them. */
function restore(library: Library, backup: Backup, media: Pack): Step<Model, Msg> {
  if (media.files.length === 0) return restoreCards(library, backup, []);
  const files = filesOf(backup.decks.flatMap((deck) => deck.cards));
  return [
    { type: 'Restoring', fraction: 0 },
    saveMedia(media, files, (event) => ({ type: 'SavedMedia', backup, event })),
  ];
}

function restoreCards(
  library: Library,
  backup: Backup,
  addedFiles: readonly string[],
): Step<Model, Msg> {
  const changes = restoration(library, backup);
  const saving = saveChanges(changes)
    .map(() => changes)
    .onError((error) => removeMedia(addedFiles).andThen(() => Task.fail(error)));
  return [
    { type: 'Restoring', fraction: null },
    Task.attempt(saving, (result) => ({ type: 'SavedRestore', result })),
  ];
}
