import { expect, test } from 'vitest';
import { toCsv } from './csv.ts';

test('rows end in CRLF, after a byte-order mark', () => {
  expect(
    toCsv([
      ['Lap', 'Time'],
      [1, '00:01.50'],
    ]),
  ).toBe('\uFEFFLap,Time\r\n1,00:01.50\r\n');
});

test.each([
  ['a,b', '"a,b"'],
  ['a;=1', '"a;=1"'],
  ['say "tea"', '"say ""tea"""'],
  ['two\nlines', '"two\nlines"'],
  ['=1+1', "'=1+1"],
  ['+1', "'+1"],
  ['-1', "'-1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['  =1', "'  =1"],
  ['＝1', "'＝1"],
  ['\tx', `"'\tx"`],
  ['well-known', 'well-known'],
  [-1, '-1'],
])('%j is written as %j', (cell, field) => {
  expect(toCsv([[cell]])).toBe(`\uFEFF${field}\r\n`);
});
