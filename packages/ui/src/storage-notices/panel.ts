// The foot of the page: whether the browser keeps the app's data, and what has been kept aside.
import type { KeptAside } from 'tea-core';
import { aside, button, div, type Html, input, li, p, span, strong, ul } from 'tea-core/html';
import { field, pushButton } from '../controls.ts';
import { icon } from '../icon.ts';
import { download, warning } from '../icons.ts';
import { panel } from '../page.ts';
import { type Model, type Msg, PANEL_BUTTON, type RecoveryError } from './notices.ts';
import { type StorageOptions, subjectOf } from './options.ts';

export function footView(model: Model, options: StorageOptions): Html<Msg> {
  const count = model.keptAside.length;
  if (!options.backUp && count === 0 && !model.isPanelOpen) return div({ hidden: true });

  return aside({ class: 'storage-foot', 'aria-label': 'Browser storage' }, [
    model.persistence === 'Refused' &&
      p({ class: 'storage-advice note' }, [
        icon(warning),
        `This browser may delete what is saved here, if it runs short of room or you stay away for a week. ${options.backUp}`,
      ]),
    button(
      {
        type: 'button',
        id: PANEL_BUTTON,
        class: 'storage-toggle note',
        'aria-expanded': model.isPanelOpen,
        onClick: { type: 'ToggledPanel' },
      },
      [count > 0 ? `Stored data: ${entries(count)} kept aside` : 'Stored data'],
    ),
    model.isPanelOpen && keptAsidePanel(model, options),
  ]);
}

export const saveButton: Html<Msg> = pushButton(
  'Save to a file',
  { type: 'ClickedSaveToFile' },
  { icon: download },
);

const entries = (count: number): string =>
  count === 1 ? '1 entry' : `${count.toLocaleString('en')} entries`;

function keptAsidePanel(model: Model, options: StorageOptions): Html<Msg> {
  const { keptAside, recoveryError } = model;
  return panel<Msg>({ title: 'Kept-aside data' }, [
    p({ class: 'note' }, [
      'Data that this app cannot read is never overwritten. It is kept aside, so that you can save it, mend it and put it back. What it replaces is then kept aside in its turn.',
    ]),
    keptAside.length === 0
      ? p({}, ['Nothing is kept aside.'])
      : div({ class: 'stack' }, [
          ul({ class: 'storage-list' }, groupsOf(keptAside, options).map(groupView)),
          div({ class: 'row' }, [
            saveButton,
            model.isInFile &&
              pushButton('Delete from this browser', { type: 'ClickedDelete' }, { kind: 'danger' }),
          ]),
        ]),
    div({ 'aria-live': 'polite' }, [
      field(
        {
          id: 'kept-aside-file',
          label: 'Put back from a file',
          error: recoveryError && `Nothing was put back. ${explain(recoveryError)}`,
        },
        (tied) =>
          input({
            ...tied,
            type: 'file',
            accept: '.json,application/json',
            onFiles: ([file]) => ({ type: 'ChoseFile', file }),
          }),
      ),
    ]),
  ]);
}

/** Entries about one subject that are all in one state. */
interface Group {
  readonly subject: string;
  readonly state: keyof typeof STATES;
  readonly copies: KeptAside.Copy[];
}

const STATES = {
  Unreadable: 'damaged',
  Newer: 'saved by a newer version of this app',
  Readable: 'can be read',
};

function groupsOf(keptAside: readonly KeptAside.Entry[], options: StorageOptions): Group[] {
  const groups: Group[] = [];
  for (const entry of keptAside) {
    const subject = subjectOf(options, entry.key);
    const state = entry.flaw?.type ?? 'Readable';
    const group = groups.find((other) => other.subject === subject && other.state === state);
    if (group) group.copies.push(entry);
    else groups.push({ subject, state, copies: [entry] });
  }
  return groups;
}

const groupView = ({ subject, state, copies }: Group): Html<Msg> =>
  li({ class: 'row spread' }, [
    span({}, [
      strong({}, [subject.charAt(0).toUpperCase() + subject.slice(1)]),
      span({ class: 'muted' }, [` · ${entries(copies.length)}, ${STATES[state]}`]),
    ]),
    state === 'Readable' && pushButton(`Put back ${subject}`, { type: 'ClickedPutBack', copies }),
  ]);

function explain(error: RecoveryError): string {
  switch (error.type) {
    case 'Full':
      return 'This browser’s storage is full.';
    case 'Blocked':
      return 'This browser’s storage is blocked.';
    case 'TooLarge':
      return `The file is larger than ${error.maxBytes / 1e6} MB.`;
    case 'WrongFormat':
      return 'That is not a file of kept-aside data.';
    case 'UnknownKey':
      return `“${error.key}” belongs to another app.`;
    case 'Newer':
      return `“${error.key}” needs a newer version of this app.`;
    case 'Unreadable':
      return 'key' in error
        ? `“${error.key}” is still damaged. ${error.reason}`
        : 'The file could not be read.';
  }
}
