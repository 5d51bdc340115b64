import fc from 'fast-check';
import { Observable } from 'rxjs';
import { describe, expect, test, vi } from 'vitest';
import { button, div, li, ul } from '../html/index.ts';
import { Cmd, Embed, Http, run, Step, Sub, Task, Time } from '../index.ts';
import { simulate } from '../testing/index.ts';

const ask = (url) => Task.attempt(Http.request({ url }), () => ({ type: 'Heard' }));

/** Counts its replies and ticks, and can ask to be removed. */
const Row = {
  init: (id) => [{ id, heard: 0, ticks: 0 }, ask(`/rows/${id}`)],
  update(msg, row, { now, by = 1 }) {
    switch (msg.type) {
      case 'Heard':
        return [{ ...row, heard: row.heard + by, at: now }, Cmd.none];
      case 'Ticked':
        return [{ ...row, ticks: row.ticks + 1 }, Cmd.none];
      default:
        return [row, ask('/farewell'), { type: 'Left', id: row.id }];
    }
  },
  subscriptions: () => Time.every(1000, () => ({ type: 'Ticked' })),
  view: (row) => li({}, [button({ onClick: { type: 'Clicked' } }, [`Remove ${row.id}`])]),
};

const rows = Embed.list('rows', Row, { id: (row) => row.id });

/** A parent that takes whatever step it is sent. */
const parentOf = (child, model, view = (now) => div({}, [child.view(now)].flat())) =>
  Embed.parent(
    {
      init: () => [model, Cmd.none],
      update: (msg, now) =>
        msg.type === 'Left'
          ? [{ ...now, rows: now.rows.filter((row) => row.id !== msg.id) }, Cmd.none]
          : msg.step(now),
      view,
    },
    [child],
  );

const set = (fields) => ({ step: (model) => [{ ...model, ...fields }, Cmd.none] });
const add = (id) => ({ step: (model) => rows.start(model, Row.init(id)) });
const urls = (effects) => effects.map(({ args }) => args.url);

describe('a list', () => {
  test('gives each child its own replies and ticks, with the time and its props', () => {
    const doubled = Embed.list('rows', Row, { id: (row) => row.id, props: ({ by }) => ({ by }) });
    const app = simulate(parentOf(doubled, { rows: [], by: 2 }));
    app.send(add('a'));
    app.advance(500);
    app.send(add('b'));
    app.advance(500);
    app.respond('/rows/b', { text: '' });
    expect(app.model.rows).toEqual([
      { id: 'a', heard: 0, ticks: 1 },
      { id: 'b', heard: 2, ticks: 0, at: app.now },
    ]);
  });

  test('tells the parent of news; the child that it removes stops, and starts nothing more', () => {
    const app = simulate(parentOf(rows, { rows: [] }));
    app.send(add('a'));
    app.click('Remove a');
    expect(app.model.rows).toEqual([]);
    expect(urls(app.effects('Http.request'))).toEqual(['/rows/a']);
    app.expectIdle();
  });

  test('a child started in the place of another hears neither its reply nor its timer', () => {
    const app = simulate(parentOf(rows, { rows: [] }));
    app.send(add('a'));
    app.send(add('b'));
    app.advance(900);
    app.send(add('a'));
    app.advance(900);
    expect(app.model.rows.map(({ ticks }) => ticks)).toEqual([0, 1]);
    expect(urls(app.cancelled('Http.request'))).toEqual(['/rows/a']);
    expect(app.effects('Time.every')).toHaveLength(3);
  });

  test('a message for a child that is not there changes nothing', () => {
    const app = simulate(parentOf(rows, { rows: [] }));
    const before = app.model;
    app.send({ type: 'rows', id: 'a', msg: { type: 'Heard' } });
    app.send({ step: (model) => rows.step(model, 'a', Row.init) });
    expect(app.model).toBe(before);
  });

  test('draws only those that are to be shown', () => {
    const view = (model) => ul({}, rows.view(model, model.rows.slice(1)));
    const app = simulate(parentOf(rows, { rows: [] }, view));
    app.send(add('a'));
    app.send(add('b'));
    expect(app.findAll({ role: 'button' }).map(({ text }) => text)).toEqual(['Remove b']);
  });
});

test('one child may be absent, is known by its id, and has its news translated', () => {
  const editor = Embed.one('editor', Row, {
    id: (row) => row.id,
    toMsg: () => set({ editor: null }),
  });
  const app = simulate(parentOf(editor, { editor: null }));
  app.send({ step: (model) => editor.start(model, Row.init('a')) });
  app.send(set({ editor: Row.init('b')[0] }));
  expect(urls(app.cancelled('Http.request'))).toEqual(['/rows/a']);
  app.click('Remove b');
  expect(app.model.editor).toBeNull();
  app.expectIdle();
});

