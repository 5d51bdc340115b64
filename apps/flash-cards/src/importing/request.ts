// A deck that is on its way, from a file or an address. Taking it out of the model aborts it.
import { notice, requestFailure } from '@tea-core/ui';
import { Cmd, type Result, Step, Task } from 'tea-core';
import { a, type Html } from 'tea-core/html';
import { focus } from '../focus.ts';
import { working } from '../working.ts';
import { fileNameOf, type Loaded, type LoadProblem, loadDeck, type Origin } from './loading.ts';
import { explainLoadProblem } from './wording.ts';

export interface Model {
  readonly origin: Origin;
  /** `null` while it is loading. */
  readonly problem: LoadProblem | null;
}

export type Msg =
  | { readonly type: 'Ended'; readonly result: Result<Loaded, LoadProblem> }
  | { readonly type: 'ClickedTryAgain' };

export type News = { readonly type: 'GotDeck'; readonly loaded: Loaded };

export const init = (origin: Origin): Step<Model, Msg> => [
  { origin, problem: null },
  Task.attempt(loadDeck(origin), (result) => ({ type: 'Ended', result })),
];

export function update(msg: Msg, model: Model): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Ended':
      return msg.result.ok
        ? [model, Cmd.none, { type: 'GotDeck', loaded: msg.result.value }]
        : [{ ...model, problem: msg.result.error }, Cmd.none];

    case 'ClickedTryAgain': {
      // The button is about to go, so the focus moves to where the request began.
      const place = model.origin.type === 'Linked' ? 'study' : 'deck-address';
      return Step.also(init(model.origin), focus(place));
    }
  }
}

export function view({ origin, problem }: Model): Html<Msg> {
  if (!problem) return working(`Reading “${fileNameOf(origin)}”…`);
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
