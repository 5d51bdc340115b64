import { explainStorageError, notice, page, pushButton, sampleBanner } from '@tea-core/ui';
import { a, type Child, div, type Html } from 'tea-core/html';
import { currentPane, type Model, type Msg, matchingEntries } from '../model.ts';
import { fullName, nameOf } from '../names.ts';
import { routeMistakes } from '../route.ts';
import { detailPane } from './detail.ts';
import { refreshNotice } from './failures.ts';
import { finderPane } from './finder.ts';
import { BALL } from './picture.ts';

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
      model.route.source === 'sample' && sampleBanner({ type: 'SwitchedSource', source: 'real' }),
      addressNotice(model),
      storageNotice(model),
      refreshNotice(model),
      div({ class: 'panes', 'data-current': currentPane(model) }, [
        finderPane(model, matches),
        detailPane(model, matches),
      ]),
    ],
  );
}

function addressNotice({ url }: Model): Child<Msg> {
  const text = routeMistakes(url).join(' ');
  return text !== '' && notice('warning', { title: 'Part of this link was left out', text });
}

const storageNotice = ({ storageNotice: state }: Model): Child<Msg> =>
  state.type === 'Showing' &&
  notice<Msg>('warning', explainStorageError(state.error, 'the Pokédex cache'), [
    pushButton('Dismiss', { type: 'DismissedStorageNotice' }),
  ]);
