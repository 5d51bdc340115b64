// Data from a server is loading, failed or here, and the view must handle all three.
//
// The model is a union, with no `isLoading` flag beside a list that may be empty. The names exist
// only in `Success`, so the compiler refuses a view that forgets the wait or the failure.
import { Cmd, Http, type HttpError, type Result, type Step, Task } from 'tea-core';
import { button, div, type Html, li, ol, p } from 'tea-core/html';
import * as v from 'valibot';

type Model =
  | { type: 'Loading' }
  | { type: 'Failure'; error: HttpError }
  | { type: 'Success'; names: string[] };

type Msg = { type: 'GotNames'; result: Result<string[], HttpError> } | { type: 'ClickedTryAgain' };

// The schema names only the fields that are needed. `map` then changes the Task's value.
const getNames = Http.get({
  url: 'https://pokeapi.co/api/v2/pokemon?limit=20',
  schema: v.object({ results: v.array(v.object({ name: v.string() })) }),
  timeout: 10_000,
}).map(({ results }) => results.map(({ name }) => name));

// A command from `init` runs as soon as the program starts.
const init = (): Step<Model, Msg> => [
  { type: 'Loading' },
  Task.attempt(getNames, (result) => ({ type: 'GotNames', result })),
];

function update(msg: Msg, _model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'GotNames':
      return msg.result.ok
        ? [{ type: 'Success', names: msg.result.value }, Cmd.none]
        : [{ type: 'Failure', error: msg.result.error }, Cmd.none];

    case 'ClickedTryAgain':
      return init();
  }
}

function view(model: Model): Html<Msg> {
  switch (model.type) {
    case 'Loading':
      return p({ role: 'status' }, ['Loading…']);

    case 'Failure':
      return div({}, [
        p({ role: 'alert' }, [reason(model.error)]),
        button({ onClick: { type: 'ClickedTryAgain' } }, ['Try again']),
      ]);

    case 'Success':
      return ol({ 'aria-label': 'Pokémon' }, model.names.map(nameView));
  }
}

const nameView = (name: string): Html<Msg> =>
  li({}, [name.charAt(0).toUpperCase() + name.slice(1)]);

// `Http.describe` would do. But the error is a union too, so each case can have your own words.
function reason(error: HttpError): string {
  switch (error.type) {
    case 'BadUrl':
      return `${error.url} is not a web address.`;
    case 'NetworkError':
      return 'PokéAPI could not be reached.';
    case 'Timeout':
      return 'PokéAPI took too long to answer.';
    case 'BadStatus':
      return `PokéAPI answered with status ${error.status}.`;
    case 'BadBody':
      return 'PokéAPI sent something unexpected, and not a list of Pokémon.';
  }
}

export const program = { init, update, view };
