import { Cmd, Dom, Navigation, Sub, Task, Time } from 'tea-core';
import { apply, deckFrom, emptyLibrary } from '../library.ts';
import { type Flags, LONGEST_LEARNER_NAME, type Model, type Msg } from '../model.ts';
import { nextCard, nextDueAfter, refresh } from '../session.ts';
import { libraryChanges, load, type Stored, settingsChanges } from '../storage.ts';
import { request, updateImport } from './importing.ts';
import {
  dropParameter,
  focusStudy,
  idle,
  type Next,
  remember,
  withChanges,
  withProblems,
} from './steps.ts';
import { updateStudy } from './study.ts';
import { updateUpkeep } from './upkeep.ts';

export const init = (flags: Flags): Next => [
  {
    flags,
    href: null,
    startup: { type: 'Reading', meanwhile: [] },
    now: 0,
    name: '',
    library: emptyLibrary,
    session: { type: 'NoDeck' },
    history: [],
    removing: null,
    addressField: '',
    linked: idle,
    importing: idle,
    preview: null,
    backup: idle,
    storageProblems: [],
  },
  Task.perform(
    load.andThen((stored) => Time.now.map((now) => ({ stored, now }))),
    ({ stored, now }) => ({ type: 'GotStored', stored, now }),
  ),
];

/** Where flags and storage meet: a flag wins, and without one the app goes on where it left off. */
function start(model: Model, { settings, changes, problems }: Stored, now: number): Next {
  const { flags, startup } = model;
  const meanwhile = startup.type === 'Reading' ? startup.meanwhile : [];
  const library = [changes, ...meanwhile].reduce(apply, emptyLibrary);
  const address = flags.deck ?? (library.decks.size === 0 ? flags.bundled[0].address : null);
  // A deck that has been fetched before shows at once, and stays if the request fails.
  const deck = address === null ? settings.deck : deckFrom(library, address)?.name;

  const started: Model = {
    ...withProblems(model, problems),
    startup: { type: 'Done' },
    now,
    name: (flags.name ?? settings.name).slice(0, LONGEST_LEARNER_NAME),
    library,
    session: deck === undefined ? { type: 'NoDeck' } : nextCard(library, deck, now),
  };
  return address === null ? [started, Cmd.none] : request(started, { type: 'Linked', address });
}

export function update(msg: Msg, model: Model): Next {
  switch (msg.type) {
    case 'GotStored':
      return start(model, msg.stored, msg.now);

    case 'GotHref':
      return [{ ...model, href: msg.href }, Cmd.none];

    case 'GotTime': {
      const session = refresh(model.session, model.library, msg.now);
      return [{ ...model, now: msg.now, session }, Cmd.none];
    }

    case 'TypedName':
      return [
        { ...model, name: msg.name },
        Cmd.batch([remember({ name: msg.name }), dropParameter(model, 'name')]),
      ];

    case 'RenamedElsewhere':
      return [hasNameFlag(model) ? model : { ...model, name: msg.name }, Cmd.none];

    case 'ChangedElsewhere': {
      const { changes, problems } = msg.news;
      const warned = withProblems(model, problems);
      if (model.startup.type === 'Done') return [withChanges(warned, changes), Cmd.none];
      const meanwhile = [...model.startup.meanwhile, changes];
      return [{ ...warned, startup: { type: 'Reading', meanwhile } }, Cmd.none];
    }

    case 'FailedToStore':
      return [withProblems(model, msg.problems), Cmd.none];

    case 'DismissedStorageProblems': {
      const storageProblems = model.storageProblems.filter(({ type }) => type !== msg.kind);
      return [{ ...model, storageProblems }, focusStudy];
    }

    case 'Flipped':
    case 'Graded':
    case 'GotTimeOfGrade':
    case 'ClickedUndo':
    case 'ClickedStudyAhead':
    case 'ChoseDeck':
      return updateStudy(msg, model);

    case 'TypedAddress':
    case 'SubmittedAddress':
    case 'AskedForDeck':
    case 'GotDeck':
    case 'Corrected':
    case 'SettledDoubt':
    case 'TypedSeparator':
    case 'GotCorrection':
    case 'TypedDeckName':
    case 'AskedForSkippedRows':
    case 'ConfirmedImport':
    case 'SavedImport':
    case 'CancelledImport':
      return updateImport(msg, model);

    case 'ClickedRemove':
    case 'ConfirmedRemoval':
    case 'CancelledRemoval':
    case 'ClickedBackUp':
    case 'GotTimeOfBackup':
    case 'ChoseBackup':
    case 'GotBackup':
    case 'ConfirmedRestore':
    case 'CancelledRestore':
    case 'SavedRestore':
      return updateUpkeep(msg, model);
  }
}

/** Such a tab keeps the name in its address, whatever other tabs are told. */
const hasNameFlag = ({ href }: Model): boolean =>
  href !== null && Boolean(Navigation.parse(href).query.name);

export function subscriptions(model: Model): Sub<Msg> {
  const nextDue = nextDueAfter(model.library, model.now);
  return Sub.batch([
    // One alarm for the next card to fall due keeps every count right, with no ticking.
    nextDue === null ? Sub.none : Time.at(nextDue, (now) => ({ type: 'GotTime', now })),
    libraryChanges((news): Msg => ({ type: 'ChangedElsewhere', news })),
    settingsChanges((result): Msg | null =>
      result.ok
        ? result.value && { type: 'RenamedElsewhere', name: result.value.name }
        : { type: 'FailedToStore', problems: [result.error] },
    ),
    Navigation.changes(({ href }) => ({ type: 'GotHref', href })),
    model.preview ? Sub.none : shortcuts(model),
  ]);
}

const shortcuts = ({ session }: Model): Sub<Msg> =>
  Dom.keys<Msg>({
    Space: session.type === 'Showing' ? { type: 'Flipped' } : null,
    1: { type: 'Graded', grade: 'Again' },
    2: { type: 'Graded', grade: 'Hard' },
    3: { type: 'Graded', grade: 'Good' },
    4: { type: 'Graded', grade: 'Easy' },
    u: { type: 'ClickedUndo' },
    'Ctrl+z': { type: 'ClickedUndo' },
  });
