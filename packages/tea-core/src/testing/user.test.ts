import { expect, test } from 'vitest';
import {
  a,
  button,
  div,
  fieldset,
  form,
  Html,
  h2,
  img,
  input,
  label,
  lazy,
  option,
  output,
  section,
  select,
  span,
} from '../html/index.ts';
import { Cmd, Dom, Navigation, Sub } from '../index.ts';
import { simulate } from './index.ts';

const showing = (...children) =>
  simulate({
    init: () => [null, Cmd.none],
    update: () => [null, Cmd.none],
    subscriptions: () =>
      Sub.batch([
        Dom.keys({ Space: 'shortcut', l: 'lap' }),
        Navigation.links('/shop', ({ path }) => path),
      ]),
    view: () => div({}, children),
  });

test('a click finds its control by name, passes through Html.map and lazy, and bubbles', () => {
  const save = () => button({ onClick: 'save' }, [span({ 'aria-hidden': true }, ['✓']), 'Save']);
  const app = showing(div({ onClick: 'outer' }, [Html.map(lazy(save, []), (msg) => `my ${msg}`)]));
  app.click({ role: 'button', name: 'Save' });
  expect(app.messages).toEqual(['my save', 'outer']);
});

test('fields are found by their labels', () => {
  const app = showing(
    label({ for: 'name' }, ['Name']),
    input({ id: 'name', value: 'Earl', onInput: (text) => text }),
    label({}, [input({ type: 'checkbox', onCheck: (on) => on }), 'Milk']),
    label({}, ['Size', select({ onChange: (size) => size }, [option({ value: 'l' }, ['Large'])])]),
    input({ type: 'file', 'aria-label': 'Menu', onFiles: ([file]) => file.name }),
  );
  app.type('Name', 'Grey');
  app.click('Milk');
  app.select('Size', 'Large');
  app.upload('Menu', new File([], 'menu.csv'));
  expect([app.text('Name'), app.messages]).toEqual(['Earl', ['Grey', true, 'l', 'menu.csv']]);
});

test('a form is sent by its button or by Enter, unless the button is disabled', () => {
  const showForm = (disabled) =>
    showing(
      form({ onSubmit: 'sent' }, [input({ 'aria-label': 'Name' }), button({ disabled }, ['Go'])]),
    );
  const [open, closed] = [showForm(false), showForm(true)];
  open.click('Go');
  open.press('Enter', 'Name');
  closed.press('Enter', 'Name');
  expect([open.messages, closed.messages]).toEqual([['sent', 'sent'], []]);
});

test('a key is a shortcut only where the focused control has no use for it', () => {
  const app = showing(input({ 'aria-label': 'Name' }), button({ onClick: 'clicked' }, ['Go']));
  app.press('l', 'Name');
  app.press('Space', 'Go');
  app.press('l', 'Go');
  app.press('Space');
  expect(app.messages).toEqual(['clicked', 'lap', 'shortcut']);
});

test('links go to Navigation.links, and other handlers can be set off by name', () => {
  const app = showing(a({ href: '/shop/tea' }, ['Tea']), img({ alt: 'Pot', onError: 'broken' }));
  app.click('Tea');
  app.trigger('Pot', 'onError');
  expect(app.messages).toEqual(['/shop/tea', 'broken']);
});

test('within tells twins apart, and what is hidden is not there', () => {
  const pot = (name, cups) =>
    section({ 'aria-labelledby': name }, [
      h2({ id: name }, [name]),
      output({ 'aria-label': 'Cups' }, [cups]),
    ]);
  const app = showing(pot('Green', 2), pot('Black', 5), button({ hidden: true }, ['Secret']));
  expect(app.text({ name: 'Cups', within: 'Black' })).toBe('5');
  expect([app.has('Secret'), app.text()]).toEqual([false, 'Green 2 Black 5']);
});

test.each([
  ['Pour', /control to match "Pour", but none does. The view has:\n.*button "Brew"/],
  ['Twin', /but several do:\n.*button "Twin"\n.*button "Twin"/],
  ['Brew', /"Brew" to be enabled, but it is disabled/],
  ['Idle', /to handle a click on "Idle", but nothing does/],
])('a click on %s fails, saying what was expected and what was there', (name, message) => {
  const twin = button({ onClick: 'twin' }, ['Twin']);
  const brew = fieldset({ disabled: true }, [button({ onClick: 'brew' }, ['Brew'])]);
  expect(() => showing(brew, twin, twin, button({}, ['Idle'])).click(name)).toThrow(message);
});
