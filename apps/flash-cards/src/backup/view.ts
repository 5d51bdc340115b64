import { type Explanation, field, Icons, notice, panel, pushButton } from '@tea-core/ui';
import { type Html, input, lazy } from 'tea-core/html';
import type { Library } from '../library.ts';
import { LARGEST_BACKUP, LARGEST_BACKUP_ARCHIVE } from '../media/limits.ts';
import type { Pack } from '../media/pack.ts';
import {
  counted,
  dateAndTime,
  megabytes,
  NO_ROOM_FOR_MEDIA,
  type Region,
  UNREADABLE,
} from '../wording.ts';
import { progressBar, working } from '../working.ts';
import type { Model, Msg, Props } from './backup.ts';
import { type Backup, type BackupProblem, countSetBack } from './file.ts';

export const view = (model: Model, props: Props): Html<Msg> =>
  panel<Msg>(
    {
      title: 'Keep it safe',
      actions: [
        pushButton(
          'Back up',
          { type: 'ClickedBackUp' },
          { icon: Icons.download, disabled: props.library.decks.size === 0 },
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
          input({ ...tied, type: 'file', onFiles: ([file]) => ({ type: 'ChoseFile', file }) }),
      ),
      outcome(model, props),
    ],
  );

const DOING = {
  Writing: 'Writing the backup…',
  Reading: 'Reading the backup…',
  Restoring: 'Restoring…',
};

function outcome(model: Model, { library, region }: Props): Html<Msg> | null {
  switch (model.type) {
    case 'Idle':
      return null;
    case 'Writing':
    case 'Reading':
    case 'Restoring':
      return model.fraction === null
        ? working(DOING[model.type])
        : progressBar(DOING[model.type], model.fraction);
    case 'Failed':
      return notice('error', explainBackupProblem(model.problem));
    case 'Confirming':
      return lazy(question, [model.backup, model.media, library, region]);
    case 'Restored':
      return notice('good', { title: 'The backup is restored' });
  }
}

function question(backup: Backup, media: Pack, library: Library, region: Region): Html<Msg> {
  const cards = backup.decks.reduce((sum, deck) => sum + deck.cards.length, 0);
  const setBack = countSetBack(library, backup);
  const sentences = [
    `It has ${counted(cards, 'card')} in ${counted(backup.decks.length, 'deck')}${media.files.length > 0 ? `, with ${counted(media.files.length, 'media file')}` : ''}.`,
    'They go back to how they were then, and all others stay.',
    setBack > 0 ? `Later reviews of ${counted(setBack, 'card')} will be lost.` : '',
  ];
  return notice<Msg>(
    setBack > 0 ? 'warning' : 'info',
    {
      title: `Restore the backup of ${dateAndTime(Date.parse(backup.savedAt), region)}?`,
      text: sentences.join(' ').trim(),
    },
    [
      pushButton(
        'Restore',
        { type: 'ConfirmedRestore', backup, media },
        { id: 'restore', kind: 'primary' },
      ),
      pushButton('Not now', { type: 'CancelledRestore' }),
    ],
  );
}

function explainBackupProblem(problem: BackupProblem): Explanation {
  const unchanged = 'Nothing has been changed.';
  const limit = `${megabytes(LARGEST_BACKUP)}, or ${megabytes(LARGEST_BACKUP_ARCHIVE)} with media`;
  switch (problem.type) {
    case 'TooLarge':
      return {
        title: 'That file is too large to be a backup',
        text: `No backup is over ${limit}. ${unchanged}`,
      };
    case 'TooMuchToWrite':
      return {
        title: 'There is too much for one backup',
        text: `It would be over ${limit}, which could not be restored. Remove a deck that you no longer need.`,
      };
    case 'Unreadable':
      return UNREADABLE;
    case 'NotABackup':
      return {
        title: 'That file is not a backup from this app',
        text: `${unchanged} If it is a deck, choose it under “Import deck”.`,
      };
    case 'NoRoomForMedia':
      return NO_ROOM_FOR_MEDIA;
    case 'Crashed':
      return {
        title: 'Could not finish with the backup’s media',
        text: `${unchanged} Reload the page, and try again.`,
      };
    case 'NotStored':
      return { title: 'The backup could not be stored', text: unchanged };
    case 'Newer':
      return {
        title: 'A newer version of this app made that backup',
        text: `Its format is version ${problem.version}. Reload to update the app. ${unchanged}`,
      };
    case 'Damaged': {
      const flaw = problem.path
        ? `“${problem.path}” is missing or wrong.`
        : 'It is cut short or garbled.';
      return { title: 'That backup is damaged', text: `${flaw} ${unchanged} Try another copy.` };
    }
  }
}
