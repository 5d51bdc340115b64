// Mistakes with timers, lists, children and routes.
import * as v from 'valibot';
import { expect } from 'vitest';
import { a, button, div, input, li, option, p, select, span, ul } from '../../src/html/index.ts';
import { Cmd, Dom, Embed, Http, Router, Sub, Task, Time } from '../../src/index.ts';
import type { Fault } from './fault.ts';

const after = (ms, msg) => Task.perform(Time.sleep(ms), () => msg);
const press = (name, msg) => button({ onClick: msg }, [name]);

const lateTimer: Fault = {
  name: 'a late timer opens a tooltip that the pointer has left',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => [{ isOver: false, isOpen: false }, Cmd.none],
    update(msg, model) {
      if (msg === 'Entered')
        return [{ ...model, isOver: true }, Cmd.latest('tip', after(400, 'Waited'))];
      if (msg === 'Left')
        return [{ isOver: false, isOpen: false }, isFaulty ? Cmd.none : Cmd.cancel('tip')];
      return [{ ...model, isOpen: true }, Cmd.none];
    },
    view: () => span({ onMouseEnter: 'Entered', onMouseLeave: 'Left' }, ['Help']),
  }),
  options: { always: ({ model }) => expect(model).not.toEqual({ isOver: false, isOpen: true }) },
};

const earlyClose: Fault = {
  name: "one notice's timer closes the next too soon",
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ shownAt: null, isOpen: false }, Cmd.none],
    update(msg, model, { now }) {
      if (msg.type === 'TimedOut') return [{ ...model, isOpen: false }, Cmd.none];
      const timer = after(3000, { type: 'TimedOut' });
      return [{ shownAt: now, isOpen: true }, isFaulty ? timer : Cmd.latest('notice', timer)];
    },
    view: () => press('Save', { type: 'Saved' }),
  }),
  options: {
    always({ model, now }) {
      if (model.shownAt !== null) expect(model.isOpen).toBe(now - model.shownAt < 3000);
    },
  },
};

const emptyList: Fault = {
  name: 'the view throws once the last row is removed',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => [[3, 1, 2], Cmd.none],
    update: (msg, prices) => [
      msg.type === 'Added' ? [...prices, 4] : prices.toSpliced(msg.index, 1),
      Cmd.none,
    ],
    view: (prices) =>
      div({}, [
        ul(
          {},
          prices.map((price, index) =>
            li({}, [price, press('Remove', { type: 'Removed', index })]),
          ),
        ),
        (isFaulty || prices.length > 0) &&
          p({}, [prices.reduce((one, other) => Math.min(one, other))]),
        press('Add', { type: 'Added' }),
      ]),
  }),
  options: {},
};

const TEAS = [
  { name: 'Assam', kind: 'Black' },
  { name: 'Ceylon', kind: 'Black' },
  { name: 'Sencha', kind: 'Green' },
];
const teasOf = (kind) => TEAS.filter((tea) => kind === 'All' || tea.kind === kind);

const cursorPastEnd: Fault = {
  name: 'update throws when a filter leaves the cursor past the end of a list',
  shortest: 3,
  program: (isFaulty) => ({
    init: () => [{ kind: 'All', cursor: 0, chosen: '' }, Cmd.none],
    update(msg, model) {
      const teas = teasOf(model.kind);
      if (msg.type === 'Moved')
        return [{ ...model, cursor: (model.cursor + 1) % teas.length }, Cmd.none];
      if (msg.type === 'Chose') return [{ ...model, chosen: teas[model.cursor].name }, Cmd.none];
      return [{ ...model, kind: msg.kind, cursor: isFaulty ? model.cursor : 0 }, Cmd.none];
    },
    subscriptions: () => Dom.keys({ ArrowDown: { type: 'Moved' }, Enter: { type: 'Chose' } }),
    view: ({ kind }) =>
      select(
        { 'aria-label': 'Kind', value: kind, onChange: (kind) => ({ type: 'Filtered', kind }) },
        ['All', 'Black', 'Green'].map((name) => option({}, [name])),
      ),
  }),
  options: {},
};

const Row = {
  update: (msg, row) =>
    msg.type === 'ClickedDelete'
      ? [
          { ...row, isDeleting: true },
          Task.attempt(Http.request({ method: 'DELETE', url: `/rows/${row.id}` }), ({ ok }) => ({
            type: 'Answered',
            ok,
            index: msg.index,
          })),
        ]
      : [
          { ...row, isDeleting: false },
          Cmd.none,
          msg.ok ? { type: 'Deleted', id: row.id, index: msg.index } : undefined,
        ],
  view: (row, { ids }) =>
    li({}, [
      row.id,
      button(
        {
          disabled: row.isDeleting,
          onClick: { type: 'ClickedDelete', index: ids.indexOf(row.id) },
        },
        ['Delete'],
      ),
    ]),
};

const staleIndex: Fault = {
  name: 'a child is deleted by an index that has since moved',
  shortest: 4,
  program(isFaulty) {
    const rows = Embed.list('rows', Row, {
      id: (row) => row.id,
      props: (model) => ({ ids: model.rows.map(({ id }) => id) }),
    });
    return Embed.parent(
      {
        init: () => [
          { rows: ['a', 'b', 'c'].map((id) => ({ id, isDeleting: false })), deleted: [] },
          Cmd.none,
        ],
        update({ id, index }, model) {
          const left = model.rows.filter((row, at) => (isFaulty ? at !== index : row.id !== id));
          return [{ rows: left, deleted: [...model.deleted, id] }, Cmd.none];
        },
        view: (model) => ul({}, rows.view(model)),
      },
      [rows],
    );
  },
  options: {
    atRest: ({ model }) =>
      expect(model.rows.filter(({ id }) => model.deleted.includes(id))).toEqual([]),
  },
};

