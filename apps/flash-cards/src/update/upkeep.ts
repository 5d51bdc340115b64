// Removing a deck, backing up and restoring.
import { Cmd, Files, Task, Time } from 'tea-core';
import {
  type BackupProblem,
  LARGEST_BACKUP,
  readBackup,
  restoration,
  writeBackup,
} from '../backup.ts';
import { removal } from '../library.ts';
import type { Model, UpkeepMsg } from '../model.ts';
import { deckOf, nextCard } from '../session.ts';
import { saveChanges } from '../storage.ts';
import {
  dropParameter,
  focus,
  focusStudy,
  idle,
  inTurn,
  type Next,
  store,
  withChanges,
  withProblems,
} from './steps.ts';

export function updateUpkeep(msg: UpkeepMsg, model: Model): Next {
  switch (msg.type) {
    case 'ClickedRemove':
      return [{ ...model, removing: msg.deck }, focus('keep-deck')];

    case 'CancelledRemoval':
      return [{ ...model, removing: null }, focus('remove-deck')];

    case 'ConfirmedRemoval': {
      if (model.removing === null) return [model, Cmd.none];
      const changes = removal(model.library, model.removing);
      const importing = model.importing.type === 'Added' ? idle : model.importing;
      return [
        { ...withChanges(model, changes), removing: null, importing },
        Cmd.batch([store(changes), dropParameter(model, 'deck'), focusStudy]),
      ];
    }

    case 'ClickedBackUp':
      return [model, Task.perform(Time.now, (now) => ({ type: 'GotTimeOfBackup', now }))];

    case 'GotTimeOfBackup': {
      const written = writeBackup(model.library, msg.now);
      if (!written.ok) {
        return [{ ...model, backup: { type: 'Failed', problem: written.error } }, Cmd.none];
      }
      // Swedish dates are written year first, so the files sort by day.
      const day = new Date(msg.now).toLocaleDateString('sv', { timeZone: model.flags.timeZone });
      const name = `flash-cards-${day}.json`;
      return [model, Files.download({ name, type: 'application/json', content: written.value })];
    }

    case 'ChoseBackup': {
      const reading = Files.readBytes(msg.file, { maxBytes: LARGEST_BACKUP })
        .mapError(({ type }): BackupProblem => ({ type }))
        .andThen((bytes) => Task.fromResult(readBackup(bytes)));
      return [
        { ...model, backup: { type: 'Reading' } },
        Cmd.latest(
          'backup',
          Task.attempt(reading, (result) => ({ type: 'GotBackup', result })),
        ),
      ];
    }

    case 'GotBackup':
      return msg.result.ok
        ? [{ ...model, backup: { type: 'Confirming', backup: msg.result.value } }, focus('restore')]
        : [{ ...model, backup: { type: 'Failed', problem: msg.result.error } }, Cmd.none];

    case 'CancelledRestore':
      return [{ ...model, backup: idle }, focus('backup-file')];

    case 'ConfirmedRestore': {
      if (model.backup.type !== 'Confirming') return [model, Cmd.none];
      const changes = restoration(model.library, model.backup.backup);
      const restored = withChanges(model, changes);
      const session = nextCard(restored.library, deckOf(model.session), model.now);
      const saving = Task.perform(saveChanges(changes), (problems) => ({
        type: 'SavedRestore',
        problems,
      }));
      return [
        { ...restored, session, backup: { type: 'Restoring' } },
        Cmd.batch([inTurn(saving), focus('backup-file')]),
      ];
    }

    case 'SavedRestore': {
      const warned = withProblems(model, msg.problems);
      if (model.backup.type !== 'Restoring') return [warned, Cmd.none];
      const backup = msg.problems.length > 0 ? idle : ({ type: 'Restored' } as const);
      return [{ ...warned, backup }, Cmd.none];
    }
  }
}
