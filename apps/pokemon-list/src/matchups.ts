import type { TypeFacts } from './pokeapi.ts';

/** The types that the filter offers. PokéAPI has a few more, which no Pokémon has. */
export const TYPES: readonly string[] = [
  'bug',
  'dark',
  'dragon',
  'electric',
  'fairy',
  'fighting',
  'fire',
  'flying',
  'ghost',
  'grass',
  'ground',
  'ice',
  'normal',
  'poison',
  'psychic',
  'rock',
  'steel',
  'water',
];

export interface Matchup {
  readonly attacker: string;
  readonly multiplier: number;
}

function multiplierAgainst(defender: TypeFacts, attacker: string): number {
  if (defender.noneFrom.includes(attacker)) return 0;
  if (defender.halfFrom.includes(attacker)) return 0.5;
  return defender.doubleFrom.includes(attacker) ? 2 : 1;
}

/** The attacks that do other than normal damage to a Pokémon of these types, strongest first. */
export function matchups(defenders: readonly TypeFacts[]): Matchup[] {
  const attackers = new Set(
    defenders.flatMap(({ doubleFrom, halfFrom, noneFrom }) =>
      [doubleFrom, halfFrom, noneFrom].flat(),
    ),
  );
  return [...attackers]
    .sort()
    .map((attacker) => ({
      attacker,
      multiplier: defenders.reduce(
        (product, defender) => product * multiplierAgainst(defender, attacker),
        1,
      ),
    }))
    .filter(({ multiplier }) => multiplier !== 1)
    .sort((a, b) => b.multiplier - a.multiplier);
}
