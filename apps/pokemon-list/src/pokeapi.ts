// PokéAPI's three requests. Each decoder takes the few fields that the app shows, and no more.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { Http, type HttpError, type Schema, Task } from 'tea-core';
import * as v from 'valibot';

export interface Addresses {
  readonly api: string;
  readonly sprites: string;
}

/** `Empty` is a well-formed reply with nothing in it, which is never the truth about Pokémon. */
export type Failure = HttpError | { readonly type: 'Empty' };

export interface Listing {
  readonly id: number;
  readonly slug: string;
}

export interface TypeFacts {
  readonly name: string;
  /** The ids of the Pokémon that have this type. */
  readonly members: readonly number[];
  readonly doubleFrom: readonly string[];
  readonly halfFrom: readonly string[];
  readonly noneFrom: readonly string[];
}

export interface Pokemon extends Listing {
  readonly types: readonly string[];
  readonly stats: readonly { readonly slug: string; readonly value: number }[];
  readonly abilities: readonly { readonly slug: string; readonly hidden: boolean }[];
  readonly decimetres: number | null;
  readonly hectograms: number | null;
}

/** Where the games give no weight, as for Gigantamax forms and Eternamax, PokéAPI has 10,000 or 0. */
export const hasUnknownWeight = ({ hectograms }: Pokemon): boolean =>
  hectograms === 10_000 || hectograms === 0;

/** The largest real reply is a few hundred kB. */
const LARGEST_REPLY = 5_000_000;

/** The list has no maximum page size, so this asks for all of it. */
const EVERYTHING = 100_000;

const ID_IN_URL = /\/(\d{1,9})\/?$/;

const whole = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

const named = v.pipe(
  v.object({ name: v.pipe(v.string(), v.nonEmpty()) }),
  v.transform(({ name }) => name),
);

/** Ids jump to 10001 after the last species, so an entry's place in a list says nothing. */
const listing = v.pipe(
  v.object({ name: v.string(), url: v.pipe(v.string(), v.regex(ID_IN_URL)) }),
  v.transform(({ name, url }): Listing => ({ id: Number(ID_IN_URL.exec(url)?.[1]), slug: name })),
);

export const listReply: Schema<readonly Listing[]> = v.pipe(
  v.object({ results: v.array(listing) }),
  v.transform(({ results }) => results),
);

export const typeReply: Schema<TypeFacts> = v.pipe(
  v.object({
    name: v.string(),
    pokemon: v.array(v.object({ pokemon: listing })),
    damage_relations: v.object({
      double_damage_from: v.array(named),
      half_damage_from: v.array(named),
      no_damage_from: v.array(named),
    }),
  }),
  v.transform(({ name, pokemon, damage_relations: damage }) => ({
    name,
    members: pokemon.map((member) => member.pokemon.id),
    doubleFrom: damage.double_damage_from,
    halfFrom: damage.half_damage_from,
    noneFrom: damage.no_damage_from,
  })),
);

export const pokemonReply: Schema<Pokemon> = v.pipe(
  v.object({
    id: whole,
    name: v.string(),
    types: v.array(v.object({ type: named })),
    stats: v.array(v.object({ stat: named, base_stat: whole })),
    abilities: v.optional(
      v.array(v.object({ ability: v.nullable(named), is_hidden: v.boolean() })),
      [],
    ),
    height: v.nullish(whole, null),
    weight: v.nullish(whole, null),
  }),
  v.transform((reply) => ({
    id: reply.id,
    slug: reply.name,
    types: reply.types.map(({ type }) => type),
    stats: reply.stats.map(({ stat, base_stat }) => ({ slug: stat, value: base_stat })),
    abilities: reply.abilities
      .flatMap(({ ability, is_hidden }) => (ability ? [{ slug: ability, hidden: is_hidden }] : []))
      // Some list their one ability again, as the hidden one.
      .filter(({ slug }, index, all) => all.findIndex((other) => other.slug === slug) === index),
    decimetres: reply.height,
    hectograms: reply.weight,
  })),
);

const get = <A>(url: string, schema: Schema<A>, isEmpty: (value: A) => boolean): Task<A, Failure> =>
  Http.get({ url, schema, timeout: REQUEST_TIMEOUT, maxBytes: LARGEST_REPLY }).andThen(
    (value): Task<A, Failure> =>
      isEmpty(value) ? Task.fail({ type: 'Empty' }) : Task.succeed(value),
  );

export const getList = ({ api }: Addresses): Task<readonly Listing[], Failure> =>
  get(`${api}/pokemon?limit=${EVERYTHING}`, listReply, (list) => list.length === 0);

export const getType = ({ api }: Addresses, name: string): Task<TypeFacts, Failure> =>
  get(`${api}/type/${encodeURIComponent(name)}`, typeReply, ({ members }) => members.length === 0);

/** By id, since a default form's slug cannot be guessed: Deoxys is `deoxys-normal`. */
export const getPokemon = ({ api }: Addresses, id: number): Task<Pokemon, Failure> =>
  get(`${api}/pokemon/${id}`, pokemonReply, ({ types }) => types.length === 0);

export const spriteAddress = ({ sprites }: Addresses, id: number): string =>
  `${sprites}/pokemon/${id}.png`;

export const artworkAddress = ({ sprites }: Addresses, id: number): string =>
  `${sprites}/pokemon/other/official-artwork/${id}.png`;
