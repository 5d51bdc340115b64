import { Cache } from 'tea-core';
import { type Child, dd, div, dl, dt, type Html, h3, li, p, strong, ul } from 'tea-core/html';
import { failureNotice } from '../failures.ts';
import { type Matchup, matchups } from '../matchups.ts';
import type { Model, Msg } from '../model.ts';
import { titleCase } from '../names.ts';
import type { Pokemon } from '../pokeapi.ts';
import { queriesOf } from '../queries.ts';

export const defences = (model: Model, pokemon: Pokemon): Html<Msg> =>
  div({ class: 'part' }, [h3({}, ['Weaknesses and resistances']), damageTaken(model, pokemon)]);

/** One type can cancel the other's weakness, so nothing is shown until all have arrived. */
function damageTaken(model: Model, { types }: Pokemon): Html<Msg> {
  const replies = types.map((name) => Cache.get(model.cache, queriesOf(model).type(name)));

  const failed = replies.find((reply) => reply.type === 'Failure');
  if (failed) {
    return failureNotice(model, 'detail', failed.error, 'Weaknesses could not be worked out.');
  }
  if (!replies.every((reply) => reply.type === 'Success')) {
    return p({ class: 'note', role: 'status' }, ['Working them out…']);
  }

  const all = matchups(replies.map(({ value }) => value));
  return dl({ class: 'defences' }, [
    group(
      'Weak to',
      all.filter(({ multiplier }) => multiplier > 1),
    ),
    group(
      'Resists',
      all.filter(({ multiplier }) => multiplier < 1 && multiplier > 0),
    ),
    group(
      'Immune to',
      all.filter(({ multiplier }) => multiplier === 0),
    ),
  ]);
}

const FRACTIONS = new Map([
  [0.5, '½'],
  [0.25, '¼'],
]);

const group = (name: string, members: readonly Matchup[]): Child<never> =>
  members.length > 0 &&
  div({}, [
    dt({}, [name]),
    dd({}, [
      ul(
        { class: 'chips', 'aria-label': name },
        members.map(({ attacker, multiplier }) =>
          li({ class: 'type', 'data-type': attacker }, [
            `${titleCase(attacker)} `,
            strong({}, [`×${FRACTIONS.get(multiplier) ?? multiplier}`]),
          ]),
        ),
      ),
    ]),
  ]);
