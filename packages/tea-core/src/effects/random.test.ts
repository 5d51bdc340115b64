import fc from 'fast-check';
import { xoroshiro128plusFromState } from 'pure-rand/generator/xoroshiro128plus';
import { describe, expect, test } from 'vitest';
import { Cmd, Random, run } from '../index.ts';
import { simulate } from '../testing/index.ts';

const { MAX_SAFE_INTEGER, MIN_SAFE_INTEGER } = Number;
const LONG = 200_000;

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 200 });
const seeds = fc.maxSafeInteger().map(Random.seed);
const draw = (generator, n = 1) => Random.step(generator, Random.seed(n))[0];
const die = Random.int(1, 6);

/** Pearson's test that there are `kinds` values, all equally likely, with a wide allowance. */
function expectUniform(values, kinds) {
  const counts = new Map();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  expect(counts.size).toBe(kinds);

  const expected = values.length / kinds;
  const chiSquare = [...counts.values()].reduce(
    (sum, n) => sum + (n - expected) ** 2 / expected,
    0,
  );
  const freedom = kinds - 1;
  expect(chiSquare).toBeLessThan(freedom + 5 * Math.sqrt(2 * freedom));
}

describe('seeds', () => {
  test('a number gives the same values in every release', () => {
    expect(draw(Random.list(die, 8), 42).join(' ')).toMatchInlineSnapshot(`"5 4 1 5 5 4 2 3"`);
    expect(draw(Random.float(0, 1), 42)).toMatchInlineSnapshot(`0.5804427987926414`);
    expect(draw(Random.shuffle([...'abcde']), 42).join('')).toMatchInlineSnapshot(`"beadc"`);
  });

  test('a number becomes a seed by SplitMix64', () => {
    const hex = Random.seed(0).map((half) => (half >>> 0).toString(16).padStart(8, '0'));
    expect(hex.join(' ')).toBe('e220a839 7b1dcdaf 6e789e6a a1b965f4');
  });

  test('the sequence is that of pure-rand’s xoroshiro128+', () => {
    const words = Random.list(Random.int(-(2 ** 31), 2 ** 31 - 1), 100);
    check(seeds, (seed) => {
      const reference = xoroshiro128plusFromState(seed);
      const expected = Array.from({ length: 100 }, () => reference.next());
      expect(Random.step(words, seed)).toEqual([expected, reference.getState()]);
    });
  });

  test('a seed is plain JSON, before and after a step', () => {
    check(seeds, (seed) => {
      for (const each of [seed, Random.step(die, seed)[1]]) {
        expect(JSON.parse(JSON.stringify(each))).toStrictEqual(each);
      }
    });
  });

  test('a step leaves its seed as it was, and can be repeated', () => {
    check(seeds, (seed) => {
      const before = [...seed];
      const first = Random.step(die, seed);
      expect(Random.step(die, seed)).toEqual(first);
      expect(seed).toEqual(before);
      expect(first[1]).not.toEqual(seed);
    });
  });

  test('a step inside a generator does not disturb the step around it', () => {
    const nosy = die.map((value) => Random.step(Random.constant(value), Random.seed(9))[0]);
    expect(draw(Random.list(nosy, 20))).toEqual(draw(Random.list(die, 20)));
  });

  test('numbers that share their low 32 bits are different seeds', () => {
    const numbers = [0, 2 ** 32, -(2 ** 32), 2 ** 52, -1, 2 ** 32 - 1, MAX_SAFE_INTEGER];
    expect(new Set(numbers.map((n) => draw(Random.float(0, 1), n))).size).toBe(numbers.length);
  });

  test('neighbouring numbers begin with unrelated values', () => {
    const firsts = Array.from({ length: 20_000 }, (_, n) => draw(Random.float(0, 8), n));
    const pairs = Array.from({ length: 10_000 }, (_, n) => firsts.slice(2 * n, 2 * n + 2));
    expectUniform(
      pairs.map((pair) => pair.map(Math.floor).join()),
      64,
    );
  });

  test.each([1.5, NaN, Infinity, 2 ** 53, '7'])('%s is refused as a number for a seed', (n) => {
    expect(() => Random.seed(n)).toThrow(`Random.seed needs a whole number, not ${n}.`);
  });

  test.each([[42], [null], [[]], [[1, 2, 3]], [[0, 0, 0, 0]], [[1, 2, 3, 0.5]], [[1, 2, 3, '4']]])(
    '%j is refused as a seed',
    (seed) => {
      expect(() => Random.step(die, seed)).toThrow('Random.step needs a seed from Random.seed');
    },
  );
});

