// PokéAPI's lists hold only slugs, and no rule turns `mr-mime`, `ho-oh` and `type-null` into their
// names. So a species' name comes from a table, and only what follows it in a slug is made by rule.
import speciesNames from 'pokemon/data/en.json';
import type { Listing } from './pokeapi.ts';

export interface Naming {
  readonly name: string;
  /** What sets this one apart from others of the same name: "Attack", for a Deoxys. */
  readonly form: string | null;
  /** The National Pokédex number, which forms share. `null` for a form of an unknown species. */
  readonly number: number | null;
}

const FIRST_FORM_ID = 10_001;

/** Words of a slug that stand before the species in a name. */
const PREFIXES = new Map([
  ['mega', 'Mega'],
  ['primal', 'Primal'],
  ['gmax', 'Gigantamax'],
  ['alola', 'Alolan'],
  ['galar', 'Galarian'],
  ['hisui', 'Hisuian'],
  ['paldea', 'Paldean'],
]);

/** Words, and whole slugs, that capital letters alone would get wrong. */
const SPELLINGS = new Map([
  ['10', '10%'],
  ['50', '50%'],
  ['as', 'as'],
  ['of', 'of'],
  ['to', 'to'],
  ['phd', 'Ph.D.'],
  ['pau', "Pa'u"],
  ['pom-pom', 'Pom-Pom'],
  ['red-striped', 'Red-Striped'],
  ['blue-striped', 'Blue-Striped'],
  ['white-striped', 'White-Striped'],
  ['two-segment', 'Two-Segment'],
  ['three-segment', 'Three-Segment'],
  ['dragons', "Dragon's"],
  ['minds', "Mind's"],
  ['rks', 'RKS'],
  ['soul-heart', 'Soul-Heart'],
  ['well-baked-body', 'Well-Baked Body'],
]);

const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** For the slugs of types, abilities and forms, and of species that are newer than the table. */
export const titleCase = (slug: string): string =>
  SPELLINGS.get(slug) ??
  capitalise(
    slug
      .split('-')
      .map((word) => SPELLINGS.get(word) ?? capitalise(word))
      .join(' '),
  );

const toSlug = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace('♀', '-f')
    .replace('♂', '-m')
    .replaceAll(' ', '-')
    .replace(/[^a-z0-9-]/g, '');

const SPECIES = new Map(
  speciesNames.map((name, index) => [toSlug(name), { name, number: index + 1 }]),
);

export function nameOf({ id, slug }: Listing): Naming {
  const isForm = id >= FIRST_FORM_ID;
  const words = slug.split('-');

  // The longest match wins, or `porygon-z` would be a form of Porygon.
  for (let length = words.length; length > 0; length--) {
    const species = SPECIES.get(words.slice(0, length).join('-'));
    if (species && (isForm || species.number === id)) {
      return { ...nameForm(species.name, words.slice(length)), number: species.number };
    }
  }
  return { name: titleCase(slug), form: null, number: isForm ? null : id };
}

function nameForm(species: string, words: readonly string[]): Omit<Naming, 'number'> {
  // A Pikachu in an Alola Cap is not an Alolan Pikachu.
  const isPrefix = (word: string): boolean => PREFIXES.has(word) && !words.includes('cap');
  const isLetter = (word: string): boolean => word.length === 1 && words.includes('mega');

  const before = words.filter(isPrefix).map((word) => PREFIXES.get(word));
  const after = words.filter(isLetter).map(capitalise);
  const rest = words.filter((word) => !isPrefix(word) && !isLetter(word));
  return {
    name: [...before, species, ...after].join(' '),
    form: rest.length > 0 ? titleCase(rest.join('-')) : null,
  };
}

export const fullName = ({ name, form }: Naming): string => (form ? `${name} (${form})` : name);

export const formatNumber = (number: number): string => `#${String(number).padStart(4, '0')}`;
