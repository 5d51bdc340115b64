// The smallest HTTP program. `update` never fetches: it returns a Cmd that describes the request,
// and the runtime brings the outcome back as a message. A failure is a value like any other.
import type { Source } from '@tea-core/ui';
import {
  Clipboard,
  Cmd,
  Dom,
  type HttpError,
  Navigation,
  RemoteData,
  type Result,
  Task,
} from 'tea-core';
import type { ViewProgram } from 'tea-core/html';
import { type Family, familyOf } from './address.ts';
import { type Answer, type Failure, findAddress, findOther, type Services } from './lookup.ts';
import { ASK_BUTTON, view } from './view.ts';

export interface Flags {
  readonly href: string;
  readonly source: Source;
  readonly services: { readonly real: Services; readonly sample: Services | null };
}

export interface Model extends Flags {
  readonly answer: RemoteData<Answer, Failure>;
  /** The request for the family that the answer is not in. */
  readonly other: RemoteData<string, HttpError>;
  /** What was last found in each family. No failure erases it. */
  readonly seen: Readonly<Partial<Record<Family, Sighting>>>;
  readonly copy: 'NotAsked' | 'Copied' | 'Refused';
}

interface Sighting {
  readonly address: string;
  readonly changedFrom: string | null;
}

export type Msg =
  | { readonly type: 'AskedForAddress' }
  | { readonly type: 'GotAnswer'; readonly result: Result<Answer, Failure> }
  | { readonly type: 'GotOther'; readonly result: Result<string, HttpError> }
  | { readonly type: 'ClickedCopy'; readonly address: string }
  | { readonly type: 'FinishedCopy'; readonly ok: boolean }
  | { readonly type: 'ChoseSource'; readonly source: Source };

const init = (flags: Flags): [Model, Cmd<Msg>] => [
  { ...flags, answer: RemoteData.notAsked, other: RemoteData.notAsked, seen: {}, copy: 'NotAsked' },
  Cmd.none,
];

function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'AskedForAddress':
      return askForAddress(model);
    case 'GotAnswer': {
      const answered = { ...model, answer: RemoteData.fromResult(msg.result) };
      return msg.result.ok ? askForOther(answered, msg.result.value) : [answered, Cmd.none];
    }
    case 'GotOther': {
      const seen = msg.result.ok ? remember(model.seen, msg.result.value) : model.seen;
      return [{ ...model, other: RemoteData.fromResult(msg.result), seen }, Cmd.none];
    }
    case 'ClickedCopy':
      return [
        model,
        Task.attempt(Clipboard.write(msg.address), ({ ok }) => ({ type: 'FinishedCopy', ok })),
      ];
    case 'FinishedCopy':
      return [{ ...model, copy: msg.ok ? 'Copied' : 'Refused' }, Cmd.none];
    case 'ChoseSource': {
      // A sample address must never pass for a real one, or for a change to one.
      const [asking, cmd] = askForAddress({ ...model, source: msg.source, seen: {} });
      return [asking, Cmd.batch([cmd, keepForReload(model.href, msg.source)])];
    }
  }
}

function askForAddress(model: Model): [Model, Cmd<Msg>] {
  const request = findAddress(servicesOf(model));
  return [
    { ...model, answer: RemoteData.loading, other: RemoteData.notAsked, copy: 'NotAsked' },
    Cmd.batch([
      // `latest` cancels what still runs under its key, so an old reply cannot follow a new one.
      Cmd.latest(
        'lookup',
        Task.attempt(request, (result) => ({ type: 'GotAnswer', result })),
      ),
      // "Try again" goes when it is pressed, and would take the keyboard's focus with it.
      Task.ignore(Dom.focus(ASK_BUTTON)),
    ]),
  ];
}

function askForOther(model: Model, { address }: Answer): [Model, Cmd<Msg>] {
  const request = findOther(servicesOf(model), address);
  return [
    { ...model, other: RemoteData.loading, seen: remember(model.seen, address) },
    Cmd.latest(
      'lookup',
      Task.attempt(request, (result) => ({ type: 'GotOther', result })),
    ),
  ];
}

function keepForReload(href: string, source: Source): Cmd<never> {
  const url = new URL(href);
  if (source === 'sample') url.searchParams.set('source', source);
  else url.searchParams.delete('source');
  return Navigation.replace(url.href);
}

const servicesOf = ({ services, source }: Model): Services => services[source] ?? services.real;

function remember(seen: Model['seen'], address: string): Model['seen'] {
  const family = familyOf(address);
  const before = seen[family]?.address ?? address;
  return { ...seen, [family]: { address, changedFrom: before === address ? null : before } };
}

export const ipFetcher: ViewProgram<Model, Msg, Flags> = { init, update, view };
