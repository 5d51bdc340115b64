import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

function gather(app, username) {
  app.type('Username', username);
  app.click('Gather data');
}

test('only a valid username can be sent', () => {
  const app = simulate(program);
  expect(app.find('Gather data').disabled).toBe(true);

  const isRefused = (username) => {
    app.type('Username', username);
    return app.find('Gather data').disabled;
  };
  expect(['a b', '../x', 'a'.repeat(40), '[bot]'].filter((name) => !isRefused(name))).toEqual([]);
  expect(['old-', 'a_b', 'kettle[bot]'].filter(isRefused)).toEqual([]);
});

test('the latest request wins, and typing leaves its answer alone', () => {
  const app = simulate(program);
  gather(app, 'slow');
  gather(app, 'tilly');
  expect(app.cancelled('Http.request')).toHaveLength(1);

  app.respond('/users/tilly', { json: { login: 'tilly', name: 'Tilly Teapot' } });
  app.type('Username', '');
  expect(app.text('Name')).toBe('Tilly Teapot');
});

test('a user with no name shows the login, and a missing one says so', () => {
  const app = simulate(program);
  gather(app, 'tilly');
  app.respond('/users/tilly', { json: { login: 'tilly', name: null } });
  expect(app.text('Name')).toBe('tilly');

  gather(app, 'nobody');
  app.respond('/users/nobody', { status: 404, json: {} });
  expect(app.text({ role: 'alert' })).toBe('There is no such user.');
});
