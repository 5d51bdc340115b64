// Mistakes with requests.
import * as v from 'valibot';
import { expect } from 'vitest';
import { button, div, form, input, li, output, p, ul } from '../../src/html/index.ts';
import { Cmd, Http, Task, Time } from '../../src/index.ts';
import type { Fault } from './fault.ts';

const get = (url, toMsg) => Task.attempt(Http.get({ url, schema: v.string() }), toMsg);
const post = (url, json, toMsg) => Task.attempt(Http.request({ method: 'POST', url, json }), toMsg);
const echo = ({ args }) => [{ json: decodeURIComponent(args.url.split('=')[1]) }];

const staleReply: Fault = {
  name: 'an old reply overwrites a newer one',
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ query: '', found: null }, Cmd.none],
    update(msg, model) {
      if (msg.type === 'Found') return [{ ...model, found: msg.result.value ?? null }, Cmd.none];
      const search = get(`/search?q=${encodeURIComponent(msg.query)}`, (result) => ({
        type: 'Found',
        result,
      }));
      return [{ query: msg.query, found: null }, isFaulty ? search : Cmd.latest('search', search)];
    },
    view: ({ query }) =>
      input({
        'aria-label': 'Search',
        value: query,
        onInput: (query) => ({ type: 'Typed', query }),
      }),
  }),
  options: {
    replies: echo,
    atRest: ({ model }) => expect([model.query, null]).toContain(model.found),
  },
};

const staleAfterDebounce: Fault = {
  name: 'a debounced search is not cancelled when its field is cleared',
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ query: '', found: null }, Cmd.none],
    update(msg, model) {
      if (msg.type === 'Found') return [{ ...model, found: msg.result.value ?? null }, Cmd.none];
      const next = { query: msg.query, found: null };
      if (msg.query === '') return [next, isFaulty ? Cmd.none : Cmd.cancel('search')];
      const search = get(`/search?q=${encodeURIComponent(msg.query)}`, (result) => ({
        type: 'Found',
        result,
      }));
      return [next, Cmd.debounce('search', 300, search)];
    },
    view: ({ query }) =>
      input({ type: 'search', value: query, onInput: (query) => ({ type: 'Typed', query }) }),
  }),
  options: {
    replies: echo,
    always: ({ model }) => expect([model.query, null]).toContain(model.found),
  },
};

const doubleSubmit: Fault = {
  name: 'editing a form while it is being sent lets it be sent twice',
  shortest: 6,
  program: (isFaulty) => ({
    init: () => [{ name: '', email: '', agreed: false, sending: false }, Cmd.none],
    update(msg, model) {
      switch (msg.type) {
        case 'Edited':
          return [{ ...model, ...msg.change, sending: !isFaulty && model.sending }, Cmd.none];
        case 'Submitted':
          return [{ ...model, sending: true }, post('/orders', model, () => ({ type: 'Sent' }))];
        default:
          return [{ ...model, sending: false }, Cmd.none];
      }
    },
    view({ name, email, agreed, sending }) {
      const edit = (field) => (value) => ({ type: 'Edited', change: { [field]: value } });
      return form({ onSubmit: { type: 'Submitted' } }, [
        input({ 'aria-label': 'Name', required: true, value: name, onInput: edit('name') }),
        input({
          'aria-label': 'Email',
          type: 'email',
          required: true,
          value: email,
          onInput: edit('email'),
        }),
        input({
          'aria-label': 'I agree',
          type: 'checkbox',
          checked: agreed,
          onCheck: edit('agreed'),
        }),
        button({ disabled: sending || !agreed }, ['Order']),
      ]);
    },
  }),
  options: { always: (app) => expect(app.pending().length).toBeLessThan(2) },
};

const endlessSpinner: Fault = {
  name: 'a spinner never ends when the second of two requests fails',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => ['Idle', Cmd.none],
    update(msg, model) {
      if (msg.type === 'Clicked')
        return ['Loading', get('/user?id=1', (result) => ({ type: 'GotUser', result }))];
      if (!msg.result.ok) return [isFaulty && msg.type === 'GotPosts' ? model : 'Failed', Cmd.none];
      if (msg.type === 'GotPosts') return ['Loaded', Cmd.none];
      return [model, get('/posts?user=1', (result) => ({ type: 'GotPosts', result }))];
    },
    view: (model) =>
      model === 'Loading'
        ? p({ role: 'progressbar' }, [])
        : button({ onClick: { type: 'Clicked' } }, ['Load']),
  }),
  options: { atRest: (app) => expect(app.has({ role: 'progressbar' })).toBe(false) },
};

