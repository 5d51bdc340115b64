import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readDeck } from './index.ts';
import { maximumBytes, maximumLines } from './reading.ts';

const fixtures = new URL('./fixtures/', import.meta.url);
const fixture = (name) => readFileSync(new URL(name, fixtures));
const latin1 = (text) => Buffer.from(text, 'latin1');
const read = (input, choices) => readDeck(Buffer.from(input), choices);
const pairs = (reading) => reading.cards.map(({ front, back }) => `${front}→${back}`);
const skips = (reading) => reading.skipped.map(({ line, reason }) => `${line} ${reason}`);
const doubts = (reading) => reading.doubts.map(({ about }) => about);

test.each(readdirSync(fixtures))('%s gives the three cards', (name) => {
  const reading = read(fixture(name));
  expect(pairs(reading)).toEqual(['Übung→exercise', 'Straße→street, road', 'Käse→cheese']);
  expect(doubts(reading)).toEqual(name === 'excel-german.csv' ? ['encoding'] : []);
});

test('a reading says what was detected and skipped', () => {
  const reading = read(fixture('excel-german.csv'));
  expect(skips(reading)).toEqual(['1 title', '2 empty', '3 header']);
  expect(reading.doubts[0].message).toMatch(/windows-1252 is a guess. Line 4 reads “Übung/);
  expect(reading.detected).toMatchObject({ format: 'csv', separator: ';', header: true, back: 1 });
  expect(reading.detected.columns[0]).toEqual({ index: 0, name: 'FRONT', sample: 'Übung' });
});

test('Anki tags are kept', () => {
  const tags = read(fixture('anki.txt')).cards.map((card) => card.tags);
  expect(tags).toEqual([['noun'], ['noun', 'town'], undefined]);
});

test('skipped rows keep their line numbers after a quoted line break', () => {
  const reading = read('# mine\na,"b\nc"\nd,\n,e\n\nÜ,x\nU\u0308,x\n');
  expect(skips(reading)).toEqual([
    '1 comment',
    '4 no-back',
    '5 no-front',
    '6 empty',
    '8 duplicate',
  ]);
});

test.each([
  ['colons', 'time: 10:30,half past ten\nnote: a,b', ['time: 10:30→half past ten', 'note: a→b']],
  ['a sep line', 'sep=;\na,b;c,d', ['a,b→c,d']],
  ['padded quotes', 'a, "b, c"\nd, e', ['a→b, c', 'd→e']],
  ['reordered columns', 'ID,answer,,QUESTION\n7,b,,a', ['a→b']],
  ['a leading hash', '#include,directive\n#1,first', ['#include→directive', '#1→first']],
  ['a leading bracket', '[adj.] quick\tschnell', ['[adj.] quick→schnell']],
  ['a leading tag', '<html>\troot\n<p>\tparagraph', ['<html>→root', '<p>→paragraph']],
  ['a stray Quizlet quote', '"a\tb\nc\td\n5" disk\te', ['"a→b', 'c→d', '5" disk→e']],
  ['padded Anki settings', '#separator:Comma,,\n#html:true,,\na<br>b,&lt;c&gt;,', ['a\nb→<c>']],
  ['quoted Anki settings', '"#separator:;";;\n"#guid column:1";;\nq;a;b', ['a→b']],
  ['Anki column names', '#SEPARATOR:pipe\n#columns:Back|Front\n#x|y\nb|a', ['a→b']],
  ['Anki blocks', '#html:true\n<div>a</div><div>b</div>\tc[sound:c.mp3]', ['a\nb→c']],
  ['one JSON card', '{"front":"a","back":"b","face":"Front"}', ['a→b']],
  ['fenced JSON', '```json\n[{"front":"a","back":"b"}]\n```\n', ['a→b']],
  ['control characters', 'a\0,b\u200b', ['a→b']],
  ['a DOS end of file', 'a,b\r\n\x1a', ['a→b']],
])('%s: read without doubt', (_, text, expected) => {
  expect(pairs(read(text))).toEqual(expected);
  expect(doubts(read(text))).toEqual([]);
});

