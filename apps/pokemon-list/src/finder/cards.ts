import { a, div, type Html, li, span, ul } from 'tea-core/html';
import { cardId, SCROLLER_ID } from '../focus.ts';
import { addressesOf, type Model, type Msg } from '../model.ts';
import { formatNumber } from '../names.ts';
import { picture } from '../picture.ts';
import { spriteAddress } from '../pokeapi.ts';
import { linkTo } from '../route.ts';
import { placeAfterKey, placesToDraw, rowCount } from './grid.ts';
import type { Entry } from './search.ts';

/** In rem, so that it grows with the user's text. */
const ROW_HEIGHT = 8;

export function cards(model: Model, matches: readonly Entry[]): Html<Msg> {
  const { grid } = model;
  const rows = rowCount(grid, matches.length);
  const cursorPlace = matches.findIndex(({ id }) => id === grid.cursor);
  const places = placesToDraw(grid, matches.length, cursorPlace < 0 ? null : cursorPlace);

  const scrolled = (_: Event, { scrollTop, scrollHeight }: Element): Msg | null => {
    // A list that is hidden has no height, and says nothing about where it was scrolled to.
    if (scrollHeight === 0) return null;
    const topRow = Math.floor((scrollTop / scrollHeight) * rows);
    return topRow === grid.topRow ? null : { type: 'Scrolled', topRow };
  };

  return div(
    {
      id: SCROLLER_ID,
      class: 'scroller',
      style: {
        '--columns': grid.columns,
        '--row': `${ROW_HEIGHT}rem`,
        '--most-rows': grid.mostRows,
      },
      on: { scroll: scrolled },
    },
    [
      ul(
        { class: 'cards', style: { height: `${ROW_HEIGHT * rows}rem` } },
        places.flatMap((place) => {
          const entry = matches[place];
          return entry ? [card(model, matches, entry, place)] : [];
        }),
      ),
    ],
  );
}

function card(model: Model, matches: readonly Entry[], entry: Entry, place: number): Html<Msg> {
  const { route, grid } = model;
  const { id, name, form, number } = entry;

  const pressed = (key: string): Msg | null => {
    const next = placeAfterKey(grid, matches.length, place, key);
    const target = next === null ? undefined : matches[next];
    return target ? { type: 'MovedToCard', id: target.id } : null;
  };

  return li(
    {
      key: id,
      'aria-posinset': place + 1,
      'aria-setsize': matches.length,
      style: {
        left: `${(100 * (place % grid.columns)) / grid.columns}%`,
        top: `${ROW_HEIGHT * Math.floor(place / grid.columns)}rem`,
      },
    },
    [
      a(
        {
          id: cardId(id),
          class: 'card',
          href: linkTo(model, { pokemon: id }),
          'aria-current': id === route.pokemon ? 'true' : null,
          onFocus: { type: 'FocusedCard', id },
          onKeyDown: pressed,
        },
        [
          picture(model, [spriteAddress(addressesOf(model), id)]),
          span({ class: 'card-name' }, [name]),
          ' ',
          span({ class: 'card-caption' }, [
            [number !== null && formatNumber(number), form].filter(Boolean).join(' '),
          ]),
        ],
      ),
    ],
  );
}
