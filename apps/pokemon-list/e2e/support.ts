import { standIn } from '@tea-core/tooling/playwright';

export const API = 'https://pokeapi.co';
export const SPRITES = 'https://raw.githubusercontent.com/PokeAPI/sprites/master/sprites';

/** Has the sample API answer at the real addresses, and names the parts of the page. */
export async function pokedex(page) {
  const finder = page.getByRole('region', { name: 'Pokédex' });
  const detail = page.getByRole('region', { name: 'Details' });
  return {
    api: await standIn(page, API, '/pokeapi'),
    sprites: await standIn(page, SPRITES, '/sprites'),
    search: page.getByLabel('Search'),
    type: page.getByLabel('Type'),
    finder,
    detail,
    count: finder.getByRole('status'),
    names: finder.locator('.card-name'),
    scroller: page.locator('#cards'),
    card: (name) => finder.getByRole('link', { name }),
    heading: detail.getByRole('heading', { level: 2 }),
    chips: (name) => detail.getByRole('list', { name }).getByRole('listitem'),
  };
}
