import { toCsv } from '@tea-core/ui';
import { Cmd, Files, Task } from 'tea-core';
import { countShared, type Deck, merge, tidyName } from '../deck.ts';
import { type Choices, isHarmless, type Reading } from '../importing/reader/reading.ts';
import { deckFrom, deckResembling, unusedName } from '../library.ts';
import {
  completeAddress,
  deckNameOf,
  type Loaded,
  loadDeck,
  type Origin,
  read,
} from '../loading.ts';
import type { ImportMsg, Model, Preview, Request } from '../model.ts';
import { deckOf } from '../session.ts';
import { saveDeck } from '../storage.ts';
import {
  attemptWrite,
  focus,
  focusStudy,
  idle,
  inTurn,
  type Next,
  openDeck,
  withChanges,
  withProblems,
} from './steps.ts';

/** A deck that is being opened and one that is being imported do not get in each other's way. */
const laneOf = (origin: Origin): 'linked' | 'importing' =>
  origin.type === 'Linked' ? 'linked' : 'importing';

const withRequest = (model: Model, origin: Origin, request: Request): Model => ({
  ...model,
  [laneOf(origin)]: request,
});

/** In each lane the latest request wins: an earlier one is aborted, and its reply never arrives. */
export const request = (model: Model, origin: Origin): Next => [
  withRequest(model, origin, { type: 'Loading', origin }),
  Cmd.latest(
    laneOf(origin),
    Task.attempt(loadDeck(origin), (result) => ({ type: 'GotDeck', origin, result })),
  ),
];

export function updateImport(msg: ImportMsg, model: Model): Next {
  const inPreview = (step: (preview: Preview) => Next): Next =>
    model.preview ? step(model.preview) : [model, Cmd.none];

  switch (msg.type) {
    case 'TypedAddress': {
      const importing = model.importing.type === 'NoAddress' ? idle : model.importing;
      return [{ ...model, addressField: msg.text, importing }, Cmd.none];
    }

    case 'SubmittedAddress': {
      const address = completeAddress(model.addressField);
      return address === ''
        ? [{ ...model, importing: { type: 'NoAddress' } }, Cmd.cancel('importing')]
        : request(model, { type: 'Typed', address });
    }

    case 'AskedForDeck': {
      // "Try again" is about to go, so the focus moves to where the request began.
      const [loading, cmd] = request(model, msg.origin);
      const place = { File: 'deck-file', Typed: 'deck-address', Linked: 'study' }[msg.origin.type];
      return [loading, Cmd.batch([cmd, focus(place)])];
    }

    case 'GotDeck': {
      const { origin, result } = msg;
      return result.ok
        ? receive(withRequest(model, origin, idle), origin, result.value)
        : [withRequest(model, origin, { type: 'Failed', origin, problem: result.error }), Cmd.none];
    }

    case 'Corrected':
      return inPreview((preview) => correct(model, preview, msg.choices));

    case 'SettledDoubt':
      return inPreview((preview) => {
        // The doubt is about to go, and the button that settled it too.
        const [corrected, cmd] = correct(model, preview, msg.choices);
        return [corrected, Cmd.batch([cmd, focus('preview')])];
      });

    case 'TypedSeparator':
      return inPreview((preview) =>
        correct(
          model,
          { ...preview, otherSeparator: msg.text },
          { separator: msg.text || undefined },
        ),
      );

    case 'GotCorrection':
      return inPreview((preview) => {
        const outcome = msg.result.ok
          ? { reading: msg.result.value, problem: null }
          : { problem: msg.result.error };
        return [{ ...model, preview: { ...preview, ...outcome } }, Cmd.none];
      });

    case 'TypedDeckName':
      return inPreview((preview) => [
        { ...model, preview: { ...preview, deckName: msg.text } },
        Cmd.none,
      ]);

    case 'AskedForSkippedRows':
      return inPreview(({ reading }) => {
        const rows = reading.skipped.map(({ line, message, text }) => [line, message, text]);
        const content = toCsv([['Line', 'Why', 'Row'], ...rows]);
        return [model, Files.download({ name: 'skipped-rows.csv', type: 'text/csv', content })];
      });

    case 'ConfirmedImport':
      return inPreview((preview) => confirm(model, preview));

    case 'SavedImport': {
      const { deck, count, problems } = msg;
      const importing = { type: 'Added', deck: deck.name, count } as const;
      const ended = { ...withProblems(model, problems), preview: null, importing };
      const [opened, opening] = showDeck(ended, deck);
      return [opened, Cmd.batch([opening, focusStudy])];
    }

    case 'CancelledImport':
      return [{ ...model, preview: null }, Cmd.batch([Cmd.cancel('correct'), focus('deck-file')])];
  }
}

