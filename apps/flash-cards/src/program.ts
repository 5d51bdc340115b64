// The parent. It owns the library: its children say what has happened, and it applies and stores that.
import { withStorageNotices } from '@tea-core/ui';
import { Cmd, Embed, Navigation, type Now, Step, Sub, Task, Time } from 'tea-core';
import { dropParameter, hasParameter } from './address.ts';
import * as Backup from './backup/backup.ts';
import type { Deck } from './deck.ts';
import type { Flags } from './flags.ts';
import { focus, focusStudy } from './focus.ts';
import * as Form from './importing/form.ts';
import type { Loaded } from './importing/loading.ts';
import { mergedDeck, needsPreview, suggestName } from './importing/placing.ts';
import * as Preview from './importing/preview.ts';
import * as Request from './importing/request.ts';
import { apply, type Changes, deckFrom, emptyLibrary, removal } from './library.ts';
import {
  backup,
  form,
  LONGEST_LEARNER_NAME,
  linked,
  type Model,
  type Msg,
  preview,
  study,
} from './model.ts';
import { nextDueAfter } from './session.ts';
import * as Stores from './storage.ts';
import * as Study from './study/study.ts';
import { view } from './view.ts';

const init = (flags: Flags): Step<Model, Msg> => [
  {
    flags,
    href: null,
    startup: { type: 'Reading', meanwhile: [] },
    name: '',
    library: emptyLibrary,
    asOf: 0,
    study: Study.empty,
    linked: null,
    form: Form.empty,
    preview: null,
    backup: Backup.idle,
  },
  Task.perform(Stores.load, (stored) => ({ type: 'GotStored', stored })),
];

function update(msg: Msg, model: Model, { now }: Now): Step<Model, Msg> {
  switch (msg.type) {
    case 'GotStored':
      return start(model, msg.stored, now);

    case 'GotHref':
      return [{ ...model, href: msg.href }, Cmd.none];

    case 'CardFellDue':
      return [withChanges(model, {}, now), Cmd.none];

    case 'TypedName':
      return [
        { ...model, name: msg.name },
        Cmd.batch([Stores.remember({ name: msg.name }), dropParameter(model.href, 'name')]),
      ];

    // A tab with a name in its address keeps it, whatever other tabs are told.
    case 'RenamedElsewhere':
      return [hasParameter(model.href, 'name') ? model : { ...model, name: msg.name }, Cmd.none];

    case 'Restored': {
      const restored = overrule(model, msg.changes, now);
      return [
        { ...restored, study: Study.moveOn(restored.study, restored.library, now) },
        Cmd.none,
      ];
    }

    case 'ChangedElsewhere': {
      if (model.startup.type === 'Done') return [overrule(model, msg.changes, now), Cmd.none];
      const meanwhile = [...model.startup.meanwhile, msg.changes];
      return [{ ...model, startup: { type: 'Reading', meanwhile } }, Cmd.none];
    }

    case 'Reviewed':
      return [
        withChanges(model, { progress: [msg.change] }, now),
        store(Stores.saveReview(msg.change)),
      ];

    case 'UndidReview': {
      const changes = { progress: [msg.change] };
      return [withChanges(model, changes, now), store(Stores.saveChanges(changes))];
    }

    case 'RemovedDeck': {
      const changes = removal(model.library, msg.deck);
      return [
        { ...overrule(model, changes, now), form: Form.say(model.form, null) },
        Cmd.batch([store(Stores.saveChanges(changes)), dropParameter(model.href, 'deck')]),
      ];
    }

    case 'ChoseDeck':
      return Step.also(open(model, msg.deck, now), focusStudy);

    case 'ChoseOffer':
      return Step.also(fetchLinked(model, msg.address), focus('study'));

    case 'GotDeck':
      return receive(model, msg.loaded, now);

    // The deck shows only once it is stored, so a learner who has seen it can close the tab.
    case 'ConfirmedImport': {
      const { deck, count } = msg;
      const saving = Task.attempt(Stores.saveDeck(deck), (result) => ({
        type: 'SavedImport',
        deck: result.ok ? result.value : deck,
        count,
      }));
      const waiting = Form.say(model.form, { type: 'Saving' });
      return [{ ...model, preview: null, form: waiting }, Cmd.queue('storage', saving)];
    }

    case 'SavedImport': {
      const told = Form.say(model.form, { type: 'Added', deck: msg.deck.name, count: msg.count });
      return Step.also(add({ ...model, form: told }, msg.deck, now), focusStudy);
    }

    case 'CancelledImport':
      return [{ ...model, preview: null }, focus('deck-file')];

    case 'ClickedSaveCopy':
      return backup.step(model, (own, props) => Backup.download(own, props, now));
  }
}

