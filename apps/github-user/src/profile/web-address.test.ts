import fc from 'fast-check';
import { expect, test } from 'vitest';
import { webAddress } from './web-address.ts';

test.each([
  ['http://teapot.example', 'http://teapot.example/'],
  [' HTTPS://teapot.example/a b ', 'https://teapot.example/a%20b'],
  ['saucer.example/notes', 'https://saucer.example/notes'],
  ['www.saucer.example?page=1.2', 'https://www.saucer.example/?page=1.2'],
  ['saucer.example:8080/notes', 'https://saucer.example:8080/notes'],
  ['saucer.example/@tilly', 'https://saucer.example/@tilly'],
  ['//saucer.example', 'https://saucer.example/'],
  ['thé.example', 'https://xn--th-cja.example/'],
])('%j links to %s', (text, address) => {
  expect(webAddress(text)).toBe(address);
});

test.each([
  '',
  'none',
  'my blog',
  '1.5',
  '/notes.html',
  'javascript:alert(1)',
  'java\nscript:alert(1)',
  'data:text/html,hello',
  'ftp://teapot.example',
  'mailto:tilly@teapot.example',
  'tilly@teapot.example',
  'https://github.com@teapot.example',
])('%j stays text', (text) => {
  expect(webAddress(text)).toBeNull();
});

test('a link is always absolute, and http or https', () => {
  const piece = fc.constantFrom(
    'javascript',
    'http',
    ':',
    '/',
    '\\',
    'tea.example',
    '80',
    '\t',
    '#',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      const address = webAddress(text);
      return address === null || /^https?:\/\/[^/]/.test(address);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
