// What is being typed and what was fetched are two things, and the latest request wins.
//
// The model keeps the form apart from the data, and whether the form is valid is worked out, never
// stored. `Cmd.latest` cancels the request before it, so a slow reply cannot replace a newer one.
import { Cmd, Http, type HttpError, RemoteData, type Result, type Step, Task } from 'tea-core';
import { button, form, type Html, input, label, output, p } from 'tea-core/html';
import * as v from 'valibot';

const User = v.object({ login: v.string(), name: v.nullable(v.string()) });
type User = v.InferOutput<typeof User>;

type Model = { username: string; user: RemoteData<User, HttpError> };

type Msg =
  | { type: 'Typed'; username: string }
  | { type: 'Submitted' }
  | { type: 'GotUser'; result: Result<User, HttpError> };

const init = (): Step<Model, Msg> => [{ username: '', user: RemoteData.notAsked }, Cmd.none];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'Typed':
      return [{ ...model, username: msg.username }, Cmd.none];

    case 'Submitted':
      return [{ ...model, user: RemoteData.loading }, Cmd.latest('user', getUser(model.username))];

    case 'GotUser':
      return [{ ...model, user: RemoteData.fromResult(msg.result) }, Cmd.none];
  }
}

function getUser(username: string): Cmd<Msg> {
  const url = `https://api.github.com/users/${encodeURIComponent(username)}`;
  const request = Http.get({ url, schema: User, timeout: 10_000 });
  return Task.attempt(request, (result) => ({ type: 'GotUser', result }));
}

function problemWith(username: string): string | null {
  const name = username.replace(/\[bot\]$/, '');
  if (name === '') return 'Enter a username.';
  if (name.length > 39) return 'A username has at most 39 characters.';
  if (/[^\w-]/.test(name)) return 'Use only letters, digits, hyphens and underscores.';
  return null;
}

function view({ username, user }: Model): Html<Msg> {
  const problem = problemWith(username);

  return form({ onSubmit: { type: 'Submitted' } }, [
    label({ for: 'username' }, ['Username']),
    input({
      id: 'username',
      value: username,
      onInput: (username) => ({ type: 'Typed', username }),
      'aria-invalid': problem !== null,
      'aria-describedby': 'problem',
    }),
    p({ id: 'problem' }, [problem]),
    button({ type: 'submit', disabled: problem !== null }, ['Gather data']),
    userView(user),
  ]);
}

function userView(user: Model['user']): Html<Msg> | null {
  switch (user.type) {
    case 'NotAsked':
      return null;
    case 'Loading':
      return p({ role: 'status' }, ['Asking GitHub…']);
    case 'Failure':
      return p({ role: 'alert' }, [reason(user.error)]);
    case 'Success':
      return p({}, [
        'Name',
        output({ 'aria-label': 'Name' }, [user.value.name || user.value.login]),
      ]);
  }
}

const reason = (error: HttpError): string =>
  error.type === 'BadStatus' && error.status === 404
    ? 'There is no such user.'
    : Http.describe(error);

export const program = { init, update, view };