/** Where flags and storage meet: a flag wins, and without one the app goes on where it left off. */
function start(model: Model, { settings, changes }: Stores.Stored, now: number): Step<Model, Msg> {
  const { flags, startup } = model;
  const meanwhile = startup.type === 'Reading' ? startup.meanwhile : [];
  const library = [changes, ...meanwhile].reduce(apply, emptyLibrary);
  const address = flags.deck ?? (library.decks.size === 0 ? flags.bundled[0].address : null);
  // A deck that has been fetched before shows at once, and stays if the request fails.
  const deck = address === null ? (settings.deck ?? '') : deckFrom(library, address)?.name;

  const started: Model = {
    ...model,
    startup: { type: 'Done' },
    name: (flags.name ?? settings.name).slice(0, LONGEST_LEARNER_NAME),
    library,
    asOf: now,
    study: deck === undefined ? model.study : Study.open(model.study, deck, library, now),
  };
  return address === null ? [started, Cmd.none] : fetchLinked(started, address);
}

const fetchLinked = (model: Model, address: string): Step<Model, Msg> =>
  linked.start(model, Request.init({ type: 'Linked', address }));

/** A linked deck in which nothing is in doubt opens at once. Any other gets a preview. */
function receive(model: Model, loaded: Loaded, now: number): Step<Model, Msg> {
  const { origin, reading } = loaded;
  const { library, flags } = model;
  const name = suggestName(library, flags.bundled, loaded);
  if (origin.type !== 'Linked') return preview.start(model, Preview.init(loaded, name));
  if (needsPreview(library, origin.address, reading)) {
    return preview.start({ ...model, linked: null }, Preview.init(loaded, name));
  }
  const deck = mergedDeck(library, name, origin.address, reading);
  return Step.also(add(model, deck, now), store(Stores.saveDeck(deck)));
}

const add = (model: Model, deck: Deck, now: number): Step<Model, Msg> =>
  open(withChanges(model, { decks: new Map([[deck.name, deck]]) }, now), deck.name, now);

/** Turns to a deck, now and at the next visit. One that is still on its way is dropped. */
function open(model: Model, deck: string, now: number): Step<Model, Msg> {
  const { library, flags, href } = model;
  const isFlagged = flags.deck !== null && library.decks.get(deck)?.address === flags.deck;
  return [
    { ...model, study: Study.open(model.study, deck, library, now), linked: null },
    Cmd.batch([Stores.remember({ deck }), isFlagged ? Cmd.none : dropParameter(href, 'deck')]),
  ];
}

function withChanges(model: Model, changes: Changes, now: number): Model {
  const library = apply(model.library, changes);
  return { ...model, library, asOf: now, study: Study.follow(model.study, library, now) };
}

/** For changes that are not grades of this tab's: those before them can no longer be undone. */
const overrule = (model: Model, changes: Changes, now: number): Model =>
  withChanges({ ...model, study: Study.forget(model.study, changes) }, changes, now);

/** Writes wait their turn, so that an undo never overtakes its grade. */
const store = (writing: Task<unknown, unknown>): Cmd<Msg> =>
  Cmd.queue('storage', Task.ignore(writing));

function subscriptions({ library, asOf }: Model): Sub<Msg> {
  const nextDue = nextDueAfter(library, asOf);
  return Sub.batch([
    // One alarm for the next card to fall due keeps every count right, with no ticking.
    nextDue === null ? Sub.none : Time.at(nextDue, () => ({ type: 'CardFellDue' })),
    Stores.libraryChanges((changes): Msg => ({ type: 'ChangedElsewhere', changes })),
    Stores.nameChanges((name): Msg => ({ type: 'RenamedElsewhere', name })),
    Navigation.changes(({ href }) => ({ type: 'GotHref', href })),
  ]);
}

const children = [study, linked, form, preview, backup];

export const flashCards = withStorageNotices<Model, Msg, Flags>(
  Embed.parent({ init, update, subscriptions, view }, children),
  {
    name: 'flash-cards',
    stores: Stores.bySubject,
    backUp: 'Use “Back up” now and then, and keep the file.',
    rescue: { name: 'Save a copy', msg: { type: 'ClickedSaveCopy' } },
    focusId: 'study',
  },
);
