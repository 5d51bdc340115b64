// A deck that is on its way, from a file or an address. Taking it out of the model aborts it.
import { notice, pushButton, requestFailure } from '@tea-core/ui';
import { Cmd, type Result, Step, Task } from 'tea-core';
import { a, div, type Html } from 'tea-core/html';
import { focus } from '../focus.ts';
import { progressBar, working } from '../working.ts';
import type { Package } from './anki/package.ts';
import {
  fileNameOf,
  type Loaded,
  type LoadProblem,
  loadDeck,
  type Origin,
  type Unpacking,
  unpack,
  type Zipped,
} from './loading.ts';
import { explainLoadProblem } from './wording.ts';

export interface Model {
  readonly origin: Origin;
  /** `null` while it is loading. */
  readonly problem: LoadProblem | null;
  /** How much of an Anki package has been read. */
  readonly fraction: number | null;
}

export type Msg =
  | { readonly type: 'Ended'; readonly result: Result<Loaded | Zipped, LoadProblem> }
  | Unpacking
  | { readonly type: 'ClickedStop' }
  | { readonly type: 'ClickedTryAgain' };

export type News =
  | { readonly type: 'GotDeck'; readonly loaded: Loaded }
  | { readonly type: 'GotPackage'; readonly origin: Origin; readonly contents: Package }
  | { readonly type: 'StoppedReading'; readonly origin: Origin };

export const init = (origin: Origin): Step<Model, Msg> => [
  { origin, problem: null, fraction: null },
  Task.attempt(loadDeck(origin), (result) => ({ type: 'Ended', result })),
];

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Ended': {
      if (!msg.result.ok) return fail(model, msg.result.error);
      const loaded = msg.result.value;
      return loaded.type === 'Text'
        ? [model, Cmd.none, { type: 'GotDeck', loaded }]
        : [{ ...model, fraction: 0 }, unpack(loaded)];
    }

    case 'Advanced':
      return [{ ...model, fraction: msg.fraction }, Cmd.none];

    case 'Finished': {
      const { outcome } = msg;
      if (outcome.kind === 'package') {
        return [model, Cmd.none, { type: 'GotPackage', origin: model.origin, contents: outcome }];
      }
      return fail(
        model,
        outcome.cause === 'backup' ? { type: 'IsBackup' } : { type: 'Refused', refusal: outcome },
      );
    }

    case 'Crashed':
      return fail(model, { type: 'NoReader' });

    case 'ClickedStop':
      return [model, Cmd.none, { type: 'StoppedReading', origin: model.origin }];

    case 'ClickedTryAgain': {
      // The button is about to go, so the focus moves to where the request began.
      const place = model.origin.type === 'Linked' ? 'study' : 'deck-address';
      return Step.also(init(model.origin), focus(place));
    }
  }
}

const fail = (model: Model, problem: LoadProblem): Step<Model, Msg> => [
  { ...model, problem, fraction: null },
  Cmd.none,
];

export function view({ origin, problem, fraction }: Model): Html<Msg> {
  const doing = `Reading “${fileNameOf(origin)}”…`;
  if (fraction !== null) {
    return div({ class: 'row' }, [
      progressBar(doing, fraction),
      pushButton('Stop', { type: 'ClickedStop' }),
    ]);
  }
  if (!problem) return working(doing);
  const explanation = explainLoadProblem(problem, origin);
  // A browser remembers that a script failed to load for as long as the page stays open.
  if (problem.type === 'NoReader') {
    return notice('error', explanation, [a({ class: 'button', href: '' }, ['Reload the page'])]);
  }
  // The same file would fail in the same way; a server may answer differently.
  return origin.type === 'File'
    ? notice('error', explanation)
    : requestFailure<Msg>(explanation, { tryAgain: { type: 'ClickedTryAgain' }, useSample: null });
}
