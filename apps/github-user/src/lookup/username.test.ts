import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseUsername } from './username.ts';

test.each([
  ['old--', 'old--'],
  ['-', '-'],
  ['name[bot]', 'name[bot]'],
  ['under_score', 'under_score'],
  [`${'a'.repeat(39)}[bot]`, `${'a'.repeat(39)}[bot]`],
  ['\u200b @ Tilly\u00a0\n', 'Tilly'],
  ['github.com/tilly', 'tilly'],
  ['HTTP://WWW.GitHub.com/tilly/?tab=repositories#top', 'tilly'],
  ['https://github.com/tilly/teapot/issues/1', 'tilly'],
  ['https://github.com/orgs/tea-works/people', 'tea-works'],
  ['https://github.com/sponsors/tilly', 'tilly'],
  ['https://github.com/apps/kettle', 'kettle[bot]'],
  ['https://github.com/kettle%5Bbot%5D', 'kettle[bot]'],
])('%j names %s', (text, login) => {
  expect(parseUsername(text)).toEqual({ ok: true, value: login });
});

test.each([
  ['', { type: 'Empty' }],
  [' \t', { type: 'Empty' }],
  ['@', { type: 'Empty' }],
  ['a'.repeat(40), { type: 'TooLong' }],
  ['two words', { type: 'BadCharacter', character: ' ' }],
  ['..', { type: 'BadCharacter', character: '.' }],
  ['[bot]', { type: 'BadCharacter', character: '[' }],
  ['tea🍵', { type: 'BadCharacter', character: '🍵' }],
  ['https://github.com/', { type: 'NotAProfile' }],
  ['https://github.com.example/tilly', { type: 'NotAProfile' }],
  ['https://forge.example/github.com/tilly', { type: 'NotAProfile' }],
])('%j is refused', (text, error) => {
  expect(parseUsername(text)).toEqual({ ok: false, error });
});

const LOGIN = /^[A-Za-z0-9_-]{1,39}(\[bot\])?$/;

test('every login is found in each way of writing it', () => {
  fc.assert(
    fc.property(fc.stringMatching(LOGIN), (login) => {
      const address = `https://github.com/${encodeURIComponent(login)}`;
      for (const text of [login, ` @${login} `, address, `${address}/?tab=stars`]) {
        expect(parseUsername(text)).toEqual({ ok: true, value: login });
      }
    }),
    { seed: 1 },
  );
});

test('nothing but a login ever comes out', () => {
  const piece = fc.constantFrom('github.com/', 'apps', '/', '@', 'a', '[bot]', ' ', '?', '.', '%');
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 6 }), (text) => {
      const parsed = parseUsername(text);
      return !parsed.ok || LOGIN.test(parsed.value);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
