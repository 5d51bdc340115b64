import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromText, toText } from './link.ts';

test('any code comes back from its link, which needs no escaping', () =>
  fc.assert(
    fc.asyncProperty(fc.string({ unit: 'grapheme', maxLength: 200 }), async (source) => {
      const text = await toText(source);
      expect(text).toMatch(/^[\w-]+$/);
      expect(await fromText(text)).toBe(source);
    }),
    { seed: 1, numRuns: 40 },
  ));

test('a link of this format goes on opening', async () => {
  expect(await fromText('eJxLzs8rLlEoSU1UsFVQf9GzTd2aCwBGfga8')).toBe("const tea = '茶';\n");
});

test('a link that is cut short anywhere is refused', async () => {
  const text = await toText('export const program = { init, update, view };');
  for (let length = 1; length < text.length; length++) {
    await expect(fromText(text.slice(0, length))).rejects.not.toBeInstanceOf(RangeError);
  }
});

test('the limit is 50,000 bytes, however short the link', async () => {
  expect(await fromText(await toText('a'.repeat(50_000)))).toHaveLength(50_000);
  await expect(fromText(await toText('a'.repeat(50_001)))).rejects.toThrow(RangeError);
  await expect(fromText('a'.repeat(1_000_000))).rejects.toThrow(RangeError);
});
