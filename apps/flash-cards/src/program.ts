// The parent. It owns the library: its children say what has happened, and it applies and stores that.
import { withStorageNotices } from '@tea-core/ui';
import { Cmd, Embed, Navigation, type Now, Step, Sub, Task, Time } from 'tea-core';
import { dropParameter, hasParameter } from './address.ts';
import * as Backup from './backup/backup.ts';
import * as Browser from './cards/browser.ts';
import * as Editor from './cards/editor.ts';
import type { Flags } from './flags.ts';
import { focus, focusStudy } from './focus.ts';
import * as Form from './importing/form.ts';
import * as PackagePreview from './importing/package-preview.ts';
import { emptyLibrary, removal, unusedFiles } from './library.ts';
import { removeMedia } from './media/store.ts';
import {
  backup,
  browser,
  editor,
  form,
  linked,
  type Model,
  type Msg,
  packagePreview,
  preview,
  situationOf,
  study,
} from './model.ts';
import { deckOf, nextChange } from './session.ts';
import {
  add,
  closeEditor,
  edit,
  fetchLinked,
  open,
  overrule,
  receive,
  reread,
  start,
  store,
  withChanges,
  withLimit,
  withoutPreview,
  withoutRequest,
} from './steps.ts';
import * as Stores from './storage.ts';
import * as Study from './study/study.ts';
import { todayAt } from './survey.ts';
import { view } from './view.ts';

const init = (flags: Flags): Step<Model, Msg> => [
  {
    flags,
    href: null,
    startup: { type: 'Reading', meanwhile: [] },
    name: '',
    library: emptyLibrary,
    today: todayAt(0, flags.timeZone),
    dailyLimit: null,
    study: Study.empty,
    linked: null,
    form: Form.empty,
    preview: null,
    packagePreview: null,
    browser: null,
    editor: null,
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

    case 'TypedDailyLimit': {
      if (!/^\d*$/.test(msg.text)) return [model, Cmd.none];
      const dailyLimit = msg.text === '' ? null : Number(msg.text);
      return [withLimit(model, dailyLimit, now), Stores.remember({ dailyLimit })];
    }

    // A tab with a name in its address keeps it, whatever other tabs are told.
    case 'SetElsewhere': {
      const name = hasParameter(model.href, 'name') ? model.name : msg.settings.name;
      return [withLimit({ ...model, name }, msg.settings.dailyLimit, now), Cmd.none];
    }

    case 'Restored': {
      const restored = overrule(model, msg.changes, now);
      return [
        { ...restored, study: Study.moveOn(restored.study, situationOf(restored)) },
        Cmd.none,
      ];
    }

    case 'ChangedElsewhere': {
      if (model.startup.type === 'Done')
        return [overrule(model, msg.changes, now), reread(msg.changes)];
      const meanwhile = [...model.startup.meanwhile, msg.changes];
      return [{ ...model, startup: { type: 'Reading', meanwhile } }, Cmd.none];
    }

    case 'Reread':
      return [withChanges(model, msg.changes, now), Cmd.none];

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
      const after = { ...overrule(model, changes, now), form: Form.say(model.form, null) };
      const files = unusedFiles(after.library, model.library.decks.get(msg.deck)?.cards ?? []);
      const removing = Stores.saveChanges(changes).andThen(() => removeMedia(files));
      return [after, Cmd.batch([store(removing), dropParameter(model.href, 'deck')])];
    }

    case 'AskedToBrowse':
      return browser.start(withChanges(model, {}, now), Browser.init(msg.deck));

    case 'ClosedBrowser':
      return [{ ...model, browser: null }, focusStudy];

    case 'AskedToWrite':
      return [
        { ...model, editor: Editor.init(deckOf(model.study.session) ?? 'My cards', null) },
        Cmd.none,
      ];

    case 'AskedToEdit':
      return [{ ...model, editor: Editor.init(msg.deck, msg.card) }, Cmd.none];

    case 'Edited':
      return Step.andThen(edit(model, msg.deck, msg.edit, now), (after) =>
        msg.isLast ? closeEditor(after, msg.edit.type === 'Delete') : open(after, msg.deck, now),
      );

    case 'ClosedEditor':
      return closeEditor(model, false);

    case 'ChoseDeck':
      return Step.also(open(model, msg.deck, now), focusStudy);

    case 'ChoseOffer':
      return Step.also(fetchLinked(model, msg.address), focus('study'));

    case 'GotDeck':
      return receive(model, msg.loaded, now);

    case 'GotPackage': {
      const shown = PackagePreview.init(msg.origin, msg.contents, model.library);
      return packagePreview.start(withoutPreview(withoutRequest(model, msg.origin)), shown);
    }

    case 'StoppedReading':
      return [withoutRequest(model, msg.origin), focus('deck-file')];

    // The deck shows only once it is stored, so a learner who has seen it can close the tab.
    case 'ConfirmedImport': {
      const saves = msg.decks.map((deck) =>
        Stores.saveDeck(deck).onError(() => Task.succeed(deck)),
      );
      const saving = Task.perform(
        Task.all(saves),
        (decks): Msg => ({ type: 'SavedImport', decks, count: msg.count }),
      );
      const waiting = Form.say(model.form, { type: 'Saving' });
      return [{ ...withoutPreview(model), form: waiting }, Cmd.queue('storage', saving)];
    }

    case 'SavedImport': {
      const decks = msg.decks.map(({ name }) => name);
      const told = Form.say(model.form, { type: 'Added', decks, count: msg.count });
      return Step.also(add({ ...model, form: told }, msg.decks, now), focusStudy);
    }

    case 'CancelledImport':
      return [withoutPreview(model), focus('deck-file')];

    case 'ClickedSaveCopy':
      return backup.step(model, (own, props) => Backup.download(own, props, now));
  }
}

function subscriptions(model: Model): Sub<Msg> {
  const nextDue = nextChange(situationOf(model));
  return Sub.batch([
    // One alarm for the next card to fall due keeps every count right, with no ticking.
    nextDue === Infinity ? Sub.none : Time.at(nextDue, () => ({ type: 'CardFellDue' })),
    Stores.libraryChanges((changes): Msg => ({ type: 'ChangedElsewhere', changes })),
    Stores.settingsChanges((settings): Msg => ({ type: 'SetElsewhere', settings })),
    Navigation.changes(({ href }) => ({ type: 'GotHref', href })),
  ]);
}

const children = [study, linked, form, preview, packagePreview, browser, editor, backup];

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
