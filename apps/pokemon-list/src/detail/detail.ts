import { emptyState, Icons, icon, loadingState, pushButton } from '@tea-core/ui';
import { Cache } from 'tea-core';
import { a, type Child, div, type Html, nav, p, section } from 'tea-core/html';
import { failureNotice } from '../failures.ts';
import type { Entry } from '../finder/search.ts';
import type { Model, Msg } from '../model.ts';
import { formatNumber, fullName, nameOf } from '../names.ts';
import { BALL } from '../picture.ts';
import { detailQuery } from '../queries.ts';
import { linkTo } from '../route.ts';
import { profile } from './profile.ts';

export function detailPane(model: Model, matches: readonly Entry[]): Html<Msg> {
  const { route, shown } = model;
  return section(
    {
      id: 'detail',
      class: 'panel detail',
      tabindex: -1,
      'aria-label': 'Details',
      'data-type': shown.pokemon?.types[0],
    },
    route.pokemon === null ? [welcome] : opened(model, matches, route.pokemon),
  );
}

const welcome = emptyState(BALL, {
  title: 'Choose a Pokémon',
  text: 'Its stats, abilities and weaknesses will show here.',
});

function opened(model: Model, matches: readonly Entry[], id: number): Child<Msg>[] {
  const { cache, shown } = model;
  const wanted = Cache.get(cache, detailQuery(model));
  const entry = shown.entries.find((candidate) => candidate.id === id);
  const name = entry ? fullName(entry) : `Pokémon ${formatNumber(id)}`;
  const loading = wanted.type === 'Loading' ? `Loading ${name}…` : null;
  const meanwhile = shown.pokemon ? `, so this is still ${fullName(nameOf(shown.pokemon))}` : '';

  return [
    nav({ class: 'detail-bar', 'aria-label': 'Browse' }, [
      a({ class: 'button button-quiet', href: linkTo(model, { pokemon: null }) }, [
        icon(Icons.back),
        'Back to list',
      ]),
      p({ class: 'note', role: 'status' }, [shown.pokemon && loading]),
      ...steps(entry && matches.includes(entry) ? matches : shown.entries, id),
    ]),
    wanted.type === 'Failure' &&
      failureNotice(model, 'detail', wanted.error, `${name} could not be loaded${meanwhile}.`),
    shown.pokemon
      ? div(
          { class: 'profile', 'aria-busy': loading ? 'true' : null },
          profile(model, shown.pokemon),
        )
      : loading && loadingState(loading),
  ];
}

const PREVIOUS = 'M14.5 6l-6 6 6 6';
const NEXT = 'M9.5 6l6 6-6 6';

/** They wrap around at the ends, so that neither is disabled while it has the focus. */
function steps(entries: readonly Entry[], id: number): Html<Msg>[] {
  const place = entries.findIndex((entry) => entry.id === id);
  if (place < 0 || entries.length < 2) return [];

  const step = (name: string, path: string, distance: number): Html<Msg> =>
    pushButton(
      name,
      { type: 'SteppedTo', id: entries.at((place + distance) % entries.length)?.id ?? id },
      { kind: 'quiet', icon: path, iconOnly: true },
    );
  return [step('Previous', PREVIOUS, -1), step('Next', NEXT, 1)];
}
