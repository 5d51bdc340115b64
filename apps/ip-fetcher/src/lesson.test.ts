import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

test('the address is unknown until it is asked for', () => {
  const app = simulate(program);
  expect(app.text('IP address')).toBe('Unknown');
  app.expectIdle();

  app.click('Get IP address');
  app.respond('https://jsonip.com/', { json: { ip: '203.0.113.42' } });
  expect(app.text('IP address')).toBe('203.0.113.42');
});

test.each([
  [{ type: 'NetworkError' }, 'could not be reached'],
  [{ type: 'Timeout' }, 'took too long'],
  [{ status: 500, text: '' }, 'status 500'],
  [{ json: { ip: '' } }, '“ip” is missing'],
])('%j is no response, with its reason', (reply, reason) => {
  const app = simulate(program);
  app.click('Get IP address');
  app.respond('https://jsonip.com/', reply);
  expect(app.text('IP address')).toBe('No response');
  expect(app.text({ role: 'alert' })).toContain(reason);
});
