import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fullName } from '../names.ts';
import { search, toEntry } from './search.ts';

const entries = Object.entries({
  25: 'pikachu',
  29: 'nidoran-f',
  32: 'nidoran-m',
  83: 'farfetchd',
  122: 'mr-mime',
  150: 'mewtwo',
  151: 'mew',
  233: 'porygon2',
  250: 'ho-oh',
  386: 'deoxys-normal',
  439: 'mime-jr',
  669: 'flabebe',
  772: 'type-null',
  10001: 'deoxys-attack',
  10099: 'pikachu-alola-cap',
  10100: 'raichu-alola',
}).map(([id, slug]) => toEntry({ id: Number(id), slug }));

const found = (text) => search(entries, text).map(fullName);

test.each([
  [
    ['deoxys', ' DEOXYS ', 'ｄｅｏｘｙｓ'],
    ['Deoxys (Normal)', 'Deoxys (Attack)'],
  ],
  [['mr mime', 'Mr. Mime', 'mrmime', 'mr-mime'], ['Mr. Mime']],
  [['mime'], ['Mime Jr.', 'Mr. Mime']],
  [['flabebe', 'FLABÉBÉ', 'flabe\u0301be\u0301'], ['Flabébé']],
  [['nidoran'], ['Nidoran♀', 'Nidoran♂']],
  [['nidoran♀', 'nidoran f', 'nidoran female'], ['Nidoran♀']],
  [['nidoran ♂', 'nidoran-m', 'nidoran male'], ['Nidoran♂']],
  [['farfetchd', "farfetch'd", 'farfetch’d', 'farfetchʼd'], ["Farfetch'd"]],
  [['type null', 'Type:Null'], ['Type: Null']],
  [['hooh', 'ho oh'], ['Ho-Oh']],
  [['mew'], ['Mew', 'Mewtwo']],
  [['porygon 2'], ['Porygon2']],
  [['alolan raichu', 'raichu alola', 'raichu alolan', '10100', '26'], ['Alolan Raichu']],
  [
    ['25', '#025', '#0025', 'No. 25', '２５'],
    ['Pikachu', 'Pikachu (Alola Cap)'],
  ],
  [['0', '9999', 'agumon', 'ピカチュウ'], []],
])('%j find %j', (texts, names) => {
  for (const text of texts) expect(found(text), text).toEqual(names);
});

test('blanks and punctuation alone leave the list as it is', () => {
  for (const text of ['', '  ', '#', '.*']) expect(search(entries, text)).toEqual(entries);
});

test('a name comes first whatever its case, and whatever punctuation is put into it', () => {
  const noise = fc.array(fc.tuple(fc.boolean(), fc.constantFrom('', '', ' ', '.', '-', '’', '(')));
  fc.assert(
    fc.property(fc.constantFrom(...entries), noise, (entry, changes) => {
      const typed = [...fullName(entry)].map((letter, index) => {
        const [upper, extra] = changes[index] ?? [false, ''];
        return (upper ? letter.toUpperCase() : letter) + extra;
      });
      expect(search(entries, typed.join(''))[0]).toBe(entry);
    }),
    { seed: 1 },
  );
});