describe('int', () => {
  test('stays within any range', () => {
    check(fc.maxSafeInteger(), fc.maxSafeInteger(), seeds, (a, b, seed) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const [value] = Random.step(Random.int(min, max), seed);
      return Number.isSafeInteger(value) && value >= min && value <= max;
    });
  });

  test('gives each number equally often, the two ends included', () => {
    expectUniform(draw(Random.list(Random.int(-3, 7), 50_000)), 11);
    expect(draw(Random.int(5, 5))).toBe(5);
  });

  test('does not favour the low end of a range that is most of 32 bits', () => {
    const third = Random.int(0, 3 * 2 ** 30 - 1).map((n) => Math.floor(n / 2 ** 30));
    expectUniform(draw(Random.list(third, 30_000)), 3);
  });

  test('gives odd and even numbers in both halves of the widest range', () => {
    const kind = Random.int(MIN_SAFE_INTEGER, MAX_SAFE_INTEGER).map(
      (n) => `${Math.floor(n / 2 ** 52)} ${Math.abs(n % 2)}`,
    );
    expectUniform(draw(Random.list(kind, 20_000)), 8);
  });

  test.each([
    [2, 1],
    [0.5, 3],
    [0, NaN],
    [0, Infinity],
    [0, 2 ** 53],
  ])('refuses %s to %s', (min, max) => {
    expect(() => Random.int(min, max)).toThrow(`whole numbers in order, not ${min} and ${max}.`);
  });
});

describe('float', () => {
  test('stays within any range', () => {
    const bound = fc.double({ min: -1e300, max: 1e300, noNaN: true });
    check(bound, bound, seeds, (a, b, seed) => {
      const [min, max] = [Math.min(a, b), Math.max(a, b)];
      const [value] = Random.step(Random.float(min, max), seed);
      return min === max ? value === min : value >= min && value < max;
    });
  });

  test('never rounds up to the end of its range', () => {
    const narrow = Random.float(1, 1 + Number.EPSILON);
    expect(new Set(draw(Random.list(narrow, 100)))).toEqual(new Set([1]));
  });

  test('pairs fill a square evenly', () => {
    const cell = Random.float(-10, 10).map(Math.floor);
    const cells = Random.both(cell, cell, (x, y) => `${x} ${y}`);
    expectUniform(draw(Random.list(cells, LONG)), 400);
  });

  test.each([
    [1, 0],
    [NaN, 1],
    [0, Infinity],
    [Infinity, Infinity],
    [-Number.MAX_VALUE, Number.MAX_VALUE],
  ])('refuses %s to %s', (min, max) => {
    expect(() => Random.float(min, max)).toThrow(`a finite range in order, not ${min} and ${max}.`);
  });
});

describe('list', () => {
  test('equals as many single steps, and ends on the same seed', () => {
    check(fc.nat(50), seeds, (length, start) => {
      let seed = start;
      const values = Array.from({ length }, () => {
        const [value, next] = Random.step(die, seed);
        seed = next;
        return value;
      });
      expect(Random.step(Random.list(die, length), start)).toEqual([values, seed]);
    });
  });

  test('may be a million long', () => {
    const values = draw(Random.list(die.andThen(Random.constant), 1_000_000));
    expect(values).toHaveLength(1_000_000);
    expectUniform(values, 6);
  });

  test.each([-1, 1.5, NaN, Infinity])('refuses a length of %s', (length) => {
    expect(() => Random.list(die, length)).toThrow(`a whole length of 0 or more, not ${length}.`);
  });
});

describe('shuffle', () => {
  test('gives the same items in a new array', () => {
    check(fc.array(fc.integer()), seeds, (items, seed) => {
      const [shuffled] = Random.step(Random.shuffle(Object.freeze(items)), seed);
      expect(shuffled).not.toBe(items);
      expect(shuffled.toSorted()).toEqual(items.toSorted());
    });
  });

  test('gives every order equally often', () => {
    const order = Random.shuffle(['a', 'b', 'c', 'd']).map((items) => items.join(''));
    expectUniform(draw(Random.list(order, 48_000)), 24);
  });
});

