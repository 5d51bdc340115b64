import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { filesOf } from '../deck.ts';
import { picture, zip } from '../fixtures/packages.ts';
import { batchesOf } from '../media/pack.ts';
import { readArchive } from './archive.ts';
import { readBackup } from './file.ts';

const sample = readFileSync(new URL('../fixtures/backup-v2.zip', import.meta.url));
const read = (bytes) => readArchive(new Blob([bytes]), () => {});

test('the saved sample of version 2 is read whole, with its picture', async () => {
  const { json, media } = await read(sample);
  const [deck] = readBackup(json).value.decks;
  expect(deck).toEqual(JSON.parse(new TextDecoder().decode(json)).decks[0]);
  expect((await batchesOf(media).next()).value).toEqual([[filesOf(deck.cards)[0], picture]]);
});

test('an archive with a damaged picture, or with no backup in it, is refused', async () => {
  const damaged = Uint8Array.from(sample).with(sample.indexOf('IDAT'), 0);
  expect(await read(damaged)).toEqual({ type: 'Damaged', path: null });
  expect(await read(await zip({ 'a.png': picture }))).toEqual({ type: 'NotABackup' });
});

test.each([
  ['a script', { type: 'Styled', tag: 'script', content: ['run()'] }],
  [
    'styles nested without end',
    JSON.parse(`${'{"type":"Styled","tag":"b","content":['.repeat(99)}${']}'.repeat(99)}`),
  ],
])('a backup whose card holds %s is refused', async (_, piece) => {
  const backup = JSON.parse(new TextDecoder().decode((await read(sample)).json));
  backup.decks[0].cards[0].rich.front.push(piece);
  expect(readBackup(Buffer.from(JSON.stringify(backup))).error.type).toBe('Damaged');
});
