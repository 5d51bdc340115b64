import { Cmd, Step, Task } from 'tea-core';
import { dropParameter } from './address.ts';
import { cardId, type Deck, type Edit, edited } from './deck.ts';
import { focus, focusStudy } from './focus.ts';
import type { Loaded, Origin } from './importing/loading.ts';
import { mergedDeck, needsPreview, suggestName } from './importing/placing.ts';
import * as Preview from './importing/preview.ts';
import * as Request from './importing/request.ts';
import { apply, type Changes, deckFrom, emptyLibrary, unusedFiles } from './library.ts';
import { removeMedia } from './media/store.ts';
import {
  LONGEST_LEARNER_NAME,
  linked,
  type Model,
  type Msg,
  preview,
  situationOf,
} from './model.ts';
import * as Stores from './storage.ts';
import * as Study from './study/study.ts';
import { todayAt } from './survey.ts';

/** Where flags and storage meet: a flag wins, and without one the app goes on where it left off. */
export function start(
  model: Model,
  { settings, changes }: Stores.Stored,
  now: number,
): Step<Model, Msg> {
  const { flags, startup } = model;
  const meanwhile = startup.type === 'Reading' ? startup.meanwhile : [];
  const library = [changes, ...meanwhile].reduce(apply, emptyLibrary);
  const address = flags.deck ?? (library.decks.size === 0 ? flags.bundled[0].address : null);
  // A deck that has been fetched before shows at once, and stays if the request fails.
  const deck = address === null ? (settings.deck ?? '') : deckFrom(library, address)?.name;

  const ready: Model = {
    ...model,
    startup: { type: 'Done' },
    name: (flags.name ?? settings.name).slice(0, LONGEST_LEARNER_NAME),
    library,
    today: todayAt(now, flags.timeZone),
    dailyLimit: settings.dailyLimit,
  };
  const started =
    deck === undefined
      ? ready
      : { ...ready, study: Study.open(Study.empty, deck, situationOf(ready)) };
  return address === null ? [started, Cmd.none] : fetchLinked(started, address);
}

export const fetchLinked = (model: Model, address: string): Step<Model, Msg> =>
  linked.start(model, Request.init({ type: 'Linked', address }));

/** A linked deck in which nothing is in doubt opens at once. Any other gets a preview. */
export function receive(model: Model, loaded: Loaded, now: number): Step<Model, Msg> {
  const { origin, reading } = loaded;
  const { library, flags } = model;
  const name = suggestName(library, flags.bundled, loaded);
  if (origin.type !== 'Linked' || needsPreview(library, origin.address, reading)) {
    return preview.start(withoutPreview(withoutRequest(model, origin)), Preview.init(loaded, name));
  }
  const deck = mergedDeck(library, name, origin.address, reading.cards);
  return Step.also(add(model, [deck], now), store(Stores.saveDeck(deck)));
}

export const withoutPreview = (model: Model): Model => ({
  ...model,
  preview: null,
  packagePreview: null,
});

export const withoutRequest = (model: Model, origin: Origin): Model =>
  origin.type === 'Linked' ? { ...model, linked: null } : model;

export function add(model: Model, decks: readonly Deck[], now: number): Step<Model, Msg> {
  const changes = { decks: new Map(decks.map((deck) => [deck.name, deck])) };
  return open(withChanges({ ...model, browser: null }, changes, now), decks[0]?.name ?? '', now);
}

export function edit(model: Model, name: string, change: Edit, now: number): Step<Model, Msg> {
  const deck = model.library.decks.get(name) ?? { name, address: null, cards: [] };
  const gone = change.type === 'Delete' ? [change.card] : [];
  const progress = gone.map((card) => ({ deck: name, card: cardId(card), progress: null }));
  const after = overrule(model, { decks: new Map([[name, edited(deck, change)]]), progress }, now);
  const files = unusedFiles(after.library, gone);
  return [after, store(Stores.saveEdit(change, deck).andThen(() => removeMedia(files)))];
}

/** In the list, the focus goes back to the card's own button, unless that has gone with the card. */
export function closeEditor(model: Model, isDeleted: boolean): Step<Model, Msg> {
  const inList = isDeleted ? focus('find') : Cmd.none;
  return [{ ...model, editor: null }, model.browser ? inList : focusStudy];
}

/** Turns to a deck, now and at the next visit. One that is still on its way is dropped. */
export function open(model: Model, deck: string, now: number): Step<Model, Msg> {
  const { library, flags, href } = model;
  const today = todayAt(now, flags.timeZone);
  const study = Study.open(model.study, deck, situationOf({ ...model, today }));
  const browser = model.browser?.deck === deck ? model.browser : null;
  const isFlagged = flags.deck !== null && library.decks.get(deck)?.address === flags.deck;
  return [
    { ...model, today, study, browser, linked: null },
    Cmd.batch([Stores.remember({ deck }), isFlagged ? Cmd.none : dropParameter(href, 'deck')]),
  ];
}

export function withChanges(model: Model, changes: Changes, now: number): Model {
  const changed = {
    ...model,
    library: apply(model.library, changes),
    today: todayAt(now, model.flags.timeZone),
  };
  const isBrowsedGone = changed.browser && !changed.library.decks.has(changed.browser.deck);
  return {
    ...changed,
    study: Study.follow(model.study, situationOf(changed)),
    browser: isBrowsedGone ? null : model.browser,
  };
}

/** A new limit can take away the new card that shows, or bring one up. */
export function withLimit(model: Model, dailyLimit: number | null, now: number): Model {
  if (dailyLimit === model.dailyLimit) return model;
  const limited = withChanges({ ...model, dailyLimit }, {}, now);
  return {
    ...limited,
    study: Study.moveOn({ ...limited.study, unlimitedUntil: 0 }, situationOf(limited)),
  };
}

/** For changes that are not grades of this tab's: those before them can no longer be undone. */
export const overrule = (model: Model, changes: Changes, now: number): Model =>
  withChanges({ ...model, study: Study.forget(model.study, changes) }, changes, now);

/** Writes wait their turn, so that an undo never overtakes its grade. */
export const store = (writing: Task<unknown, unknown>): Cmd<Msg> =>
  Cmd.queue('storage', Task.ignore(writing));

/** If this tab wrote a deck at the same moment as another, what the other told it is out of date. */
export function reread({ decks }: Changes): Cmd<Msg> {
  if (!decks) return Cmd.none;
  const reading = Task.attempt(Stores.loadDecks([...decks.keys()]), (result): Msg | null =>
    result.ok ? { type: 'Reread', changes: result.value } : null,
  );
  return Cmd.queue('storage', reading);
}
