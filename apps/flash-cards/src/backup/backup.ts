// Saving the whole library as a file, and restoring it from one.
import { Cmd, Files, type Now, type Result, type Step, Task } from 'tea-core';
import { focus } from '../focus.ts';
import type { Changes, Library } from '../library.ts';
import { saveChanges } from '../storage.ts';
import type { Region } from '../wording.ts';
import {
  type Backup,
  type BackupProblem,
  LARGEST_BACKUP,
  readBackup,
  restoration,
  writeBackup,
} from './file.ts';

export type Model =
  | { readonly type: 'Idle' }
  | { readonly type: 'Reading' }
  | { readonly type: 'Failed'; readonly problem: BackupProblem }
  | { readonly type: 'Confirming'; readonly backup: Backup }
  | { readonly type: 'Restoring' }
  | { readonly type: 'Restored' };

export interface Props {
  readonly library: Library;
  readonly region: Region;
}

export type Msg =
  | { readonly type: 'ClickedBackUp' }
  | { readonly type: 'ChoseFile'; readonly file: File }
  | { readonly type: 'GotBackup'; readonly result: Result<Backup, BackupProblem> }
  | { readonly type: 'ConfirmedRestore'; readonly backup: Backup }
  | { readonly type: 'CancelledRestore' }
  | { readonly type: 'SavedRestore'; readonly result: Result<Changes, unknown> };

export type News = { readonly type: 'Restored'; readonly changes: Changes };

export const idle: Model = { type: 'Idle' };

export function update(msg: Msg, model: Model, props: Props & Now): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'ClickedBackUp':
      return download(model, props, props.now);

    case 'ChoseFile': {
      const reading = Task.attempt(read(msg.file), (result) => ({ type: 'GotBackup', result }));
      return [{ type: 'Reading' }, Cmd.latest('read', reading)];
    }

    case 'GotBackup':
      return msg.result.ok
        ? [{ type: 'Confirming', backup: msg.result.value }, focus('restore')]
        : [{ type: 'Failed', problem: msg.result.error }, Cmd.none];

    case 'CancelledRestore':
      return [idle, focus('backup-file')];

    case 'ConfirmedRestore': {
      const changes = restoration(props.library, msg.backup);
      const saving = saveChanges(changes).map(() => changes);
      const saved = Task.attempt(saving, (result) => ({ type: 'SavedRestore', result }));
      return [{ type: 'Restoring' }, Cmd.batch([saved, focus('backup-file')])];
    }

    // The parent hears of a restore only once it is stored, so it happens whole or not at all.
    case 'SavedRestore':
      return msg.result.ok
        ? [{ type: 'Restored' }, Cmd.none, { type: 'Restored', changes: msg.result.value }]
        : [{ type: 'Failed', problem: { type: 'NotStored' } }, Cmd.none];
  }
}

export function download(model: Model, { library, region }: Props, now: number): Step<Model, Msg> {
  const written = writeBackup(library, now);
  if (!written.ok) return [{ type: 'Failed', problem: written.error }, Cmd.none];
  // Swedish dates are written year first, so the files sort by day.
  const day = new Date(now).toLocaleDateString('sv', { timeZone: region.timeZone });
  const name = `flash-cards-${day}.json`;
  return [model, Files.download({ name, type: 'application/json', content: written.value })];
}

const read = (file: File): Task<Backup, BackupProblem> =>
  Files.readBytes(file, { maxBytes: LARGEST_BACKUP })
    .mapError(({ type }): BackupProblem => ({ type }))
    .andThen((bytes) => Task.fromResult(readBackup(bytes)));
