// A deck that has been read, shown to the learner to check and correct before it is added.
import { toCsv } from '@tea-core/ui';
import { Cmd, Files, type Result, Step, Task } from 'tea-core';
import { type Deck, tidyName } from '../deck.ts';
import { focus } from '../focus.ts';
import type { Library } from '../library.ts';
import { type Loaded, type LoadProblem, read } from './loading.ts';
import { mergedDeck } from './placing.ts';
import type { CommonMsg } from './preview-parts.ts';
import type { Choices, Reading } from './reader/reading.ts';

export interface Model extends Loaded {
  readonly deckName: string;
  readonly choices: Choices;
  readonly otherSeparator: string;
  /** Why the choices gave no reading. `reading` is then an earlier one. */
  readonly problem: LoadProblem | null;
}

export interface Props {
  readonly library: Library;
}

export type Msg =
  | { readonly type: 'Corrected'; readonly choices: Choices }
  | { readonly type: 'SettledDoubt'; readonly choices: Choices }
  | { readonly type: 'TypedSeparator'; readonly text: string }
  | { readonly type: 'GotCorrection'; readonly result: Result<Reading, LoadProblem> }
  | { readonly type: 'AskedForSkippedRows' }
  | CommonMsg;

export type News =
  | { readonly type: 'ConfirmedImport'; readonly decks: readonly Deck[]; readonly count: number }
  | { readonly type: 'CancelledImport' };

export const init = (loaded: Loaded, deckName: string): Step<Model, Msg> => [
  { ...loaded, deckName, choices: {}, otherSeparator: '', problem: null },
  focus('preview'),
];

export function update(msg: Msg, model: Model, { library }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Corrected':
      return correct(model, msg.choices);

    case 'SettledDoubt':
      // The doubt is about to go, and the button that settled it too.
      return Step.also(correct(model, msg.choices), focus('preview'));

    case 'TypedSeparator':
      return correct({ ...model, otherSeparator: msg.text }, { separator: msg.text || undefined });

    case 'GotCorrection':
      return msg.result.ok
        ? [{ ...model, reading: msg.result.value, problem: null }, Cmd.none]
        : [{ ...model, problem: msg.result.error }, Cmd.none];

    case 'TypedDeckName':
      return [{ ...model, deckName: msg.text }, Cmd.none];

    case 'AskedForSkippedRows': {
      const rows = model.reading.skipped.map(({ line, message, text }) => [line, message, text]);
      const content = toCsv([['Line', 'Why', 'Row'], ...rows]);
      return [model, Files.download({ name: 'skipped-rows.csv', type: 'text/csv', content })];
    }

    case 'ClickedAdd': {
      const { origin, choices, reading } = model;
      // Fetching the address again would not repeat the corrections, so such a deck is not tied to it.
      const isTied = origin.type !== 'File' && Object.keys(choices).length === 0;
      const deck = mergedDeck(
        library,
        tidyName(model.deckName),
        isTied ? origin.address : null,
        reading.cards,
      );
      return [
        model,
        Cmd.none,
        { type: 'ConfirmedImport', decks: [deck], count: reading.cards.length },
      ];
    }

    case 'ClickedCancel':
      return [model, Cmd.none, { type: 'CancelledImport' }];
  }
}

function correct(model: Model, correction: Choices): Step<Model, Msg> {
  // Another separator makes other columns.
  const columns = 'separator' in correction ? { front: undefined, back: undefined } : {};
  const choices = { ...model.choices, ...columns, ...correction };
  const otherSeparator = choices.separator === model.otherSeparator ? choices.separator : '';
  const reading = Task.attempt(read(model.bytes, choices), (result) => ({
    type: 'GotCorrection',
    result,
  }));
  return [{ ...model, choices, otherSeparator }, Cmd.latest('correct', reading)];
}
