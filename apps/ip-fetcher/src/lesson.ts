// A request is a value, and its outcome is a message.
//
// `update` never calls the network. It returns a command that describes the request. The runtime
// makes the request, and hands the result back to `update` as a message.
import { Cmd, Http, type HttpError, type Result, type Step, Task } from 'tea-core';
import { button, div, type Html, output, p } from 'tea-core/html';
import * as v from 'valibot';

// The model is everything that the program knows.
type Model =
  { type: 'Unknown' } | { type: 'Known'; address: string } | { type: 'Failed'; error: HttpError };

// A message says what has happened.
type Msg = { type: 'ClickedGet' } | { type: 'GotReply'; result: Result<{ ip: string }, HttpError> };

// This only describes a request. The schema will check the reply, and gives it its type.
const request = Http.get({
  url: 'https://jsonip.com/',
  schema: v.object({ ip: v.pipe(v.string(), v.nonEmpty()) }),
  timeout: 10_000,
});

// A step is a pair: the next model, and a command for the runtime to carry out.
const init = (): Step<Model, Msg> => [{ type: 'Unknown' }, Cmd.none];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'ClickedGet':
      return [model, Task.attempt(request, (result) => ({ type: 'GotReply', result }))];

    case 'GotReply':
      return msg.result.ok
        ? [{ type: 'Known', address: msg.result.value.ip }, Cmd.none]
        : [{ type: 'Failed', error: msg.result.error }, Cmd.none];
  }
}

// The view says what a model looks like, and which message each control sends.
const view = (model: Model): Html<Msg> =>
  div({}, [
    p({}, ['IP address', output({ 'aria-label': 'IP address' }, [address(model)])]),
    model.type === 'Failed' && p({ role: 'alert' }, [Http.describe(model.error)]),
    button({ onClick: { type: 'ClickedGet' } }, ['Get IP address']),
  ]);

function address(model: Model): string {
  switch (model.type) {
    case 'Unknown':
      return 'Unknown';
    case 'Known':
      return model.address;
    case 'Failed':
      return 'No response';
  }
}

export const program = { init, update, view };
