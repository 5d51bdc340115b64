import { type Explanation, explainHttpError, requestFailure } from '@tea-core/ui';
import type { Child, Html } from 'tea-core/html';
import { currentPane, type Model, type Msg, type Pane } from '../model.ts';
import type { Failure } from '../pokeapi.ts';

function explain({ route }: Model, failure: Failure): Explanation {
  const service = route.source === 'real' ? 'PokéAPI' : 'Sample PokéAPI';
  return failure.type === 'Empty'
    ? { title: `${service} sent an empty list`, text: 'There should be something in it.' }
    : explainHttpError(failure, service);
}

/** Says why a request failed, what that means for the page, and what can be done. */
export function failureNotice(
  model: Model,
  pane: Pane,
  failure: Failure,
  consequence: string,
): Html<Msg> {
  const { title, text } = explain(model, failure);
  const offersSample = model.sample !== null && model.route.source === 'real';
  return requestFailure<Msg>(
    { title, text: [text, consequence].join(' ') },
    {
      tryAgain: { type: 'ClickedTryAgain', pane },
      useSample: offersSample ? { type: 'SwitchedSource', source: 'sample' } : null,
    },
  );
}

export const refreshNotice = (model: Model): Child<Msg> =>
  model.pokedex.refreshFailure &&
  failureNotice(
    model,
    currentPane(model),
    model.pokedex.refreshFailure,
    'You are seeing an older copy, saved in this browser.',
  );
