// `update` never fetches: it returns a Cmd that describes the request, and the runtime brings the
// outcome back as a message. A failure is a value like any other.
import { rememberSource } from '@tea-core/ui';
import { Clipboard, Cmd, Dom, RemoteData, Step, Task } from 'tea-core';
import type { ViewProgram } from 'tea-core/html';
import { familyOf } from './address.ts';
import { type Answer, findAddress, findOther, type Services } from './lookup.ts';
import { ASK_BUTTON, type Flags, type Model, type Msg } from './model.ts';
import { view } from './view.ts';

const init = (flags: Flags): Step<Model, Msg> => [
  { ...flags, answer: RemoteData.notAsked, other: RemoteData.notAsked, seen: {}, copy: 'NotAsked' },
  Cmd.none,
];

function update(msg: Msg, model: Model): Step<Model, Msg> {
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

    case 'ClickedCopy': {
      const finished = ({ ok }: { ok: boolean }): Msg => ({ type: 'FinishedCopy', ok });
      return [model, Cmd.latest('copy', Task.attempt(Clipboard.write(msg.address), finished))];
    }

    case 'FinishedCopy':
      return [{ ...model, copy: msg.ok ? 'Copied' : 'Refused' }, Cmd.none];

    // A sample address must never pass for a real one, or for a change to one.
    case 'ChoseSource': {
      const switched = { ...model, source: msg.source, seen: {} };
      return Step.also(askForAddress(switched), rememberSource(msg.source, model.href));
    }
  }
}

function askForAddress(model: Model): Step<Model, Msg> {
  const request = findAddress(servicesOf(model));
  const asking = lookUp(Task.attempt(request, (result) => ({ type: 'GotAnswer', result })));
  return [
    { ...model, answer: RemoteData.loading, other: RemoteData.notAsked, copy: 'NotAsked' },
    // "Try again" goes when it is pressed, and would take the keyboard's focus with it.
    Cmd.batch([asking, Cmd.cancel('copy'), Task.ignore(Dom.focus(ASK_BUTTON))]),
  ];
}

function askForOther(model: Model, { address }: Answer): Step<Model, Msg> {
  const request = findOther(servicesOf(model), address);
  return [
    { ...model, other: RemoteData.loading, seen: remember(model.seen, address) },
    lookUp(Task.attempt(request, (result) => ({ type: 'GotOther', result }))),
  ];
}

/** `latest` cancels what still runs under its key, so an old reply cannot follow a new one. */
const lookUp = (request: Cmd<Msg>): Cmd<Msg> => Cmd.latest('lookup', request);

const servicesOf = ({ services, source }: Model): Services => services[source] ?? services.real;

function remember(seen: Model['seen'], address: string): Model['seen'] {
  const family = familyOf(address);
  const before = seen[family]?.address ?? address;
  return { ...seen, [family]: { address, changedFrom: before === address ? null : before } };
}

export const ipFetcher: ViewProgram<Model, Msg, Flags> = { init, update, view };
