// The kinds of file that people have, beyond a plain table.
import { describe, expect, test } from 'vitest';
import { readDeck } from './index.ts';

const read = (text, choices) => readDeck(Buffer.from(text), choices);
const pairs = (reading) => reading.cards.map(({ front, back }) => `${front}→${back}`);
const doubts = (reading) => reading.doubts.map(({ about }) => about);
const anki = (rows, html = true) => `#separator:tab\n#html:${html}\n${rows}`;
const pets = ['dog→Hund', 'cat→Katze'];

describe('cloze', () => {
  test.each([
    [
      anki('Boils at {{c1::100}} degrees.\tAt sea level.'),
      ['Boils at […] degrees.→100\nAt sea level.'],
    ],
    [anki('The sky is {{c1::blue::colour}}.\t'), ['The sky is [colour].→blue']],
    [anki('{{c2::a}} {{c1::b}} {{c2::c}}'), ['a […] c→b', '[…] b […]→a, c']],
    [anki('{{c1::a {{c2::b}}}} c'), ['[…] c→a b', 'a […] c→b']],
    [anki('{{c1,2::a}} {{c2::b}}', false), ['[…] b→a', '[…] […]→a, b']],
    [anki('Power\t{{c1::x^{2}}} here', false), ['Power\n[…] here→x^{2}']],
    [anki('{{c1::open\tb'), ['{{c1::open→b']],
    ['Well, {{c1::a, b}}.\n{{c1::c}}: d', ['Well, […].→a, b', '[…]: d→c']],
    ['A {{c1::b}},more\n"C, {{c1::d}}",', ['A […]→b\nmore', 'C, […]→d']],
    ['[{"text":"A {{c1::b}}"}]', ['A […]→b']],
  ])('%j', (text, expected) => {
    expect(pairs(read(text))).toEqual(expected);
  });

  test('a small file that would make far too much is refused', () => {
    const gaps = Array.from({ length: 3000 }, (_, number) => `{{c${number + 1}::abcdefgh}}`);
    expect(read(anki(gaps.join(' ')))).toMatchObject({ cause: 'too-large' });
  });
});

describe('markup', () => {
  test.each([
    ['10<sup>3</sup> m<sup>-1</sup> H<sub>2</sub>O', '10³ m⁻¹ H₂O'],
    ['e<sup>x+y</sup> v<sub>max</sub>', 'e^(x+y) v_(max)'],
    ['10<span style="vertical-align: super">3</span>', '10³'],
    ['<table><tr><td>square</td><td>4</td></tr><tr><td>1<td>2</table>', 'square 4\n1 2'],
    ['<ol><li>mix<li>bake</ol>', '1. mix\n2. bake'],
    ['<ruby>犬<rp>(</rp><rt>いぬ</rt><rp>)</rp></ruby>', '犬(いぬ)'],
    ['<del>goed</del> went', '~~goed~~ went'],
    ['a<b> b </b>c<hr>d', 'a b c\nd'],
    ['a<span style="display:none">answer</span><style>b{}</style>', 'a'],
    ['1 < 2 &lt;b&gt;', '1 < 2 <b>'],
    [`${'<b>'.repeat(200_000)}deep`, 'deep'],
  ])('keeps its meaning: %#', (html, text) => {
    expect(pairs(read(anki(`x\t${html}`)))).toEqual([`x→${text}`]);
  });

  test('leaves no script, handler or address to load', () => {
    const html = `<b onclick="a()">b</b><script>a()</script><iframe src="//a.test"></iframe><a href="javascript:a()">c</a><img src="https://a.test/p.png" onerror="a()">`;
    const { cards, omissions } = read(anki(`x\t${html}`));
    expect(cards[0].rich.back).toEqual([
      { type: 'Styled', tag: 'b', content: ['b'] },
      'c',
      { type: 'Picture', name: 'https://a.test/p.png' },
    ]);
    expect(omissions).toEqual({ script: 1, embedded: 1, remote: 1 });
  });

  test('cards that lack a picture or a sound are counted', () => {
    const birds = read(
      anki('Which?<br><img src="a.jpg">\trobin\nWhich?<img src=b.jpg>\twren\n<img src=c.jpg>\ttit'),
    );
    expect(pairs(birds)).toEqual(['Which?→robin', 'Which?→wren']);
    expect(birds.omissions).toEqual({ picture: 3 });

    const dog = read(anki('Hund[sound:hund.mp3]\tdog', false));
    expect([pairs(dog), dog.omissions]).toEqual([['Hund→dog'], { sound: 1 }]);
  });
});

describe('a first row', () => {
  test.each([
    ['Questions,Answers', []],
    ['Question text,answer_text', []],
    ['Pytanie,Odpowiedź', []],
    ['Swedish,Dutch', ['header']],
    ['Svenska,Nederlands', ['header']],
    ['English word,German word', ['header']],
    ['Countries,Capitals', ['header']],
  ])('%s is a header', (header, asked) => {
    const reading = read(`${header}\nhund,hond\nkatt,kat`);
    expect([pairs(reading), doubts(reading)]).toEqual([['hund→hond', 'katt→kat'], asked]);
  });

  test.each(['Klingon,Elvish\na,b\nc,d', 'animal,legs\nant,6\nspider,8', 'sv,nl\na,b'])(
    'that may be a header is asked about: %j',
    (text) => {
      expect(doubts(read(text))).toEqual(['header']);
    },
  );

  test.each([
    ['# of legs on a spider,8\n# of legs on an ant,6\nColour of grass,green', 3],
    ['# of legs\t8\nColour\tgreen', 2],
    ['# My deck, second try\na,b', 1],
  ])('that begins with a hash is a card if it is cut like one: %j', (text, count) => {
    expect(read(text).cards).toHaveLength(count);
  });
});

