import { field, Icons, notice, panel, pushButton } from '@tea-core/ui';
import { type Html, input, lazy } from 'tea-core/html';
import { type Backup, countSetBack } from '../backup.ts';
import type { Library } from '../library.ts';
import type { Flags, Model, Msg } from '../model.ts';
import { working } from './importing.ts';
import { counted, dateAndTime, explainBackupProblem } from './wording.ts';

export const backupPanel = (model: Model): Html<Msg> =>
  panel<Msg>(
    {
      title: 'Keep it safe',
      actions: [
        pushButton(
          'Back up',
          { type: 'ClickedBackUp' },
          { icon: Icons.download, disabled: model.library.decks.size === 0 },
        ),
      ],
    },
    [
      field(
        {
          id: 'backup-file',
          label: 'Restore a backup',
          hint: 'Decks and progress live only in this browser.',
        },
        (tied) =>
          input({ ...tied, type: 'file', onFiles: ([file]) => ({ type: 'ChoseBackup', file }) }),
      ),
      outcome(model),
    ],
  );

function outcome({ backup, library, flags }: Model): Html<Msg> | null {
  switch (backup.type) {
    case 'Idle':
      return null;
    case 'Reading':
      return working('Reading the backup…');
    case 'Failed':
      return notice('error', explainBackupProblem(backup.problem));
    case 'Confirming':
      return lazy(question, [backup.backup, library, flags]);
    case 'Restoring':
      return working('Restoring…');
    case 'Restored':
      return notice('good', { title: 'The backup is restored' });
  }
}

function question(backup: Backup, library: Library, flags: Flags): Html<Msg> {
  const cards = backup.decks.reduce((sum, deck) => sum + deck.cards.length, 0);
  const setBack = countSetBack(library, backup);
  const sentences = [
    `It has ${counted(cards, 'card')} in ${counted(backup.decks.length, 'deck')}.`,
    'They go back to how they were then, and all others stay.',
    setBack > 0 ? `Later reviews of ${counted(setBack, 'card')} will be lost.` : '',
  ];
  return notice<Msg>(
    setBack > 0 ? 'warning' : 'info',
    {
      title: `Restore the backup of ${dateAndTime(Date.parse(backup.savedAt), flags)}?`,
      text: sentences.join(' ').trim(),
    },
    [
      pushButton('Restore', { type: 'ConfirmedRestore' }, { id: 'restore', kind: 'primary' }),
      pushButton('Not now', { type: 'CancelledRestore' }),
    ],
  );
}
