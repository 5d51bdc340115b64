import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Navigation } from '../index.ts';

const parse = (href) => Navigation.parse(new URL(href, 'https://example.test/shop/?old=1').href);

test('any text that goes into an address comes out as it was', () => {
  const text = fc.string({ unit: 'grapheme', minLength: 1 });
  // Browsers resolve these two, however they are encoded.
  const segment = text.filter((name) => name !== '.' && name !== '..');
  const property = fc.property(
    fc.array(segment, { maxLength: 3 }),
    fc.dictionary(text, text, { noNullPrototype: true }),
    text,
    (segments, query, hash) => {
      const url = parse(Navigation.href({ base: '/shop', segments, query, hash }));
      expect([Navigation.segments(url, '/shop/'), url.query, url.hash]).toEqual([
        segments,
        query,
        hash,
      ]);
    },
  );
  fc.assert(property, { seed: 2, numRuns: 200 });
});

test('empty values are left out, and no values clear the query', () => {
  expect(Navigation.href({ query: { a: '', b: null, c: 0 } })).toBe('?c=0');
  expect(parse(Navigation.href({ query: {} })).query).toEqual({});
});

test('an empty segment cannot turn a path into another site', () => {
  const href = Navigation.href({ base: '/', segments: ['', 'other.test'] });
  expect(new URL(href, 'https://example.test').host).toBe('example.test');
});

test('half a surrogate pair, as left by cutting text, is no fault', () => {
  expect(Navigation.href({ segments: ['\ud83d'], hash: '\ud83d' })).toBe('%EF%BF%BD#%EF%BF%BD');
});

test('segments are read below a base only, and a stray % stays', () => {
  expect(Navigation.segments(parse('/shopping/tea'), '/shop')).toBeNull();
  expect(Navigation.segments(parse('/shop'), '/shop/')).toEqual([]);
  expect(Navigation.segments(parse('/100%/'))).toEqual(['100%']);
});
