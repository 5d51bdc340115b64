import { readSourceFlags } from '@tea-core/ui';
import { mount } from 'tea-core/html';
import { pokemonList } from './program.ts';

const { sampleApi } = readSourceFlags();

mount(pokemonList, {
  node: document.querySelector('#app'),
  flags: {
    href: location.href,
    real: {
      api: 'https://pokeapi.co/api/v2',
      sprites: 'https://raw.githubusercontent.com/PokeAPI/sprites/master/sprites',
    },
    sample:
      sampleApi === null
        ? null
        : { api: `${sampleApi}/pokeapi/api/v2`, sprites: `${sampleApi}/sprites` },
  },
});
