import {
  type Call,
  decodeSegment,
  json,
  picture,
  plainError,
  type Reply,
  type Service,
  text,
} from '../reply.ts';
import { drawCreature } from './creature.ts';
import { type Pokedex, pokedex, TYPES } from './pokedex.ts';
import { listResource, pokemonResource, typeResource } from './resources.ts';

const RESOURCE = /^\/pokeapi\/api\/v2\/(pokemon|type)(?:\/([^/]+))?$/;
const SPRITE = /^\/sprites\/pokemon\/(?:other\/official-artwork\/)?(\d+)\.png$/;

export const pokeapi: Service = {
  answer: async (call) => answer(call, await pokedex()),
  error: plainError,
  empty: async (call) => answer(call, { ...(await pokedex()), all: [] }),
};

export const sprites: Service = {
  answer: async (call) => {
    const wanted = SPRITE.exec(call.path)?.[1];
    const pokemon = (await pokedex()).all.find(({ id }) => String(id) === wanted);

    return pokemon?.picture === 'drawn' ? picture(drawCreature(pokemon)) : plainError(404);
  },
  error: plainError,
  empty: () => picture(''),
};

function answer(call: Call, dex: Pokedex): Reply {
  const [, kind, segment] = RESOURCE.exec(call.path) ?? [];

  if (segment === undefined) {
    return kind === 'pokemon' ? json(200, listResource(call, dex.all)) : plainError(404);
  }

  const key = decodeSegment(segment);

  if (!/^[\w-]+$/.test(key)) {
    return text(400, 'Bad Request');
  }

  const matches = (id: number, name: string): boolean =>
    key === String(id) || key.toLowerCase() === name;

  if (kind === 'type') {
    const type = TYPES.find((name, index) => matches(index + 1, name));

    return type ? json(200, typeResource(call.base, type, dex)) : plainError(404);
  }

  const pokemon = dex.all.find(({ id, name }) => matches(id, name));

  return pokemon ? json(200, pokemonResource(call.base, pokemon)) : plainError(404);
}
