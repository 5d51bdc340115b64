import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { Cmd } from '../core/nodes.ts';
import { perform } from '../core/task.ts';
import { immediate } from './immediate.ts';

/** Where a sequence of random values stands. It is plain JSON, and is never changed. */
export type Seed = readonly number[];

/** A recipe for a random value. Not for secrets. */
class Generator<out A> {
  /** @internal */
  declare readonly draw: (source: RandomGenerator) => A;

  /** @internal */
  constructor(draw: (source: RandomGenerator) => A) {
    this.draw = draw;
  }

  /** Changes the value. */
  map<B>(change: (value: A) => B): Generator<B> {
    return new Generator((source) => change(this.draw(source)));
  }

  /** Uses the value to choose the next generator. */
  andThen<B>(next: (value: A) => Generator<B>): Generator<B> {
    return new Generator((source) => next(this.draw(source)).draw(source));
  }
}

export type { Generator };

/** The seed for a whole number. The same number gives the same values everywhere. */
export function seed(n: number): Seed {
  if (!Number.isSafeInteger(n)) throw new RangeError(`Random.seed needs a whole number, not ${n}.`);
  const source = xoroshiro128plusFromState([-1, ~n, n | 0, Math.floor(n / 2 ** 32)]);
  // Neighbouring numbers start with almost the same values; a jump parts them.
  source.jump();
  return source.getState();
}

/** Draws a value, with no effect, and gives the seed to use next. */
export function step<A>(generator: Generator<A>, from: Seed): [A, Seed] {
  const source = xoroshiro128plusFromState(from);
  const value = generator.draw(source);
  return [value, source.getState()];
}

/** A command that draws a value from a fresh seed. */
export const generate = <A, const Msg>(
  generator: Generator<A>,
  toMsg: (value: A) => Msg | null,
): Cmd<Msg> =>
  perform(
    immediate('Random.generate', () => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)),
    (n) => toMsg(step(generator, seed(n))[0]),
  );

/** Always the same value. */
export const constant = <A>(value: A): Generator<A> => new Generator(() => value);

/** A whole number from `min` to `max`, both included. */
export function int(min: number, max: number): Generator<number> {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
    throw new RangeError(`Random.int needs whole numbers in order, not ${min} and ${max}.`);
  }
  return new Generator((source) => uniformInt(source, min, max));
}

/** A number from `min` up to `max`. */
export function float(min: number, max: number): Generator<number> {
  const width = max - min;
  if (!Number.isFinite(width) || width < 0) {
    throw new RangeError(`Random.float needs finite numbers in order, not ${min} and ${max}.`);
  }
  return new Generator((source) => min + uniformFloat64(source) * width);
}

/**
 * Two values, drawn in order and combined.
 *
 * @example Random.both(unit, unit, (x, y) => ({ x, y }))
 */
export const both = <A, B, C>(
  first: Generator<A>,
  second: Generator<B>,
  combine: (first: A, second: B) => C,
): Generator<C> => new Generator((source) => combine(first.draw(source), second.draw(source)));

/** A list of values: the same ones that as many single steps would give. */
export function list<A>(generator: Generator<A>, length: number): Generator<A[]> {
  if (!Number.isInteger(length) || length < 0) {
    throw new RangeError(`Random.list needs a whole length of 0 or more, not ${length}.`);
  }
  return new Generator((source) => {
    const values = new Array<A>(length);
    for (let index = 0; index < length; index++) values[index] = generator.draw(source);
    return values;
  });
}

/** The same items in a random order. */
export const shuffle = <A>(items: readonly A[]): Generator<A[]> =>
  new Generator((source) => {
    const shuffled = [...items];
    for (let last = shuffled.length - 1; last > 0; last--) {
      const other = uniformInt(source, 0, last);
      // Both indexes are inside the array.
      [shuffled[last], shuffled[other]] = [shuffled[other] as A, shuffled[last] as A];
    }
    return shuffled;
  });
