import { type Explanation, explainHttpError, requestFailure } from '@tea-core/ui';
import { Cache } from 'tea-core';
import type { Child, Html } from 'tea-core/html';
import { currentPane, type Model, type Msg, type Pane, sourceOf } from './model.ts';
import type { Failure } from './pokeapi.ts';
import { needs } from './queries.ts';

function explain(model: Model, failure: Failure): Explanation {
  const service = sourceOf(model) === 'real' ? 'PokéAPI' : 'Sample PokéAPI';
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
      useSample: offersSample ? { type: 'ChoseRoute', change: { source: 'sample' } } : null,
    },
  );
}

/** For a stale copy that is on show because a new one could not be fetched. */
export function refreshNotice(model: Model): Child<Msg> {
  const failure = needs(model)
    .map((query) => Cache.status(model.cache, query))
    .find(({ value, error }) => value !== null && error !== null)?.error;
  const consequence = 'You are seeing an older copy, saved in this browser.';
  return failure && failureNotice(model, currentPane(model), failure, consequence);
}
