import fc from 'fast-check';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { familyOf, replyWith } from './address.ts';

function read(ip, family) {
  const result = v.safeParse(replyWith(family), { ip, about: 'An unknown field' });
  return result.success ? result.output.ip : null;
}

test.each([
  ['203.0.113.42', '203.0.113.42'],
  [' 203.0.113.42\n', '203.0.113.42'],
  ['203.0.113.42, 198.51.100.7', '203.0.113.42'],
  ['2001:DB8::42,198.51.100.7', '2001:db8::42'],
  ['::ffff:203.0.113.42', '203.0.113.42'],
])('%j is read as %s', (ip, address) => {
  expect(read(ip)).toBe(address);
});

test.each(['', ',', 'unknown, 203.0.113.42', '256.0.0.1', '1.2.3', '1:2', '<b>1.2.3.4', 42, null])(
  '%j is not an address',
  (ip) => {
    expect(read(ip)).toBeNull();
  },
);

test('any address is read from the head of a list, and only as its own family', () => {
  const group = fc.integer({ min: 0, max: 0xffff }).map((number) => number.toString(16));
  const ipv6 = fc.array(group, { minLength: 8, maxLength: 8 }).map((groups) => groups.join(':'));
  fc.assert(
    fc.property(fc.ipV4(), ipv6, (four, six) => {
      expect([familyOf(four), familyOf(six)]).toEqual(['IPv4', 'IPv6']);
      expect(read(`${four}, ${six}`, 'IPv4')).toBe(four);
      expect(read(`${six}, ${four}`, 'IPv6')).toBe(six);
      expect([read(four, 'IPv6'), read(six, 'IPv4')]).toEqual([null, null]);
    }),
    { seed: 1 },
  );
});
