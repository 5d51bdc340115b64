import fc from 'fast-check';
import initSqlJs from 'sql.js';
import { describe, expect, test } from 'vitest';
import { mediaIn } from '../../content.ts';
import {
  basic,
  buildPackage,
  cloze,
  entriesOf,
  formats,
  noteType,
  picture,
  sound,
  ZSTD_BLOCK,
  ZSTD_START,
  zip,
} from '../../fixtures/packages.ts';
import { batchesOf } from '../../media/pack.ts';
import { readPackage } from './read.ts';

const sqlite = await initSqlJs();
const read = async (bytes, onProgress = () => {}) =>
  readPackage(new Blob([await bytes]), sqlite, onProgress);
const pairs = ({ cards }) => cards.map(({ front, back }) => `${front}→${back}`);
const utf8 = (text) => new TextEncoder().encode(text);

const sample = {
  notes: [
    {
      type: basic,
      fields: ['Hund[sound:hund.wav]', 'dog'],
      cards: [0, 1],
      deck: 'German::Pets',
      tags: ' noun pet ',
    },
    { type: basic, fields: ['<img src="K%C3%A4se.png">', 'Käse'], deck: 'German::Pets' },
    {
      type: cloze,
      fields: ['{{c1::Lima}} is in {{c2::Peru::a land}}.', 'By the sea'],
      cards: [0, 1],
      deck: 'Places',
    },
  ],
  media: { 'hund.wav': sound, 'Ka\u0308se.png': picture },
};

test.each(formats)(
  '%s gives its decks, reversed and cloze cards, pictures and sound',
  async (format) => {
    const fractions = [];
    const { decks, media, omissions } = await read(buildPackage(sample, format), (done) =>
      fractions.push(done),
    );
    expect(decks.map(({ path }) => path)).toEqual([['German', 'Pets'], ['Places']]);
    expect(decks.map(pairs)).toEqual([
      ['Hund→dog', '[K%C3%A4se.png]→Käse', 'dog→Hund'],
      [
        '[…] is in Peru.→Lima is in Peru.\nBy the sea',
        'Lima is in [a land].→Lima is in Peru.\nBy the sea',
      ],
    ]);
    expect(decks[0].cards[0]).toMatchObject({ id: 'anki:guid0:0', tags: ['noun', 'pet'] });
    expect(omissions).toEqual({});

    const stored = new Map((await batchesOf(media).next()).value);
    const shown = decks[0].cards.flatMap(({ rich }) => mediaIn(rich.front));
    expect(shown.map(({ file }) => stored.get(file))).toEqual([sound, picture]);
    expect(fractions).toEqual(fractions.toSorted((one, other) => one - other));
    expect(fractions.at(-1)).toBeCloseTo(1);
  },
);

test.each([
  ['{{#C}}c{{/C}}{{^C}}{{#A}}{{ A }}{{/A}}{{/C}}', '{{B}}', 'a→b'],
  ['{{A}} {{type:B}}', '{{A}}<hr id=answer>{{type:B}}', 'a→b'],
  ['{{A}} {{hint:B}}', '{{B}}<hr id="answer">more', 'a→b\nmore'],
  [
    '{{A}}<p class="x secret">{{B}}</p>',
    '<div>\n  {{B}}\n  </div>\n<div>{{Subdeck}}</div>',
    'a→b\nWords',
  ],
  ['{{kanji:J}}', '{{kana:J}} {{furigana:J}}', '日本の犬→にほんのいぬ 日本(にほん)の犬(いぬ)'],
])('the templates %j and %j', async (front, back, expected) => {
  const type = noteType(
    ['A', 'B', 'C', 'J'],
    [[front, back]],
    '/* a{} */ p.secret { display: none }',
  );
  const notes = [{ type, fields: ['a', 'b', '<br>', '日本[にほん]の 犬[いぬ]'] }];
  const { decks, omissions } = await read(buildPackage({ notes }));
  expect([pairs(decks[0]), omissions]).toEqual([[expected], {}]);
});

test('whatever cannot be shown is counted', async () => {
  const scripted = noteType(['A'], [['{{A}}{{tts en_US:A}}{{Gone}}<script>go()</script>', 'b']]);
  const notes = [
    { type: scripted, fields: ['a'] },
    {
      type: basic,
      fields: ['a<img src="gone.png"><img src="//a.test/b.png">', '\\(x\\)[sound:list.mp3]'],
    },
    { type: basic, fields: ['', 'b'] },
    { type: cloze, fields: ['{{c1::a}}'], cards: [4] },
  ];
  const media = { 'list.mp3': utf8('#EXTM3U\nhttps://a.test/a.mp3') };
  const sql = 'update cards set type = 2, queue = -1 where nid = 0';
  const outcome = await read(buildPackage({ notes, media, sql }));
  expect(outcome.media.files).toEqual([]);
  expect(outcome.omissions).toEqual({
    script: 1,
    speech: 1,
    field: 1,
    history: 1,
    suspended: 1,
    picture: 1,
    remote: 1,
    sound: 1,
    formula: 1,
    blank: 2,
  });
});

