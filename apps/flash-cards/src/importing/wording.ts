import { type Explanation, explainHttpError } from '@tea-core/ui';
import type { HttpError } from 'tea-core';
import { LARGEST_PACKAGE } from '../media/limits.ts';
import { megabytes, UNREADABLE } from '../wording.ts';
import { fileNameOf, type LoadProblem, type Origin } from './loading.ts';
import { maximumBytes } from './reader/reading.ts';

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
    case 'PackageTooLarge':
      return {
        title: `${name} is too large`,
        text: `The limit for an Anki package is ${megabytes(LARGEST_PACKAGE)}. In Anki, export fewer decks at a time, or leave out the media.`,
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
