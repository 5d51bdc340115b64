// A small program beside the app's own, which offers a new build. It never reloads a page unasked.
import type { Observable } from 'rxjs';
import { Cmd, Navigation, type Step, Sub, Task } from 'tea-core';
import { aside, type Html, mount } from 'tea-core/html';
import { pushButton } from '../controls.ts';
import { type Explanation, notice } from '../feedback.ts';
import { holdingBack, type NewBuild, newBuilds, takeOver } from './service-worker.ts';

interface Model {
  readonly build: NewBuild | null;
  readonly isBusy: boolean;
  readonly answer: 'None' | 'Later' | 'Update' | 'HeldBack';
}

type Msg =
  | { readonly type: 'FoundBuild'; readonly build: NewBuild }
  | { readonly type: 'ChangedBusy'; readonly isBusy: boolean }
  | { readonly type: 'ClickedUpdate' }
  | { readonly type: 'ClickedLater' }
  | { readonly type: 'WasHeldBack' };

const init = (): Step<Model, Msg> => [{ build: null, isBusy: false, answer: 'None' }, Cmd.none];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'FoundBuild': {
      if (msg.build === model.build) return [model, Cmd.none];
      const reloads = msg.build === 'TookOver' && model.answer === 'Update';
      return [
        { ...model, build: msg.build, answer: 'None' },
        reloads ? Navigation.reload : Cmd.none,
      ];
    }

    case 'ChangedBusy': {
      // Starting a timer takes back an "Update" that has not happened yet.
      const answer = model.answer === 'Later' ? 'Later' : 'None';
      return [{ ...model, isBusy: msg.isBusy, answer }, Cmd.none];
    }

    case 'ClickedUpdate':
      if (model.build === 'TookOver') return [model, Navigation.reload];
      return [
        { ...model, answer: 'Update' },
        Task.perform(takeOver, (did) => (did ? null : { type: 'WasHeldBack' })),
      ];

    case 'ClickedLater':
      return [{ ...model, answer: 'Later' }, Cmd.none];

    case 'WasHeldBack':
      return [{ ...model, answer: 'HeldBack' }, Cmd.none];
  }
}

function view(model: Model): Html<Msg> {
  const isOffered = model.build !== null && !model.isBusy && model.answer !== 'Later';
  return aside({ class: 'update-offer', 'aria-label': 'New version', hidden: !isOffered }, [
    isOffered &&
      notice<Msg>('info', explain(model), [
        pushButton('Update', { type: 'ClickedUpdate' }, { kind: 'primary' }),
        pushButton('Later', { type: 'ClickedLater' }, { kind: 'quiet' }),
      ]),
  ]);
}

function explain({ build, answer }: Model): Explanation {
  const title = 'A new version is ready';
  if (answer === 'HeldBack') {
    return { title, text: 'This app is running in another tab. Stop it there, and then update.' };
  }
  return build === 'TookOver'
    ? {
        title,
        text: 'Another tab has it already. Parts of this page may not load until you update.',
      }
    : { title, text: 'Updating reloads this page. What you have saved stays.' };
}

export function offerUpdates(busy$: Observable<boolean>): void {
  const subscriptions = ({ isBusy }: Model): Sub<Msg> =>
    Sub.batch([
      Sub.fromObservable(
        'App.busy',
        () => busy$,
        (busy) => ({ type: 'ChangedBusy', isBusy: busy }),
      ),
      newBuilds((build) => ({ type: 'FoundBuild', build })),
      isBusy ? holdingBack : Sub.none,
    ]);
  const node = document.body.appendChild(document.createElement('div'));
  mount({ init, update, subscriptions, view }, { node });
}
