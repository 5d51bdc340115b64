import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { todoMvc } from './program.ts';

function visit(titles = [], world = {}) {
  const app = simulate(todoMvc, { flags: 'https://example.test/', ...world });
  for (const title of titles) add(app, title);
  return app;
}

function add(app, title) {
  app.type('New todo', title);
  app.press('Enter', 'New todo');
}

function edit(app, title, text) {
  app.press('F2', `Done: ${title}`);
  app.type('Edit todo', text);
}

const shown = (app) => app.findAll(/^Done: /).map(({ name }) => name.slice('Done: '.length));
const left = (app) => app.text({ role: 'status' });

test('a new todo is trimmed and goes last; a blank one is not added', () => {
  const app = visit(['   ']);
  expect([app.has('Mark all as complete'), app.has('All')]).toEqual([false, false]);
  add(app, ' Milk ');
  expect(left(app)).toBe('1 item left');
  add(app, 'Eggs');
  expect([shown(app), left(app), app.text('New todo')]).toEqual([
    ['Milk', 'Eggs'],
    '2 items left',
    '',
  ]);
});

test('"Mark all" sets and follows the todos, and completed ones can be cleared', () => {
  const app = visit(['Milk', 'Eggs']);
  expect(app.has('Clear completed')).toBe(false);
  app.click('Mark all as complete');
  expect(left(app)).toBe('0 items left');
  app.click('Done: Eggs');
  expect(app.find('Mark all as complete').attributes.checked).toBe(false);
  app.click('Clear completed');
  expect(shown(app)).toEqual(['Eggs']);
  app.click('Remove Eggs');
  expect(shown(app)).toEqual([]);
});

test('an edit is trimmed, and an empty one removes the todo', () => {
  const app = visit(['Milk', 'Eggs']);
  edit(app, 'Milk', ' Oat milk ');
  app.press('Enter', 'Edit todo');
  edit(app, 'Eggs', ' ');
  app.press('Enter', 'Edit todo');
  expect(shown(app)).toEqual(['Oat milk']);
});

test('the route filters the list as it changes, and Back returns', () => {
  const app = visit(['Milk', 'Eggs']);
  app.click('Active');
  app.click('Done: Milk');
  expect(shown(app)).toEqual(['Eggs']);
  app.click('Completed');
  expect([app.url, shown(app)]).toEqual(['https://example.test/#/completed', ['Milk']]);
  app.back();
  expect(shown(app)).toEqual(['Eggs']);
});

test("two tabs keep each other's changes, and an edit in progress is neither lost nor stored", () => {
  const first = visit(['Milk']);
  const second = first.openTab();
  edit(first, 'Milk', 'Oat milk');
  add(second, 'Eggs');
  add(first, 'Tea');
  first.advance(1);
  expect(shown(second)).toEqual(['Milk', 'Eggs', 'Tea']);
  expect(first.text('Edit todo')).toBe('Oat milk');
  first.reload();
  expect([shown(first), first.has('Edit todo')]).toEqual([['Milk', 'Eggs', 'Tea'], false]);
});

test('when storage is full the list goes on, and says so', () => {
  const app = visit(['Milk'], { storageFault: 'Full' });
  app.storage.fault = null;
  add(app, 'Eggs');
  expect(shown(app)).toEqual(['Milk', 'Eggs']);
  expect(app.text({ role: 'alert' })).toContain('storage is full');
});