test.each([
  ['a,b;c\nd,e;f', { separator: ',' }, ['a,b→c', 'd,e→f'], ['a→b;c', 'd→e;f']],
  ['a:b\nc:d', { separator: ':' }, [], ['a→b', 'c→d']],
  ['a\tb;c\td', { separator: '\t' }, ['a→b', 'c→d'], ['a→b', 'c→d']],
  ['#separator:tab,\na,b', { separator: '\t' }, ['a→b'], []],
  ['a\t"b\nc\td"', { quoting: true }, ['a→"b', 'c→d"'], ['a→b\nc\td']],
  ['a\t""\nb\t","', { quoting: true }, ['a→""', 'b→","'], ['b→,']],
  ['"a\tb\nc"\t"d"', { quoting: true }, ['"a→b', 'c"→"d"'], ['a\tb\nc→d']],
  ['"Hi"\tHallo', { quoting: true }, ['"Hi"→Hallo'], ['Hi→Hallo']],
  ['"a,b\nc,"d"', { quoting: false }, ['"a→b', 'c→d'], ['"a→b', 'c→"d"']],
  ['German,English\na,b', { header: false }, ['a→b'], ['German→English', 'a→b']],
  ['up,down\nfront,back\na,b', { header: true }, ['up→down', 'front→back', 'a→b'], ['a→b']],
  ['a,b,c', { back: 2 }, ['a→b'], ['a→c']],
  ['a,b, c\nd,e', { back: 1 }, ['a→b, c', 'd→e'], ['a→b', 'd→e']],
  ['<b>a</b>\tb', { html: true }, ['<b>a</b>→b'], ['a→b']],
  [latin1('\xe8aj,tea'), { encoding: 'windows-1250' }, ['èaj→tea'], ['čaj→tea']],
])('a doubt about %j is settled by %j', (input, choices, before, after) => {
  const offered = read(input).doubts.flatMap((doubt) => doubt.options);
  expect(pairs(read(input))).toEqual(before);
  expect(offered.map((option) => option.choices)).toContainEqual(choices);
  expect(pairs(read(input, choices))).toEqual(after);
  expect(doubts(read(input, choices))).toEqual([]);
});

test.each(['a,b', '{"front":"a","back":"b"}'])('choosing a front swaps the sides of %s', (text) => {
  expect(pairs(read(text, { front: 1 }))).toEqual(['b→a']);
});

test.each([
  ['\x805,\x93five\x94', '€5→“five”'],
  ['K\x8ase,\x86bung\nStra\xa7e,Gr\x9a\xa7e', 'Käse→Übung'],
  ['\xf1\xee\xe1\xe0\xea\xe0,dog', 'собака→dog'],
  ['ma\xb3y,small', 'mały→small'],
])('the code page of %j is guessed', (text, expected) => {
  expect(pairs(read(latin1(text)))[0]).toBe(expected);
});

test('a damaged byte in UTF-8 is pointed out, and the rest is kept', () => {
  const reading = read(Buffer.concat([Buffer.from('Übung,Käse\n'), latin1('\xe4,b')]));
  expect(pairs(reading)).toEqual(['Übung→Käse', '\ufffd→b']);
  expect(reading.doubts[0].message).toMatch(/could not be read as utf-8. Line 2/);
});

test('JSON items that are no cards are listed by line', () => {
  const reading = read('[\n{"Front":"a\\",[","back":2},\nnull,\n{"front":"c"}\n]');
  expect(pairs(reading)).toEqual(['a",[→2']);
  expect(skips(reading)).toEqual(['3 not-a-card', '4 no-back']);
});

describe('refusals', () => {
  test.each([
    ['too-large', /20 MB/, new Uint8Array(maximumBytes + 1)],
    ['too-large', /lines/, `a,b${'\n'.repeat(maximumLines + 1)}`],
    ['binary', /PDF/, '%PDF-1.7\n'],
    ['binary', /not a text file/, Uint8Array.from({ length: 256 }, (_, byte) => byte)],
    ['html', /web page/, '\n<!DOCTYPE html>\n<title>Sign in, please</title>'],
    ['broken-json', /broken/, '[{"front":"a","back":"b"},'],
    ['not-a-deck', /"front"/, '{"error":"no"}'],
    ['empty', /empty/, '[]'],
    ['empty', /empty/, '\ufeff\r\n,,\r\n'],
  ])('%s: %s', (cause, message, input) => {
    expect(read(input)).toEqual({
      kind: 'refusal',
      cause,
      message: expect.stringMatching(message),
    });
  });
});