describe('JSON', () => {
  const [dog, cat] = [
    { front: 'dog', back: 'Hund' },
    { front: 'cat', back: 'Katze' },
  ];
  test.each([
    [
      [
        { id: 7, answer: 'Hund', question: 'dog' },
        { question: 'cat', answer: ['Katze'] },
      ],
    ],
    [{ name: 'Pets', cards: [dog, cat] }],
    [
      {
        data: { authors: [{ a: 1, b: 2 }], decks: [{ name: 'A', cards: [dog] }, { cards: [cat] }] },
      },
    ],
    [{ loud: [dog], quiet: [cat] }],
    [{ a1: dog, a2: cat }],
    [
      [
        ['dog', 'Hund'],
        ['cat', 'Katze'],
      ],
    ],
    [{ dog: 'Hund', cat: 'Katze' }],
    [{ dog: { meaning: 'Hund' }, cat: { meaning: 'Katze' } }],
    [
      [
        { en: 'dog', de: 'Hund' },
        { en: 'cat', de: 'Katze' },
      ],
    ],
    [
      {
        notes: [
          { fields: ['dog', 'Hund'], guid: 'x' },
          { fields: ['cat', 'Katze'], guid: 'y' },
        ],
      },
    ],
    [
      [dog, cat].map(({ front, back }) => ({
        fields: { Front: { value: front }, Back: { value: back } },
      })),
    ],
    [[dog, cat].map(({ front, back }) => ({ front: { text: front }, back: { text: back } }))],
  ])('%j', (value) => {
    expect(pairs(read(JSON.stringify(value, null, 1)))).toEqual(pets);
  });

  test.each([
    `${JSON.stringify(dog)}\n${JSON.stringify(cat)}\n`,
    `// mine\n[${JSON.stringify(dog)},\n${JSON.stringify(cat)},]`,
  ])('%j', (text) => {
    expect(pairs(read(text))).toEqual(pets);
  });

  test('a list beside the cards shows as skipped', () => {
    const reading = read(`{"quiz":[{"a":1}],\n"cards":${JSON.stringify([dog, cat])}}`);
    expect(pairs(reading)).toEqual(pets);
    expect(reading.skipped).toMatchObject([{ line: 1, reason: 'not-a-card', text: '[{"a":1}]' }]);
  });

  test('other keys are chosen like columns', () => {
    const text = '[{"kanji":"犬","kana":"いぬ","gloss":"dog"}]';
    expect(doubts(read(text))).toEqual(['back']);
    expect(pairs(read(text, { back: 2 }))).toEqual(['犬→dog']);
  });

  test.each([
    '{"message":"Not Found","status":"404"}',
    '["a","b"]',
    '['.repeat(3) + '"a",['.repeat(50_000),
  ])('that is no deck gives no cards: %#', (text) => {
    expect(read(text).cards ?? []).toEqual([]);
  });
});

test.each([
  '| Front | Back |\n|---|---|\n| dog | Hund |\n| cat | Katze |\n',
  '# Pets\n\nPet | Haustier\n:-- | --:\n**dog** | `Hund`\n\nMore:\n\n| A | B |\n| - | - |\n| cat | Katze |',
  'dog::Hund\ncat::Katze\n',
  '---\ntags: pets\n---\n# Pets\nSome words, in German.\n- dog :: Hund\n- cat:::Katze',
  'Q: dog\nA: Hund\nQ: cat\n\nA: Katze',
  '#flashcards\n\ndog\n?\nHund\n\ncat::Katze',
  'dog => Hund\ncat => Katze',
  'dog: Hund\ncat: Katze',
  'dog---Hund;;cat---Katze;;',
  'dog,Hund|cat,Katze',
  'Pets\nWeek 3\n\ndog---Hund\ncat---Katze',
  '```csv\ndog,Hund\ncat,Katze\n```',
  '\x1b[32mdog\x1b[0m,Hund\ncat,Katze',
  'dog,Hund\n?\ncat,Katze',
])('notes and lists: %j', (text) => {
  expect(pairs(read(text))).toEqual(pets);
});

test.each(['---', ' - ', '::', ' / ', '###', '=', ';;', ' → '])(
  '%j separates sides that all hold commas',
  (sign) => {
    const reading = read(`big${sign}large, huge\nsmall${sign}little, tiny`);
    expect(pairs(reading)).toEqual(['big→large, huge', 'small→little, tiny']);
  },
);

test.each([
  ['std::map,a tree\nstd::list,a chain', 'std::map→a tree'],
  ['Home,https://a.test\nWork,https://b.test', 'Home→https://a.test'],
  ['1+1=?,2\n2+2=?,4', '1+1=?→2'],
])('signs within the cells of %j separate nothing', (text, first) => {
  expect(pairs(read(text))[0]).toBe(first);
});
