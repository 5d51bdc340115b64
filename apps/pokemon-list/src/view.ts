import { notice, page, sampleBanner } from '@tea-core/ui';
import { a, type Child, div, type Html } from 'tea-core/html';
import { detailPane } from './detail/detail.ts';
import { refreshNotice } from './failures.ts';
import { finderPane } from './finder/finder.ts';
import { currentPane, type Model, type Msg, matchingEntries, sourceOf } from './model.ts';
import { fullName, nameOf } from './names.ts';
import { BALL } from './picture.ts';
import { routeMistakes } from './route.ts';

const NAME = 'Pokémon list';

export const title = ({ shown }: Model): string =>
  shown.pokemon ? `${fullName(nameOf(shown.pokemon))} · ${NAME}` : NAME;

export function view(model: Model): Html<Msg> {
  const matches = matchingEntries(model);
  return page(
    {
      name: NAME,
      tagline: 'The whole Pokédex, at a keystroke',
      mark: BALL,
      footnote: [
        'Data and pictures from ',
        a({ href: 'https://pokeapi.co/' }, ['PokéAPI']),
        '. Pokémon is a trademark of Nintendo.',
      ],
    },
    [
      sourceOf(model) === 'sample' &&
        sampleBanner({ type: 'ChoseRoute', change: { source: 'real' } }),
      addressNotice(model),
      refreshNotice(model),
      div({ class: 'panes', 'data-current': currentPane(model) }, [
        finderPane(model, matches),
        detailPane(model, matches),
      ]),
    ],
  );
}

function addressNotice(model: Model): Child<Msg> {
  const text = routeMistakes(model).join(' ');
  return text !== '' && notice('warning', { title: 'Part of this link was left out', text });
}