function receive(model: Model, origin: Origin, loaded: Loaded): Next {
  const deckName = suggestName(model, origin, loaded.reading);
  if (origin.type === 'Linked' && !needsPreview(model, origin.address, loaded.reading)) {
    const deck = merged(model, deckName, origin.address, loaded.reading);
    const [opened, opening] = showDeck(model, deck);
    return [opened, Cmd.batch([inTurn(attemptWrite(saveDeck(deck))), opening])];
  }
  const untouched = { choices: {}, otherSeparator: '', problem: null };
  return [
    { ...model, preview: { ...loaded, ...untouched, origin, deckName } },
    Cmd.batch([Cmd.cancel('correct'), focus('preview')]),
  ];
}

/** Something is in doubt, or a row that may be a card is left out, and the learner has not seen it. */
function needsPreview({ library }: Model, address: string, reading: Reading): boolean {
  const { cards, doubts, skipped } = reading;
  if (cards.length === 0) return true;
  if (doubts.length === 0 && skipped.every(isHarmless)) return false;
  const earlier = deckFrom(library, address);
  return !earlier || countShared(earlier, cards) < cards.length;
}

function suggestName({ library, flags }: Model, origin: Origin, { cards }: Reading): string {
  if (origin.type === 'File') return deckResembling(library, cards)?.name ?? deckNameOf(origin);
  // A link must not alter a deck from elsewhere just because their names are the same.
  const bundled = flags.bundled.find(({ address }) => address === origin.address);
  const earlier =
    deckFrom(library, origin.address) ??
    (origin.type === 'Typed' ? deckResembling(library, cards) : undefined);
  return earlier?.name ?? unusedName(library, bundled?.name ?? deckNameOf(origin));
}

function correct(model: Model, preview: Preview, correction: Choices): Next {
  // Another separator makes other columns.
  const columns = 'separator' in correction ? { front: undefined, back: undefined } : {};
  const choices = { ...preview.choices, ...columns, ...correction };
  const otherSeparator = choices.separator === preview.otherSeparator ? choices.separator : '';
  return [
    { ...model, preview: { ...preview, choices, otherSeparator } },
    Cmd.latest(
      'correct',
      Task.attempt(read(preview.bytes, choices), (result) => ({ type: 'GotCorrection', result })),
    ),
  ];
}

export const canAdd = ({ reading, deckName, problem }: Preview): boolean =>
  problem === null && reading.cards.length > 0 && tidyName(deckName) !== '';

/** The deck shows only once it is stored, so a learner who has seen it can close the tab. */
function confirm(model: Model, preview: Preview): Next {
  if (!canAdd(preview) || model.importing.type === 'Saving') return [model, Cmd.none];
  const { origin, choices, reading } = preview;
  // Fetching the address again would not repeat the corrections, so such a deck is not tied to it.
  const address = origin.type === 'File' || Object.keys(choices).length > 0 ? null : origin.address;
  const deck = merged(model, tidyName(preview.deckName), address, reading);
  const saving = Task.attempt(saveDeck(deck), (result) => ({
    type: 'SavedImport',
    deck: result.ok ? result.value : deck,
    count: reading.cards.length,
    problems: result.ok ? [] : [result.error],
  }));
  return [
    { ...model, importing: { type: 'Saving' } },
    Cmd.batch([Cmd.cancel('importing'), Cmd.cancel('correct'), inTurn(saving)]),
  ];
}

function merged({ library }: Model, name: string, address: string | null, reading: Reading): Deck {
  const present = library.decks.get(name);
  const { cards } = merge(present?.cards ?? [], reading.cards);
  return { name, address: present?.address ?? address, cards };
}

function showDeck(model: Model, deck: Deck): Next {
  const added = withChanges(model, { decks: new Map([[deck.name, deck]]) });
  const [opened, opening] = openDeck(added, deck.name);
  // A card of this deck that is being read stays, on the side that it shows.
  const session = deckOf(model.session) === deck.name ? added.session : opened.session;
  return [{ ...opened, session }, opening];
}
