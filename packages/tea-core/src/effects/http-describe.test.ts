import { expect, test } from 'vitest';
import { Http } from '../index.ts';

const badBody = (reason, path = '') => ({ type: 'BadBody', reason, path, message: '' });

test.each([
  [{ type: 'BadUrl', url: 'http://' }, '“http://” is not a web address.'],
  [{ type: 'NetworkError' }, 'The server could not be reached.'],
  [{ type: 'Timeout' }, 'The server took too long to answer.'],
  [{ type: 'BadStatus', status: 503 }, 'The server answered with status 503.'],
  [badBody('NotJson'), 'The reply is not JSON.'],
  [badBody('TooLarge'), 'The reply is too large.'],
  [badBody('WrongShape'), 'The reply is not what was expected.'],
  [badBody('WrongShape', 'a[3]'), 'In the reply, “a[3]” is missing or is not what was expected.'],
])('%j has its own sentence', (error, sentence) => {
  expect(Http.describe(error)).toBe(sentence);
});