test('opening a page ends the one before, and a step for a closed page is not taken', () => {
  const page = Embed.pages('page', { Home: Row, About: Row });
  const app = simulate(parentOf(page, { page: { type: 'Home', model: Row.init('home')[0] } }));
  app.send({ step: (model) => page.step(model, 'Home', ({ id }) => Row.init(id)) });
  app.send({ step: (model) => page.start(model, 'About', Row.init('about')) });
  app.send({ step: (model) => page.step(model, 'Home', ({ id }) => Row.init(id)) });
  app.respond('/rows/about', { text: '' });
  expect(app.model.page).toMatchObject({ type: 'About', model: { heard: 1 } });
  expect(app.has('Remove about')).toBe(true);
  expect(app.effects('Http.request').map(({ status }) => status)).toEqual(['cancelled', 'ended']);
  expect(app.subscriptions().map(({ scope }) => scope)).toEqual([['page/About']]);
});

test("a child's child is cancelled even when the grandparent is the one to take it out", () => {
  const table = Embed.one('table', parentOf(rows, null));
  const app = simulate(parentOf(table, { table: { rows: [] } }));
  app.send({ step: (model) => table.step(model, add('a').step) });
  expect(app.pending().map(({ scope }) => scope)).toEqual([['table', 'rows/a']]);
  app.send(set({ table: { rows: [] } }));
  app.expectIdle();
});

test('mistakes in a declaration or a child are named', () => {
  expect(() => Embed.parent({}, [rows, rows])).toThrow('Two children are in the same field.');
  const broken = Embed.one('child', { update: (_msg, model) => [model] });
  const app = simulate(parentOf(broken, { child: 0 }, () => div({}, [])));
  expect(() => app.send({ type: 'child', msg: 'any' })).toThrow('child in "child" must return');
});

test("among 1,000 children, one's message restarts no Sub of the others", () => {
  const source = vi.fn(() => new Observable(() => {}));
  const Listening = { ...Row, subscriptions: () => Sub.fromObservable('feed', source, () => null) };
  const many = Embed.list('rows', Listening, { id: (row) => row.id });
  const all = Array.from({ length: 1000 }, (_, id) => Row.init(id)[0]);
  const app = run(parentOf(many, { rows: all }));
  app.dispatch({ type: 'rows', id: 500, msg: { type: 'Ticked' } });
  expect(app.model.rows.filter((row, at) => row !== all[at])).toEqual([{ ...all[500], ticks: 1 }]);
  expect(source).toHaveBeenCalledTimes(1000);
});

test('as children come and go, each hears all that is sent to it and nothing sent to another', () => {
  const id = fc.constantFrom('a', 'b', 'c');
  const move = fc.oneof(
    fc.record({ type: fc.constantFrom('start', 'remove', 'ask', 'startAndRemove'), id }),
    fc.record({ type: fc.constant('answer'), which: fc.nat() }),
    fc.record({ type: fc.constantFrom('reverse', 'clear') }),
  );
  // Moves in one turn are made while the queue is held, so replies wait in it behind removals.
  const turns = fc.array(fc.array(move, { maxLength: 4 }), { maxLength: 20 });

  fc.assert(
    fc.property(turns, (story) => {
      const calls = [];
      let lives = 0;
      const listen = (life) => () =>
        new Observable((subscriber) => void calls.push({ life, subscriber }));
      const call = (life) => Cmd.fromObservable('call', listen(life));
      const Life = {
        update: (life, child) => [{ ...child, heard: [...child.heard, life] }, Cmd.none],
        subscriptions: ({ life }) => Sub.fromObservable('feed', listen(life), (sent) => sent),
      };
      const list = Embed.list('rows', Life, { id: (child) => child.id });
      const app = run(parentOf(list, { rows: [] }), { onError: (error) => calls.push({ error }) });
      const sent = [];

      const start = (model, who) =>
        list.start(model, [{ id: who, life: ++lives, heard: [] }, call(lives)]);
      const keep = (model, kept) => [{ ...model, rows: kept }, Cmd.none];
      const remove = (model, who) =>
        keep(
          model,
          model.rows.filter((row) => row.id !== who),
        );
      const steps = {
        start,
        remove,
        startAndRemove: (model, who) =>
          Step.andThen(start(model, who), (next) => remove(next, who)),
        ask: (model, who) =>
          list.step(model, who, (child) => [child, Cmd.queue('calls', call(child.life))]),
        reverse: (model) => keep(model, model.rows.toReversed()),
        clear: (model) => keep(model, []),
      };
      function make({ type, id: who, which }) {
        if (type !== 'answer') return app.dispatch({ step: (model) => steps[type](model, who) });
        const open = calls.filter(({ subscriber }) => !subscriber.closed);
        const { life, subscriber } = open[which % open.length] ?? {};
        subscriber?.next(life);
        sent.push(life);
      }

      for (const turn of story) {
        const hold = Task.ignore(Task.succeed(null).map(() => turn.forEach(make)));
        app.dispatch({ step: (model) => [model, hold] });

        expect(calls.flatMap(({ error }) => error ?? [])).toEqual([]);
        for (const { life, heard } of app.model.rows) {
          expect(heard).toEqual(sent.filter((to) => to === life));
        }
        const running = calls.filter(({ subscriber }) => !subscriber.closed);
        expect(new Set(running.map(({ life }) => life))).toEqual(
          new Set(app.model.rows.map(({ life }) => life)),
        );
      }
    }),
    { seed: 11, numRuns: 300 },
  );
});