const router = Router.define({
  Home: '/',
  Tea: { pattern: '/teas/:name', params: { name: v.string() } },
});

const wrongPage: Fault = {
  name: "Back, and then another link, shows the first page's data",
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ name: null, shown: null }, Cmd.none],
    update(msg, model) {
      if (msg.type === 'Loaded') {
        const isWanted = isFaulty ? model.name !== null : model.name === msg.name;
        return [isWanted ? { ...model, shown: msg.name } : model, Cmd.none];
      }
      const { name = null } = msg.route;
      const load = Task.attempt(Http.request({ url: `/api/${name}` }), () => ({
        type: 'Loaded',
        name,
      }));
      return [{ name, shown: null }, name ? load : Cmd.none];
    },
    subscriptions: () =>
      Sub.batch([router.links, router.changes((route) => ({ type: 'Routed', route }))]),
    view: ({ name }) =>
      name
        ? a({ href: 'https://elsewhere.test/' }, ['Shop'])
        : div(
            {},
            TEAS.map(({ name }) => a({ href: router.href({ type: 'Tea', name }) }, [name])),
          ),
  }),
  options: { always: ({ model }) => expect([model.name, null]).toContain(model.shown) },
};

const STAGES = ['Basket', 'Name', 'Address', 'Delivery', 'Wrapping', 'Card', 'Review'];

const deepInWizard: Fault = {
  name: 'the last page of a long checkout takes a second payment',
  shortest: 14,
  program: (isFaulty) => ({
    init: () => [{ stage: 0, text: '', isPaying: false }, Cmd.none],
    update(msg, model) {
      switch (msg.type) {
        case 'Typed':
          return [{ ...model, text: msg.text }, Cmd.none];
        case 'WentTo':
          return [{ ...model, stage: msg.stage, text: '' }, Cmd.none];
        case 'Paid':
          return [{ stage: 0, text: '', isPaying: false }, Cmd.none];
        default: {
          if (model.isPaying && !isFaulty) return [model, Cmd.none];
          const paying = Http.request({ method: 'POST', url: '/pay' });
          return [{ ...model, isPaying: true }, Task.attempt(paying, () => ({ type: 'Paid' }))];
        }
      }
    },
    view: ({ stage, text }) =>
      div({}, [
        input({
          'aria-label': STAGES[stage],
          value: text,
          onInput: (text) => ({ type: 'Typed', text }),
        }),
        stage === STAGES.length - 1
          ? press('Pay', { type: 'ClickedPay' })
          : button({ disabled: !text.trim(), onClick: { type: 'WentTo', stage: stage + 1 } }, [
              'Next',
            ]),
        stage > 0 && press('Previous', { type: 'WentTo', stage: stage - 1 }),
        press('Start again', { type: 'WentTo', stage: 0 }),
      ]),
  }),
  options: { always: (app) => expect(app.pending().length).toBeLessThan(2) },
};

const pastZero: Fault = {
  name: 'a countdown that is started again at zero goes below it',
  shortest: 4,
  program: (isFaulty) => ({
    init: () => [{ left: 90, isRunning: false }, Cmd.none],
    update: (msg, { left, isRunning }) =>
      msg.type === 'Ticked'
        ? [{ left: left - 1, isRunning: left !== 1 }, Cmd.none]
        : [{ left, isRunning: !isRunning && (isFaulty || left > 0) }, Cmd.none],
    subscriptions: ({ isRunning }) =>
      isRunning ? Time.every(1000, () => ({ type: 'Ticked' })) : Sub.none,
    view: ({ isRunning }) => press(isRunning ? 'Pause' : 'Start', { type: 'Toggled' }),
  }),
  options: { always: ({ model }) => expect(model.left).toBeGreaterThanOrEqual(0) },
};

const emptyLastPage: Fault = {
  name: 'removing the only row of the third page leaves that page open',
  shortest: 10,
  program: (isFaulty) => ({
    init: () => [{ rows: [], page: 0, isSorted: false }, Cmd.none],
    update(msg, model) {
      if (msg.type !== 'Removed') return [{ ...model, ...msg.change }, Cmd.none];
      const rows = model.rows.toSpliced(msg.index, 1);
      const before = isFaulty ? model.page && 2 * model.page - 2 : Math.max(0, model.page - 1);
      return [
        { ...model, rows, page: model.page * 3 < rows.length ? model.page : before },
        Cmd.none,
      ];
    },
    view({ rows, page, isSorted }) {
      const change = (name, change) => press(name, { type: name, change });
      const shown = rows.slice(page * 3, page * 3 + 3);
      return div({}, [
        change('Add', { rows: [...rows, 'tea'] }),
        change('Clear', { rows: [], page: 0 }),
        change('Sort', { isSorted: !isSorted, page: 0 }),
        ul(
          {},
          shown.map((row, at) =>
            li({}, [row, press('Remove', { type: 'Removed', index: page * 3 + at })]),
          ),
        ),
        page > 0 && change('Previous', { page: page - 1 }),
        page * 3 + 3 < rows.length && change('Next', { page: page + 1 }),
      ]);
    },
  }),
  options: { always: (app) => expect(app.has('Remove')).toBe(app.model.rows.length > 0) },
};

export const screenFaults = [
  deepInWizard,
  emptyLastPage,
  lateTimer,
  earlyClose,
  emptyList,
  cursorPastEnd,
  staleIndex,
  wrongPage,
  pastZero,
];
