// The words for what can go wrong around the code, as opposed to in it.
import { type Explanation, explainStorageError } from '@tea-core/ui';
import type { StorageError } from 'tea-core';
import { TOO_LARGE } from './code.ts';
import type { LinkError } from './link.ts';
import type { Findings } from './model.ts';

export const EDITOR_DID_NOT_LOAD: Explanation = {
  title: 'The editor did not load',
  text: 'Check your connection, and reload the page. Your edit is kept.',
};

export const CHECKER_DID_NOT_LOAD: Explanation = {
  title: 'The type checker did not load',
  text: 'The code still runs, but its types are not checked. The next edit tries again.',
};

export const TOO_LONG_TO_SHARE: Explanation = {
  title: 'This is too long to share',
  text: TOO_LARGE,
};

export const explainStorage = (error: StorageError): Explanation =>
  explainStorageError(error, 'your edit');

const explainLink = (error: LinkError): Explanation => ({
  title: 'The code in this link cannot be opened',
  text: error === 'TooLarge' ? TOO_LARGE : 'It may have been cut short. Ask for the link again.',
});

export function problemAtStart(
  stored: Findings['stored'],
  shared: Findings['shared'],
): Explanation | null {
  if (shared && !shared.ok) return explainLink(shared.error);
  // Blocked storage matters only to a visitor who edits, and the first save will report it.
  return stored.ok || stored.error.type === 'Blocked' ? null : explainStorage(stored.error);
}