const lateReply: Fault = {
  name: 'a late reply reopens a closed panel',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => [null, Cmd.none],
    update(msg) {
      if (msg.type === 'Opened')
        return [
          'Loading',
          Cmd.latest(
            'details',
            get('/tea?id=1', () => ({ type: 'Loaded' })),
          ),
        ];
      if (msg.type === 'Closed') return [null, isFaulty ? Cmd.none : Cmd.cancel('details')];
      return ['Sencha', Cmd.none];
    },
    view: (panel) =>
      panel
        ? button({ onClick: { type: 'Closed' } }, ['Close'])
        : button({ onClick: { type: 'Opened' } }, ['Details']),
  }),
  options: {
    always(app) {
      const lastClick = app.messages.findLast(({ type }) => type !== 'Loaded');
      expect(app.has('Close')).toBe(lastClick?.type === 'Opened');
    },
  },
};

const wrongRollback: Fault = {
  name: 'a failed optimistic change rolls back another that succeeded',
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ liked: [], confirmed: [] }, Cmd.none],
    update(msg, model) {
      const { tea } = msg;
      if (msg.type === 'Liked') {
        const saving = post('/likes', tea, ({ ok }) => ({
          type: 'Saved',
          tea,
          ok,
          before: model.liked,
        }));
        return [{ ...model, liked: [...model.liked, tea] }, saving];
      }
      if (msg.ok) return [{ ...model, confirmed: [...model.confirmed, tea] }, Cmd.none];
      const liked = isFaulty ? msg.before : model.liked.filter((other) => other !== tea);
      return [{ ...model, liked }, Cmd.none];
    },
    view: ({ liked }) =>
      ul(
        {},
        ['Assam', 'Sencha', 'Oolong'].map((tea) =>
          li({}, [
            tea,
            button({ disabled: liked.includes(tea), onClick: { type: 'Liked', tea } }, ['Like']),
          ]),
        ),
      ),
  }),
  options: {
    atRest: ({ model }) => expect(model.liked.toSorted()).toEqual(model.confirmed.toSorted()),
  },
};

const editLostInSave: Fault = {
  name: 'an edit made during an autosave is marked as saved',
  shortest: 5,
  program: (isFaulty) => ({
    init: () => [{ text: '', onServer: '', status: 'Saved' }, Cmd.none],
    update(msg, model) {
      if (msg.type === 'Typed') {
        const later = Cmd.debounce(
          'pause',
          1000,
          Task.perform(Task.succeed(null), () => ({ type: 'Paused' })),
        );
        return [{ ...model, text: msg.text, status: 'Edited' }, later];
      }
      if (msg.type === 'Paused') {
        if (isFaulty && model.status === 'Saved') return [model, Cmd.none];
        const { text } = model;
        return [
          model,
          Cmd.queue(
            'save',
            post('/note', text, ({ ok }) => ({ type: 'Saved', ok, text })),
          ),
        ];
      }
      if (!msg.ok) return [{ ...model, status: 'Failed' }, Cmd.none];
      const status = isFaulty || msg.text === model.text ? 'Saved' : 'Edited';
      return [{ ...model, onServer: msg.text, status }, Cmd.none];
    },
    view: ({ text, status }) =>
      div({}, [
        input({ 'aria-label': 'Note', value: text, onInput: (text) => ({ type: 'Typed', text }) }),
        output({}, [status]),
      ]),
  }),
  options: {
    atRest({ model }) {
      if (model.status !== 'Failed') expect(model.onServer).toBe(model.text);
    },
  },
};

const ownTask: Fault = {
  name: "a Task of the program's own leaves a button disabled when it fails",
  shortest: 2,
  program: (isFaulty) => ({
    init: () => [false, Cmd.none],
    update(msg) {
      if (msg.type === 'Paid') return [isFaulty && !msg.ok, Cmd.none];
      const pay = Task.fromPromise(
        'pay',
        () => Promise.resolve(),
        () => 'Declined',
      );
      return [true, Task.attempt(pay, ({ ok }) => ({ type: 'Paid', ok }))];
    },
    view: (isBusy) => button({ disabled: isBusy, onClick: { type: 'Clicked' } }, ['Pay']),
  }),
  options: {
    replies: () => [undefined],
    failures: () => ['Declined'],
    atRest: (app) => expect(app.find('Pay').disabled).toBe(false),
  },
};

const slowPoll: Fault = {
  name: 'a slow answer to a poll replaces a later one',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => [{ shown: 0, newest: 0 }, Cmd.none],
    update(msg, model) {
      if (msg.type === 'Got') {
        return [{ shown: msg.at, newest: Math.max(model.newest, msg.at) }, Cmd.none];
      }
      const poll = get(`/price?at=${msg.now}`, () => ({ type: 'Got', at: msg.now }));
      return [model, isFaulty ? poll : Cmd.latest('poll', poll)];
    },
    subscriptions: () => Time.every(5000, (now) => ({ type: 'Ticked', now })),
  }),
  options: { atRest: ({ model }) => expect(model.shown).toBe(model.newest) },
};

export const requestFaults = [
  slowPoll,
  staleReply,
  staleAfterDebounce,
  doubleSubmit,
  endlessSpinner,
  lateReply,
  wrongRollback,
  editLostInSave,
  ownTask,
];
