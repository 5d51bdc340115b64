import { expect, test } from 'vitest';
import {
  button,
  dialog,
  div,
  ElementEffect,
  Html,
  lazy,
  li,
  option,
  sandbox,
  select,
  ul,
} from '../html/index.ts';
import { Cmd, Dom, Task } from '../index.ts';
import { simulate } from './index.ts';

const row = (id) => li({ effect: ElementEffect.visibility((seen) => (seen ? id : null)) }, [id]);

const list = sandbox({
  init: { ids: '', seen: '' },
  update: (msg, model) => ({ ...model, ...msg }),
  view: ({ ids }) =>
    Html.map(
      ul(
        {},
        [...ids].map((id) => lazy(row, [id], id)),
      ),
      (seen) => ({ seen }),
    ),
});

test('an effect runs for as long as its element is in the view, wherever that moves', () => {
  const app = simulate(list);
  app.send({ ids: 'ab' });
  const [a, b] = app.subscriptions('ElementEffect.visibility');
  app.send({ ids: 'cb' });
  expect([a.status, b.status]).toEqual(['cancelled', 'running']);
  app.emit(b, true);
  expect(app.model.seen).toBe('b');

  app.send({ ids: '' });
  app.send({ ids: 'b' });
  expect(b.status).toBe('cancelled');
  app.stop();
  expect(app.subscriptions()).toEqual([]);
});

test('a widget is not started, and the test sends its messages', () => {
  const start = () => expect.unreachable();
  const view = (shown) => div({ effect: shown && ElementEffect.widget('Chart', 1, start) });
  const app = simulate(sandbox({ init: false, update: (msg) => msg, view }));
  app.send(true);
  app.emit('Chart', 'picked');
  expect(app.model).toBe('picked');
});

test('the test gives a measurement, unless the element is missing', () => {
  const app = simulate({
    init: () => [null, Cmd.none],
    update: (msg) =>
      typeof msg === 'string'
        ? [null, Task.attempt(Dom.measure(msg), (result) => result)]
        : [msg, Cmd.none],
    view: () => div({ id: 'box' }),
  });
  app.send('nothing');
  expect(app.model.error).toEqual({ type: 'NotFound', id: 'nothing' });
  app.send('box');
  app.resolve('Dom.measure', { width: 3 });
  expect(app.model.value).toEqual({ width: 3 });
});

test('a modal dialog is there only while it is open, blocks the rest, and hears Escape', () => {
  const view = (open) =>
    div({}, [
      button({ onClick: true }, ['Remove']),
      dialog({ open, modal: true, onClose: false }, [button({ onClick: false }, ['Keep'])]),
    ]);
  const app = simulate(sandbox({ init: false, update: (open) => open, view }));
  expect(app.has({ role: 'dialog' })).toBe(false);
  app.click('Remove');
  expect(app.has({ role: 'dialog' })).toBe(true);
  expect(() => app.click('Remove')).toThrow('a modal dialog is open in front of it');
  app.press('Escape');
  expect(app.model).toBe(false);
});

test('select adds to the choices, or takes from them, where there can be several', () => {
  const view = (value) =>
    select(
      { 'aria-label': 'Teas', multiple: true, value, onChoose: (values) => values },
      [...'abc'].map((text) => option({}, [text])),
    );
  const app = simulate(sandbox({ init: ['a', 'b'], update: (values) => values, view }));
  app.select('Teas', 'c');
  app.select('Teas', 'a');
  expect(app.model).toEqual(['b', 'c']);
});
