// What the name of a column says about what it holds.
import { tidy } from './text.ts';

// Each line holds names that mean the same, so "word, Wort" is a card and not a header.
const roles: readonly (readonly [string, string])[] = [
  ['front', 'front frontside side1 sidea term word question prompt expression vocabulary vocab'],
  ['front', 'vorderseite frage fragen begriff begriffe wort wörter vokabel vokabeln recto terme'],
  ['front', 'mot anverso frente pregunta término palabra pergunta termo domanda domande fronte'],
  [
    'front',
    'vraag vragen voorkant fråga pytanie вопрос термин слово 問題 问题 正面 表面 単語 질문',
  ],
  ['back', 'back backside side2 sideb definition answer meaning translation response solution'],
  ['back', 'rückseite antwort antworten bedeutung übersetzung lösung verso définition réponse'],
  ['back', 'traduction reverso respuesta definición traducción significado resposta tradução'],
  ['back', 'risposta risposte retro traduzione antwoord antwoorden achterkant vertaling svar'],
  ['back', 'odpowiedź ответ определение перевод 答え 答案 背面 裏面 意味 답변'],
  ['tags', 'tag schlagwörter'],
  ['other', 'id guid uuid no nr number deck notetype note example hint comment category'],
];

const roleByName: ReadonlyMap<string, string> = new Map(
  roles.flatMap(([role, names]) => names.split(' ').map((name): [string, string] => [name, role])),
);

const wordsIn = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Words that add nothing to a name, as in "Question text". */
const fillers = wordsIn('text side card column field name the of in');

/** Words that often head a column, but do not say which side it is. */
const labels = wordsIn(`country capital state city kanji kana hiragana katakana romaji hanzi pinyin
  reading pronunciation character symbol element formula date year event phrase sentence concept
  description explanation abbreviation acronym title author source target language infinitive
  singular plural key value topic subject command shortcut`);

export const languageCodes: ReadonlySet<string> = wordsIn(`af am ar az be bg bn bs ca cs cy da de
  el en eo es et eu fa fi fr ga gd gl gu he hi hr hu hy id is it ja ka kk km kn ko ku la lb lo lt
  lv mk ml mn mr ms mt my nb ne nl no pa pl ps pt ro ru sa si sk sl so sq sr sv sw ta te th tl tr
  uk ur uz vi yi yo zh zu grc yue fil haw`);

const squeeze = (name: string): string => name.toLowerCase().replace(/\(.*\)|[\s_:*#.-]/g, '');

let languageByName: ReadonlyMap<string, string> | undefined;

/** The browser knows each language's name in its own words, and in those of the most spoken. */
function languageNames(): ReadonlyMap<string, string> {
  const namesIn = (locale: string, codes: readonly string[]): [string, string][] => {
    const names = new Intl.DisplayNames(locale, { type: 'language' });
    return codes.map((code) => [squeeze(names.of(code) ?? code), code]);
  };
  const codes = [...languageCodes];
  const spoken = [
    'en',
    'de',
    'fr',
    'es',
    'it',
    'pt',
    'nl',
    'sv',
    'pl',
    'ru',
    'tr',
    'ja',
    'zh',
    'ko',
  ];
  const names = [
    ...codes.flatMap((code) => namesIn(code, [code, 'en'])),
    ...spoken.flatMap((locale) => namesIn(locale, codes)),
  ];
  // A language that the browser has no name for is given as its code.
  const known = names.filter(([name, code]) => name !== code);
  return new Map([...known, ['mandarin', 'zh'], ['farsi', 'fa'], ['tagalog', 'tl']]);
}

function roleOfWord(word: string): string | undefined {
  languageByName ??= languageNames();
  return roleByName.get(word) ?? roleByName.get(word.replace(/s$/, '')) ?? languageByName.get(word);
}

/** `front`, `back`, `tags`, `other`, or the code of a language. */
export function roleOf(name: string): string | undefined {
  const text = tidy(name.slice(0, 100));
  const whole = roleOfWord(squeeze(text));
  if (whole !== undefined) return whole;

  const found = text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/[\s_./-]+/)
    .filter((word) => !fillers.has(word))
    .map(roleOfWord);
  if (found.length > 2 || found.includes(undefined)) return undefined;
  // "English word" is told from "German word" by its language, and "question id" is no question.
  const isSide = (role: string | undefined): boolean => role === 'front' || role === 'back';
  return found.find((role) => !isSide(role)) ?? found[0];
}

export function isLabel(name: string): boolean {
  const word = squeeze(name.slice(0, 100));
  return [word, word.replace(/s$/, ''), word.replace(/ies$/, 'y')].some((one) => labels.has(one));
}
