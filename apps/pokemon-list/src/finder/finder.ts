import { emptyState, field, Icons, loadingState } from '@tea-core/ui';
import { Cache } from 'tea-core';
import {
  a,
  type Child,
  div,
  form,
  type Html,
  input,
  option,
  p,
  section,
  select,
} from 'tea-core/html';
import { failureNotice } from '../failures.ts';
import { TYPES } from '../matchups.ts';
import type { Model, Msg } from '../model.ts';
import { titleCase } from '../names.ts';
import { filterQuery, queriesOf } from '../queries.ts';
import { LONGEST_SEARCH, linkTo } from '../route.ts';
import { cards } from './cards.ts';
import type { Entry } from './search.ts';

export const finderPane = (model: Model, matches: readonly Entry[]): Html<Msg> =>
  section({ id: 'finder', class: 'panel finder', tabindex: -1, 'aria-label': 'Pokédex' }, [
    filters(model),
    results(model, matches),
  ]);

const filters = ({ route }: Model): Html<Msg> =>
  form({ class: 'filters', role: 'search', onSubmit: { type: 'SubmittedSearch' } }, [
    field<Msg>({ id: 'search', label: 'Search' }, (tied) =>
      input({
        ...tied,
        type: 'search',
        placeholder: 'Name or #',
        maxlength: LONGEST_SEARCH,
        autocomplete: 'off',
        autocorrect: 'off',
        autocapitalize: 'off',
        spellcheck: false,
        value: route.search,
        onInput: (text) => ({ type: 'TypedSearch', text }),
      }),
    ),
    field<Msg>({ id: 'type', label: 'Type' }, (tied) =>
      select(
        {
          ...tied,
          value: route.filter ?? '',
          onChange: (name) => ({ type: 'ChoseRoute', change: { filter: name || null } }),
        },
        [
          option({ value: '' }, ['Any']),
          ...TYPES.map((name) => option({ value: name }, [titleCase(name)])),
        ],
      ),
    ),
  ]);

function results(model: Model, matches: readonly Entry[]): Html<Msg> {
  const list = Cache.get(model.cache, queriesOf(model).list());
  switch (list.type) {
    case 'NotAsked':
    case 'Loading':
      return loadingState('Loading the Pokédex…');
    case 'Failure':
      return failureNotice(model, 'finder', list.error, 'The Pokédex could not be loaded.');
    case 'Success':
      return div({ class: 'results' }, [
        typeFailure(model),
        p({ class: 'note', role: 'status' }, [summary(model, matches)]),
        matches.length > 0 ? cards(model, matches) : noMatches(model),
      ]);
  }
}

function typeFailure(model: Model): Child<Msg> {
  const { route, cache, shown } = model;
  const wanted = Cache.get(cache, filterQuery(model));
  if (route.filter === null || wanted.type !== 'Failure') return null;

  const instead = shown.type ? `the ${titleCase(shown.type.name)} type` : 'every type';
  const consequence = `The ${titleCase(route.filter)} filter could not be loaded, so the list still shows ${instead}.`;
  return failureNotice(model, 'finder', wanted.error, consequence);
}

const count = new Intl.NumberFormat('en');

function summary(model: Model, matches: readonly Entry[]): string {
  const { route, cache, shown } = model;
  if (route.filter !== null && Cache.get(cache, filterQuery(model)).type === 'Loading') {
    return `Loading the ${titleCase(route.filter)} type…`;
  }
  const total = shown.entries.length;
  const share = matches.length === total ? '' : `${count.format(matches.length)} of `;
  const filter = shown.type ? ` · ${titleCase(shown.type.name)} type` : '';
  return `${share}${count.format(total)} Pokémon${filter}`;
}

function noMatches(model: Model): Html<Msg> {
  const { route, shown } = model;
  const kind = shown.type ? `${titleCase(shown.type.name)} Pokémon` : 'Pokémon';
  const looked = route.search.trim();
  const widened = shown.type ? { filter: null } : { search: '' };
  return emptyState(
    Icons.search,
    {
      title: looked === '' ? `No ${kind} in the list` : `No ${kind} matches “${looked}”`,
      text: 'Try part of a name, or a number such as 25.',
    },
    [
      a({ class: 'button', href: linkTo(model, widened) }, [
        shown.type ? 'Look in every type' : 'Show all',
      ]),
    ],
  );
}
