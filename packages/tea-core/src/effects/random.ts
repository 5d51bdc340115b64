import { uniformFloat64 } from 'pure-rand/distribution/uniformFloat64';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import type { RandomGenerator } from 'pure-rand/types/RandomGenerator';
import type { Cmd } from '../core/nodes.ts';
import { perform } from '../core/task.ts';
import { immediate } from './immediate.ts';

/** Where a sequence of random values stands. It is plain JSON, and is never changed. */
export type Seed = readonly number[];

/** Two 64-bit words, each as its high half and then its low. */
type State = Int32Array & Record<0 | 1 | 2 | 3, number>;

/**
 * The xoroshiro128+ sequence, number for number as pure-rand gives it. pure-rand keeps the state in
 * fields, which Chromium stores as doubles and converts at each use. In a typed array it stays
 * in integers, which is much faster.
 */
class Source implements RandomGenerator {
  // The array has exactly the four places that the type names.
  private readonly state = new Int32Array(4) as State;

  constructor(from: Seed) {
    const { state } = this;
    let isWhole = from?.length === 4;
    for (let index = 0; isWhole && index < 4; index++) {
      state[index] = from[index] ?? 0;
      isWhole = state[index] === from[index];
    }
    // A seed may have been through storage. From all zeros, the sequence would never move.
    if (!isWhole || (state[0] | state[1] | state[2] | state[3]) === 0) {
      throw new TypeError(
        `Random.step needs a seed from Random.seed, not ${JSON.stringify(from)}.`,
      );
    }
  }

  next(): number {
    const { state } = this;
    const high = state[0];
    const low = state[1];
    const mixedHigh = high ^ state[2];
    const mixedLow = low ^ state[3];
    const result = (low + state[3]) | 0;
    state[0] = ((high << 24) | (low >>> 8)) ^ mixedHigh ^ ((mixedHigh << 16) | (mixedLow >>> 16));
    state[1] = ((low << 24) | (high >>> 8)) ^ mixedLow ^ (mixedLow << 16);
    state[2] = (mixedLow << 5) | (mixedHigh >>> 27);
    state[3] = (mixedHigh << 5) | (mixedLow >>> 27);
    return result;
  }

  getState(): Seed {
    const { state } = this;
    return [state[0], state[1], state[2], state[3]];
  }

  clone(): Source {
    return new Source(this.getState());
  }
}

type Draw<A> = (source: RandomGenerator) => A;

/** One generator, and the way from its value to the one that follows. */
interface Chain {
  readonly first: Generator<unknown>;
  readonly next: (value: never) => Generator<unknown>;
}

/**
 * Generators that call each other directly are the fastest, since the engine can inline them, but
 * each call takes stack. Deeper than this they are chained, and run in a loop.
 */
const MOST_NESTED_CALLS = 32;

/**
 * A recipe for a random value. Run it with `Random.generate` or `Random.step`. Do not use it for
 * passwords or keys.
 */
class Generator<out A> {
  /** @internal */
  declare readonly draw: Draw<A>;
  /** @internal How deeply `draw` nests its calls. */
  declare readonly depth: number;
  /** @internal */
  declare readonly chain: Chain | undefined;

  /** @internal */
  constructor(draw: Draw<A>, depth = 0, chain?: Chain) {
    this.draw = draw;
    this.depth = depth;
    this.chain = chain;
  }

  /** Changes the value. */
  map<B>(change: (value: A) => B): Generator<B> {
    const { draw, depth } = this;
    return depth < MOST_NESTED_CALLS
      ? new Generator((source) => change(draw(source)), depth + 1)
      : this.andThen((value) => constant(change(value)));
  }

  /** Uses the value to choose the next generator. A chain may be of any length. */
  andThen<B>(next: (value: A) => Generator<B>): Generator<B> {
    const chain = { first: this, next };
    // What `next` will return is not known yet, so it may be of any depth.
    return new Generator((source) => follow<B>(chain, source), Infinity, chain);
  }
}

/** Runs a chain in a loop, however it is nested. */
function follow<A>({ first, next }: Chain, source: RandomGenerator): A {
  const waiting = [next];
  let current = first;
  for (;;) {
    while (current.chain) {
      waiting.push(current.chain.next);
      current = current.chain.first;
    }
    const value = current.draw(source);
    const resume = waiting.pop();
    // The signature of `andThen` has matched each value to what follows it, and the last to A.
    if (!resume) return value as A;
    current = resume(value as never);
  }
}

export type { Generator };

/**
 * The seed for a whole number. The same number gives the same values everywhere.
 *
 * @example const model = { seed: Random.seed(42) };
 */
