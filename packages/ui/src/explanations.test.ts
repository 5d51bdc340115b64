import { expect, test } from 'vitest';
import { explainHttpError, explainStorageError } from './explanations.ts';

const status = (status) => ({ type: 'BadStatus', status, headers: {}, body: '' });
const body = (reason, path = '') => ({ type: 'BadBody', reason, path, message: '' });

test('every way in which a request fails has a title of its own', () => {
  const errors = [
    { type: 'BadUrl', url: 'x' },
    { type: 'Timeout' },
    { type: 'NetworkError' },
    ...[403, 404, 429, 500].map(status),
    ...['NotJson', 'WrongShape', 'TooLarge'].map((reason) => body(reason)),
  ];
  const titles = errors.map((error) => explainHttpError(error, 'GitHub').title);
  expect(new Set(titles).size).toBe(errors.length);
});

test('the text names the status, or the field that was wrong', () => {
  expect(explainHttpError(status(503), 'GitHub').text).toContain('503');
  expect(explainHttpError(body('WrongShape', 'results[3].name'), 'PokéAPI').text).toContain(
    'results[3].name',
  );
});

test.each(['Unreadable', 'Newer'])('%s data is said to be kept, and where', (type) => {
  const explain = (keptAt) => explainStorageError({ type, key: 'laps', keptAt }, 'laps').text;
  expect(explain('kept-aside:laps:1')).toContain('kept aside, unchanged: see “Stored data”');
  expect(explain('laps')).toContain('left as it is, under “laps”');
});
