// A child that chooses the seed of the run, and keeps it in the page's address.
import { field, notice, panel, pushButton } from '@tea-core/ui';
import { Cmd, Navigation, Random, type Step } from 'tea-core';
import { a, button, div, form, type Html, input, p } from 'tea-core/html';
import { addressWithSeed, parseSeed, SEED_RULE, seedInAddress, shortSeed } from './seed.ts';

export interface Model {
  /** The number that the run began from. */
  readonly number: number;
  readonly text: string;
  /** Whether the text was submitted, and is no seed. */
  readonly refused: boolean;
  readonly address: string;
  /** What the address gave as a seed, if that was no seed. */
  readonly badSeed: string | null;
}

export type Msg =
  | { readonly type: 'Typed'; readonly text: string }
  | { readonly type: 'Submitted' }
  | { readonly type: 'Picked' };

export type News = { readonly type: 'ChoseSeed' };

interface Props {
  /** The randomness from which another seed is picked. */
  readonly chance: Random.Seed;
}

export function init(address: string, chance: Random.Seed): Model {
  const asked = seedInAddress(address);
  const number = asked?.ok ? asked.value : pick(chance);
  const badSeed = asked?.ok === false ? asked.error : null;
  return { number, text: String(number), refused: false, address, badSeed };
}

export function update(msg: Msg, model: Model, { chance }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'Typed':
      return [{ ...model, text: msg.text, refused: false }, Cmd.none];

    case 'Submitted': {
      const typed = parseSeed(model.text);
      return typed.ok ? choose(typed.value, model) : [{ ...model, refused: true }, Cmd.none];
    }

    case 'Picked':
      return choose(pick(chance), model);
  }
}

const pick = (chance: Random.Seed): number => Random.step(shortSeed, chance)[0];

/** This has the app's only command, and no dart depends on it: it keeps the address bar true. */
const choose = (number: number, { address }: Model): Step<Model, Msg, News> => [
  { number, text: String(number), refused: false, address, badSeed: null },
  Navigation.replace(addressWithSeed(address, number)),
  { type: 'ChoseSeed' },
];

export const view = ({ number, text, refused, address }: Model): Html<Msg> =>
  panel({ title: 'Chance that repeats' }, [
    p({ class: 'muted' }, [
      'Every dart follows from one number, the seed. The same seed throws the same darts, at any speed and on any machine: ',
      a({ href: addressWithSeed(address, number) }, ['link to this run']),
      '.',
    ]),
    form({ onSubmit: { type: 'Submitted' } }, [
      field<Msg>({ id: 'seed', label: 'Seed', error: refused ? SEED_RULE : null }, (tied) =>
        div({ class: 'row seed' }, [
          input({
            ...tied,
            value: text,
            inputmode: 'numeric',
            autocomplete: 'off',
            onInput: (typed) => ({ type: 'Typed', text: typed }),
          }),
          button({ class: 'button' }, ['Use it']),
          pushButton('Pick another', { type: 'Picked' }),
        ]),
      ),
    ]),
  ]);

export const badSeedNotice = ({ badSeed, number }: Model): Html<never> | null =>
  badSeed === null
    ? null
    : notice('error', {
        title: `“${badSeed}” in the address is not a seed`,
        text: `${SEED_RULE} This run uses ${number} instead; you can enter another below.`,
      });
