// Where the focus goes after a move, and how the two panes scroll.
import { Cmd, Dom, type Step, Task } from 'tea-core';
import { currentPane, type Model, type Pane } from './model.ts';

export const SCROLLER_ID = 'cards';

export const cardId = (id: number): string => `card-${id}`;

export const focusPane = (pane: Pane): Cmd<never> => Task.ignore(Dom.focus(pane));

/** The filters may hide the card, and then the focus goes to the list as a whole. */
export const focusCard = (id: number): Cmd<never> =>
  Task.ignore(Dom.focus(cardId(id)).onError(() => Dom.focus('finder')));

/** The Pokémon that was closed to return to the same list, and not to go on to another. */
const justClosed = ({ route: before }: Model, { route }: Model): number | null =>
  route.pokemon === null && route.filter === before.filter ? before.pokemon : null;

/** Opening a Pokémon takes the focus there, and closing it gives the focus back to its card. */
export function followFocus(before: Model, model: Model): Cmd<never> {
  const { route } = model;
  if (route.source !== before.route.source) return focusPane(currentPane(model));
  if (route.pokemon === before.route.pokemon) return Cmd.none;
  if (route.pokemon !== null) {
    return Cmd.batch([focusPane('detail'), Task.ignore(Dom.scrollPageTo({ top: 0 }))]);
  }
  const closed = justClosed(before, model);
  return closed === null ? focusPane('finder') : focusCard(closed);
}

/** New results start from their top, and the open Pokémon's card is brought into view. */
export function followScroll(before: Model, model: Model): Step<Model, never> {
  const { route, shown, grid } = model;
  const hasNewList =
    (shown.list === null) !== (before.shown.list === null) ||
    shown.type?.name !== before.shown.type?.name;
  const hasNewResults = hasNewList || route.search !== before.route.search;
  const hasNewChoice = hasNewList || route.pokemon !== before.route.pokemon;
  const toReveal = hasNewChoice ? (route.pokemon ?? justClosed(before, model)) : null;
  const hasNewDetail = shown.pokemon?.id !== before.shown.pokemon?.id;

  return [
    {
      ...model,
      grid: { ...grid, topRow: hasNewResults ? 0 : grid.topRow, cursor: toReveal ?? grid.cursor },
    },
    Cmd.batch([
      hasNewResults ? Task.ignore(Dom.scrollTo(SCROLLER_ID, { top: 0 })) : Cmd.none,
      toReveal === null ? Cmd.none : Task.ignore(Dom.scrollIntoView(cardId(toReveal))),
      hasNewDetail ? Task.ignore(Dom.scrollTo('detail', { top: 0 })) : Cmd.none,
    ]),
  ];
}