export function seed(n: number): Seed {
  if (!Number.isSafeInteger(n)) throw new RangeError(`Random.seed needs a whole number, not ${n}.`);
  return [splitMix(n, 1n), splitMix(n, 2n)].flatMap((word) => [
    Number(BigInt.asIntN(32, word >> 32n)),
    Number(BigInt.asIntN(32, word)),
  ]);
}

/** A word of the SplitMix64 sequence. Unmixed, seeds 1, 2, 3… would give related values. */
function splitMix(n: number, position: bigint): bigint {
  const scramble = (word: bigint, shift: bigint, factor: bigint): bigint =>
    BigInt.asUintN(64, (word ^ (word >> shift)) * factor);
  const start = BigInt.asUintN(64, BigInt(n) + position * 0x9e3779b97f4a7c15n);
  const mixed = scramble(scramble(start, 30n, 0xbf58476d1ce4e5b9n), 27n, 0x94d049bb133111ebn);
  return mixed ^ (mixed >> 31n);
}

/**
 * Makes a random value from a seed, and gives the seed to use next. It is pure, so `update` can
 * call it.
 *
 * @example const [roll, seed] = Random.step(Random.int(1, 6), model.seed);
 */
export function step<A>(generator: Generator<A>, from: Seed): [A, Seed] {
  const source = new Source(from);
  const value = generator.draw(source);
  return [value, source.getState()];
}

/**
 * A command that makes a random value and sends it in a message.
 *
 * @example Random.generate(Random.int(1, 6), (roll) => ({ type: 'Rolled', roll }))
 */
export const generate = <A, const Msg>(
  generator: Generator<A>,
  toMsg: (value: A) => Msg | null,
): Cmd<Msg> =>
  perform(
    immediate('Random.generate', () => Math.floor(Math.random() * Number.MAX_SAFE_INTEGER)),
    (n) => toMsg(step(generator, seed(n))[0]),
  );

/**
 * A generator that always gives the same value.
 *
 * @example Random.int(0, 1).andThen((coin) => (coin ? Random.int(1, 6) : Random.constant(0)))
 */
export const constant = <A>(value: A): Generator<A> => new Generator(() => value);

/**
 * A generator of whole numbers from `min` to `max`, both included.
 *
 * @example const die = Random.int(1, 6);
 */
export function int(min: number, max: number): Generator<number> {
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max) || min > max) {
    throw new RangeError(`Random.int needs whole numbers in order, not ${min} and ${max}.`);
  }
  const uniform = Number.isSafeInteger(max - min) ? uniformInt : uniformWideInt;
  return new Generator((source) => uniform(source, min, max));
}

/** In a range wider than 2⁵³, `uniformInt` would round its offset and skip every other number. */
function uniformWideInt(source: RandomGenerator, min: number, max: number): number {
  for (;;) {
    const value = (source.next() >> 10) * 2 ** 32 + (source.next() >>> 0);
    if (value >= min && value <= max) return value;
  }
}

/**
 * A generator of numbers from `min` up to, but not including, `max`.
 *
 * @example const angle = Random.float(0, 360);
 */
export function float(min: number, max: number): Generator<number> {
  const width = max - min;
  if (!Number.isFinite(width) || width < 0) {
    throw new RangeError(`Random.float needs a finite range in order, not ${min} and ${max}.`);
  }
  return new Generator((source) => {
    const value = min + uniformFloat64(source) * width;
    // The sum can round up to the end of the range.
    return value < max ? value : min;
  });
}

/**
 * Two values, drawn in order and combined.
 *
 * @example Random.both(unit, unit, (x, y) => ({ x, y }))
 */
export function both<A, B, C>(
  first: Generator<A>,
  second: Generator<B>,
  combine: (first: A, second: B) => C,
): Generator<C> {
  const depth = Math.max(first.depth, second.depth);
  return depth < MOST_NESTED_CALLS
    ? new Generator((source) => combine(first.draw(source), second.draw(source)), depth + 1)
    : first.andThen((a) => second.map((b) => combine(a, b)));
}

/**
 * A generator of lists. It gives the same values as calling `Random.step` that many times, but
 * faster.
 *
 * @example const fiveDice = Random.list(Random.int(1, 6), 5);
 */
export function list<A>(generator: Generator<A>, length: number): Generator<A[]> {
  if (!Number.isInteger(length) || length < 0) {
    throw new RangeError(`Random.list needs a whole length of 0 or more, not ${length}.`);
  }
  return new Generator((source) => {
    const values = new Array<A>(length);
    for (let index = 0; index < length; index++) values[index] = generator.draw(source);
    return values;
  }, generator.depth + 1);
}

/**
 * The same items in a random order.
 *
 * @example Random.generate(Random.shuffle(model.cards), (cards) => ({ type: 'Shuffled', cards }))
 */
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
