import { type Child, div, type Html, h3, span, table, tbody, td, th, tr } from 'tea-core/html';
import { titleCase } from '../names.ts';
import type { Pokemon } from '../pokeapi.ts';

const SHORT_NAMES = new Map([
  ['hp', 'HP'],
  ['special-attack', 'Sp. Atk'],
  ['special-defense', 'Sp. Def'],
]);

/** Stats go up to 255, but so few pass this that scaling to them would flatten all the rest. */
const FULL_BAR = 180;

export function baseStats({ stats }: Pokemon): Child<never> {
  if (stats.length === 0) return null;
  const total = stats.reduce((sum, { value }) => sum + value, 0);

  return div({ class: 'part' }, [
    div({ class: 'row spread' }, [
      h3({ id: 'stats-title' }, ['Base stats']),
      span({ class: 'note' }, [`Total ${total}`]),
    ]),
    table({ class: 'stats', 'aria-labelledby': 'stats-title' }, [tbody({}, stats.map(statRow))]),
  ]);
}

const statRow = ({ slug, value }: Pokemon['stats'][number]): Html<never> =>
  tr({}, [
    th({ scope: 'row' }, [SHORT_NAMES.get(slug) ?? titleCase(slug)]),
    td({}, [value]),
    td({ 'aria-hidden': true }, [
      div({ class: 'bar', style: { '--share': Math.min(1, value / FULL_BAR) } }, []),
    ]),
  ]);
