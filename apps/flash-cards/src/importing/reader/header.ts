import type { Doubt } from './reading.ts';
import { filledCount, type Row } from './rows.ts';
import { excerpt, tidy } from './text.ts';

export type Header = { readonly row: Row | undefined; readonly doubts: readonly Doubt[] };

// Each line holds names that mean the same, so "word, Wort" is a card and not a header.
const roles: readonly (readonly [string, string])[] = [
  ['front', 'front frontside side1 sidea term word question prompt expression vorderseite frage'],
  ['front', 'begriff wort vokabel recto terme mot anverso pregunta término palabra'],
  ['back', 'back backside side2 sideb definition answer meaning translation rückseite antwort'],
  ['back', 'bedeutung übersetzung verso définition réponse traduction reverso respuesta'],
  ['back', 'definición traducción'],
  ['tags', 'tag tags schlagwörter'],
  ['other', 'id guid no nr number deck notetype note notes example hint comment category'],
  ['english', 'english englisch anglais inglés'],
  ['german', 'german deutsch allemand alemán'],
  ['french', 'french französisch français francés'],
  ['spanish', 'spanish spanisch espagnol español'],
  ['italian', 'italian italienisch italien italiano'],
  ['portuguese', 'portuguese portugiesisch português'],
  ['latin', 'latin latein'],
  ['russian', 'russian russisch русский'],
  ['japanese', 'japanese japanisch 日本語'],
  ['chinese', 'chinese chinesisch 中文'],
  ['korean', 'korean koreanisch 한국어'],
];

const roleByName: ReadonlyMap<string, string> = new Map(
  roles.flatMap(([role, names]) => names.split(' ').map((name): [string, string] => [name, role])),
);

/** What a column's name says that it holds: `front`, `back`, `tags`, `other` or a language. */
export function roleOf(name: string): string | undefined {
  const word = tidy(name.slice(0, 100))
    .toLowerCase()
    .replace(/\(.*\)|[\s_:*#.-]/g, '');
  return roleByName.get(word);
}

export function isCertainHeader(row: Row): boolean {
  const found = rolesIn(row);
  return found.has('front') && found.has('back');
}

/** Looks for the row that names the columns, among the first rows that could be cards. */
export function findHeader(rows: readonly Row[], chosen: boolean | undefined): Header {
  const start = rows.filter((row) => filledCount(row) > 1).slice(0, 4);
  const [first] = start;
  if (first === undefined || chosen === false) {
    return { row: undefined, doubts: [] };
  }
  if (isCertainHeader(first)) {
    return { row: first, doubts: [] };
  }

  const lower = start.find(isCertainHeader);
  if (lower !== undefined) {
    // Among opposites, "front, back" is a card like those above it.
    const likeACard = lower.cells.length === first.cells.length && !/\p{Lu}/u.test(lower.source);
    return doubtHeader(lower, chosen ?? !likeACard);
  }

  const found = rolesIn(first);
  if (found.size === 0 && chosen === undefined) {
    return { row: undefined, doubts: [] };
  }
  return doubtHeader(first, chosen ?? found.size > 1);
}

function rolesIn(row: Row): ReadonlySet<string> {
  return new Set(row.cells.slice(0, 100).flatMap((cell) => roleOf(cell.text) ?? []));
}

function doubtHeader(row: Row, taken: boolean): Header {
  const doubt: Doubt = {
    about: 'header',
    message: `Line ${row.line}, “${excerpt(row.source)}”, could name the columns or be a card. It was read as ${taken ? 'the header' : 'a card'}.`,
    options: [
      { label: 'It names the columns', choices: { header: true } },
      { label: 'It is a card', choices: { header: false } },
    ],
  };
  return { row: taken ? row : undefined, doubts: [doubt] };
}
