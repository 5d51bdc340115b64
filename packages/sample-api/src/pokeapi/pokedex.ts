import type { Species } from '@pkmn/dex';
import { defaultFormSlug, slug } from './slugs.ts';

/** The ordinary types, in the order of PokéAPI's ids, which start at 1. */
export const TYPES = [
  'normal',
  'fighting',
  'flying',
  'poison',
  'ground',
  'rock',
  'bug',
  'ghost',
  'steel',
  'fire',
  'water',
  'grass',
  'electric',
  'psychic',
  'ice',
  'dragon',
  'dark',
  'fairy',
] as const;

export type TypeName = (typeof TYPES)[number];

export type Effect = 'double' | 'half' | 'no';

export type Pokemon = {
  readonly id: number;
  readonly name: string;
  readonly speciesId: number;
  readonly speciesName: string;
  readonly types: readonly TypeName[];
  readonly stats: Readonly<Record<string, number>>;
  readonly abilities: readonly { readonly name: string; readonly slot: number }[];
  readonly hectograms: number;
  /** A `broken` picture has an address that answers 404; `none` has no address. */
  readonly picture: 'drawn' | 'broken' | 'none';
};

export type Pokedex = {
  readonly all: readonly Pokemon[];
  /** What an attack of one type does to another, or undefined for ordinary damage. */
  readonly effect: (attacker: TypeName, defender: TypeName) => Effect | undefined;
};

const FORMS = [
  { id: 10001, name: 'deoxys-attack', source: 'Deoxys-Attack', picture: 'drawn' },
  { id: 10002, name: 'deoxys-defense', source: 'Deoxys-Defense', picture: 'drawn' },
  { id: 10003, name: 'deoxys-speed', source: 'Deoxys-Speed', picture: 'drawn' },
  { id: 10008, name: 'rotom-heat', source: 'Rotom-Heat', picture: 'broken' },
  { id: 10034, name: 'charizard-mega-x', source: 'Charizard-Mega-X', picture: 'drawn' },
  { id: 10100, name: 'raichu-alola', source: 'Raichu-Alola', picture: 'drawn' },
  { id: 10264, name: 'koraidon-limited-build', source: 'Koraidon', picture: 'none' },
] as const;

/** The meaning of the codes in @pkmn/dex's `damageTaken`. */
const EFFECTS: readonly (Effect | undefined)[] = [undefined, 'double', 'half', 'no'];

let loading: Promise<Pokedex> | undefined;

/** The data is megabytes of script, so it loads on first use and not with every Vite config. */
export function pokedex(): Promise<Pokedex> {
  loading ??= load();

  return loading;
}

async function load(): Promise<Pokedex> {
  const [{ Dex }, { default: names }] = await Promise.all([import('@pkmn/dex'), import('pokemon')]);

  const species = names.all().map(
    (name, index): Pokemon => ({
      id: index + 1,
      name: defaultFormSlug(index + 1, name),
      picture: 'drawn',
      ...factsOf(Dex.species.get(slug(name))),
    }),
  );
  const forms = FORMS.map(
    ({ source, ...form }): Pokemon => ({ ...form, ...factsOf(Dex.species.get(source)) }),
  );

  return {
    all: [...species, ...forms],
    effect: (attacker, defender) =>
      EFFECTS[Dex.types.get(defender).damageTaken[Dex.types.get(attacker).name] ?? 0],
  };
}

function factsOf(species: Species): Omit<Pokemon, 'id' | 'name' | 'picture'> {
  const { hp, atk, def, spa, spd, spe } = species.baseStats;

  return {
    speciesId: species.num,
    speciesName: slug(species.baseSpecies),
    types: species.types.flatMap((name) => TYPES.filter((type) => type === slug(name))),
    stats: {
      hp,
      attack: atk,
      defense: def,
      'special-attack': spa,
      'special-defense': spd,
      speed: spe,
    },
    abilities: [species.abilities[0], species.abilities[1], species.abilities.H].flatMap(
      (name, index) => (name ? [{ name: slug(name), slot: index + 1 }] : []),
    ),
    hectograms: Math.round(species.weightkg * 10),
  };
}
