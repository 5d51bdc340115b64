import { type Explanation, explainHttpError } from '@tea-core/ui';
import type { HttpError } from 'tea-core';
import { type BackupProblem, LARGEST_BACKUP } from '../backup.ts';
import { maximumBytes } from '../importing/reader/reading.ts';
import { fileNameOf, type LoadProblem, type Origin } from '../loading.ts';
import type { Flags } from '../model.ts';

export const number = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export const dateAndTime = (moment: number, { locale, timeZone }: Flags): string =>
  new Date(moment).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });

const megabytes = (bytes: number): string => `${bytes / 1024 / 1024} MB`;

const UNREADABLE: Explanation = {
  title: 'Could not open the file',
  text: 'It may have been moved or changed since you chose it. Choose it again.',
};

export function explainLoadProblem(problem: LoadProblem, origin: Origin): Explanation {
  const name = `“${fileNameOf(origin)}”`;
  switch (problem.type) {
    case 'Http': {
      const { title, text } = explainRequest(problem.error);
      // A linked address is in no field, so nothing else shows what was asked for.
      const isUnseen = origin.type === 'Linked' && problem.error.type !== 'BadUrl';
      return { title, text: isUnseen ? `${text} The address is “${origin.address}”.` : text };
    }
    case 'TooLarge':
      return {
        title: `${name} is too large`,
        text: `The limit is ${megabytes(maximumBytes)}. Split it and import the parts one by one.`,
      };
    case 'Unreadable':
      return UNREADABLE;
    case 'IsBackup':
      return {
        title: `${name} is a backup, not a deck`,
        text: 'Choose it under “Restore a backup”, which brings back its progress too.',
      };
    case 'NoReader':
      return {
        title: 'Could not load the part of this app that reads decks',
        text: 'Check your connection, and then reload the page.',
      };
    case 'Refused':
      return { title: `Could not read ${name} as a deck`, text: problem.refusal.message };
  }
}

function explainRequest(error: HttpError): Explanation {
  if (error.type === 'NetworkError') {
    return {
      title: 'Could not reach the deck’s server',
      text: 'The network may be down, or that site may not let other pages read its files. If so, download the deck and import the file.',
    };
  }
  return explainHttpError(error, 'The deck’s server');
}

export function explainBackupProblem(problem: BackupProblem): Explanation {
  const unchanged = 'Nothing has been changed.';
  switch (problem.type) {
    case 'TooLarge':
      return {
        title: 'That file is too large to be a backup',
        text: `No backup is over ${megabytes(LARGEST_BACKUP)}. ${unchanged}`,
      };
    case 'TooMuchToWrite':
      return {
        title: 'There is too much for one backup',
        text: `It would be over ${megabytes(LARGEST_BACKUP)}, which could not be restored. Remove a deck that you no longer need.`,
      };
    case 'Unreadable':
      return UNREADABLE;
    case 'NotABackup':
      return {
        title: 'That file is not a backup from this app',
        text: `${unchanged} If it is a deck, choose it under “Import deck”.`,
      };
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