test('image occlusion covers the part that is asked for, or the card is left out', async () => {
  const shape = (number, rest) =>
    `{{c${number}::image-occlusion:rect:left=.1:top=.2:width=.3:height=.4${rest}}}`;
  const note = (shapes) => ({ type: cloze, fields: [shapes, '<img src="a.png">', 'Bones'] });
  const notes = [
    note(shape(1, '') + shape(2, ':oi=1') + shape(3, '')),
    note(shape(1, ':angle=900')),
  ];
  const { decks, omissions } = await read(buildPackage({ notes, media: { 'a.png': picture } }));
  const { front, back } = decks[0].cards[0].rich;
  const points = [0.1, 0.2, 0.4, 0.2, 0.4, 0.6, 0.1, 0.6];
  expect(mediaIn(front)[0].masks).toEqual([
    { points, role: 'asked' },
    { points, role: 'other' },
  ]);
  expect(mediaIn(back)[0].masks.map(({ role }) => role)).toEqual(['answered', 'other']);
  expect(omissions).toEqual({ occlusion: 1 });
});

describe('refusals', async () => {
  const entries = await entriesOf('collection.anki21b', sample);
  const whole = await zip(entries);
  const database = entries['collection.anki21b'];
  // Each block of four bytes repeats one byte 131,072 times: 13 GB in all.
  const run = (ZSTD_BLOCK << 3) | 2;
  const bomb = Uint8Array.from([
    ...ZSTD_START,
    ...Array(100_000)
      .fill([run, run >> 8, run >> 16, 0])
      .flat(),
  ]);
  const withSize = async (size) => {
    const bytes = Buffer.from(await zip({ 'collection.anki2': new Uint8Array(1_000_000) }, 9));
    bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
    return bytes;
  };
  const repeating = noteType(['A'], [['{{A}}'.repeat(10_000), 'b']]);
  const endless =
    'drop table cards; create view cards as with n(id) as (select 1 union all select id from n) select id from n';

  test.each([
    ['cut short', /damaged/, () => whole.subarray(0, whole.length / 2)],
    ['with a changed byte', /damaged/, () => whole.with(100, whole[100] ^ 1)],
    [
      'with damaged zstd',
      /damaged/,
      () => zip({ ...entries, 'collection.anki21b': database.with(6, 0xff) }),
    ],
    [
      'with zstd cut short',
      /damaged/,
      () => zip({ ...entries, 'collection.anki21b': database.subarray(0, 99) }),
    ],
    ['with no database', /damaged/, () => zip({ 'collection.anki2': utf8('words') })],
    ['with an endless view', /damaged/, () => buildPackage({ ...sample, sql: endless })],
    ['that understates its size', /damaged/, () => withSize(100)],
    ['that unpacks to 3 GB', /limit of 1,000 MB/, () => withSize(3e9)],
    [
      'with a collection of 13 GB',
      /collection is over the limit of 250 MB/,
      () => zip({ 'collection.anki21b': bomb }),
    ],
    [
      'with a sound of 13 GB',
      /“hund.wav” is over the limit of 50 MB/,
      () => zip({ ...entries, 0: bomb }),
    ],
    [
      'whose template repeats a field',
      /100 million characters/,
      () => buildPackage({ notes: [{ type: repeating, fields: ['a'.repeat(100_000)] }] }),
    ],
    ['with no cards', /no cards/, () => buildPackage({ notes: [] })],
    ['of a later format', /newer Anki/, () => zip({ ...entries, meta: Uint8Array.of(8, 4) })],
    ['that is a spreadsheet', /spreadsheet.*CSV/, () => zip({ 'xl/workbook.xml': picture })],
    ['that holds a package', /Unpack it/, () => zip({ 'a.apkg': whole })],
  ])('an archive %s', async (_, message, make) => {
    expect(await read(make())).toMatchObject({
      kind: 'refusal',
      message: expect.stringMatching(message),
    });
  });

  test('a changed byte anywhere gives the same cards or a refusal', async () => {
    const { decks } = await read(whole);
    const property = fc.asyncProperty(fc.nat(whole.length - 1), async (at) => {
      const outcome = await read(whole.with(at, whole[at] ^ 0x55));
      if (outcome.kind !== 'refusal') expect(outcome.decks.map(pairs)).toEqual(decks.map(pairs));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