describe('laws', () => {
  const { generator: generators } = fc.letrec((tie) => ({
    generator: fc.oneof(
      { maxDepth: 4 },
      fc.nat(100).map((max) => Random.int(0, max)),
      fc.nat(100).map(Random.constant),
      tie('generator').map((inner) => inner.map((n) => n + 1)),
      fc
        .tuple(tie('generator'), tie('generator'))
        .map(([a, b]) => a.andThen((n) => (n % 2 ? b : die))),
      fc
        .tuple(tie('generator'), tie('generator'))
        .map(([a, b]) => Random.both(a, b, (m, n) => m - n)),
    ),
  }));
  const changes = fc.func(fc.integer());
  const choices = fc.array(generators, { minLength: 1, maxLength: 3 }).map((options) => {
    return (n) => options[Math.abs(n) % options.length];
  });
  const expectSame = (left, right, seed) =>
    expect(Random.step(left, seed)).toEqual(Random.step(right, seed));

  test('map keeps identity and composition', () => {
    check(generators, changes, changes, seeds, (generator, f, g, seed) => {
      const unchanged = generator.map((n) => n);
      const composed = generator.map((n) => g(f(n)));
      expectSame(unchanged, generator, seed);
      expectSame(generator.map(f).map(g), composed, seed);
    });
  });

  test('constant is the identity of andThen, on both sides', () => {
    check(generators, choices, fc.nat(), seeds, (generator, next, n, seed) => {
      expectSame(Random.constant(n).andThen(next), next(n), seed);
      expectSame(generator.andThen(Random.constant), generator, seed);
    });
  });

  test('andThen is associative', () => {
    check(generators, choices, choices, seeds, (generator, f, g, seed) => {
      const nested = generator.andThen((n) => f(n).andThen(g));
      expectSame(generator.andThen(f).andThen(g), nested, seed);
    });
  });

  test('both is two steps, in order', () => {
    check(generators, generators, seeds, (first, second, seed) => {
      const [a, between] = Random.step(first, seed);
      const [b, end] = Random.step(second, between);
      expect(Random.step(Random.both(first, second, Array.of), seed)).toEqual([[a, b], end]);
    });
  });
});

describe('a long chain does not overflow the stack', () => {
  const add = (a, b) => a + b;
  const total = draw(Random.list(die, LONG)).reduce(add);
  const grow = (extend) => Array.from({ length: LONG }).reduce(extend, Random.constant(0));

  test('of andThen, nested to the left', () => {
    expect(draw(grow((sum) => sum.andThen((a) => die.map((b) => a + b))))).toBe(total);
  });

  test('of andThen, as a loop', () => {
    const sum = (left, soFar) =>
      left === 0 ? Random.constant(soFar) : die.andThen((n) => sum(left - 1, soFar + n));
    expect(draw(sum(LONG, 0))).toBe(total);
  });

  test('of andThen, with work left to do on the way back', () => {
    const sum = (left) =>
      left === 0 ? Random.constant(0) : die.andThen((n) => sum(left - 1).map((rest) => rest + n));
    expect(draw(sum(LONG))).toBe(total);
  });

  test('of map', () => {
    expect(draw(grow((count) => count.map((n) => n + 1)))).toBe(LONG);
  });

  test('of both, on either side', () => {
    expect(draw(grow((sum) => Random.both(sum, die, add)))).toBe(total);
    expect(draw(grow((sum) => Random.both(die, sum, add)))).toBe(total);
  });
});

describe('generate', () => {
  const roll = Random.generate(Random.list(die, 40), (dice) => ({ type: 'Rolled', dice }));
  const twoRolls = {
    init: () => [[], Cmd.batch([roll, roll])],
    update: ({ dice }, rolls) => [[...rolls, dice], Cmd.none],
  };

  test('under run, each use of one command draws afresh', () => {
    const app = run(twoRolls);
    const [first, second] = app.model;
    app.stop();
    expect(first).toHaveLength(40);
    expect(second).toHaveLength(40);
    expect(first).not.toEqual(second);
  });

  test('under simulate, the test’s seed decides the values', () => {
    const rolls = (seed) => simulate(twoRolls, { seed }).model;
    expect(rolls(7)).toEqual(rolls(7));
    expect(rolls(7)).not.toEqual(rolls(8));
    expect(rolls(7)[0]).not.toEqual(rolls(7)[1]);
  });

  test('null stands for no message', () => {
    const app = simulate({ ...twoRolls, init: () => [[], Random.generate(die, () => null)] });
    expect(app.effects('Random.generate')).toHaveLength(1);
    expect(app.messages).toEqual([]);
    app.expectIdle();
  });
});
