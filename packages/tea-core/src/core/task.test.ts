import fc from 'fast-check';
import { EMPTY, of, throwError } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { commander, eventualResultOf, probe, resultOf } from '../../test/probes.ts';
import { Cmd, RemoteData, Result, Task, Time } from '../index.ts';
import { simulate } from '../testing/index.ts';

/** All that can be seen of a task: its pauses in order, how it ends, and when. */
function behaviour(task) {
  const app = simulate({
    init: () => [null, Task.attempt(task, (result) => result)],
    update: (result) => [result, Cmd.none],
  });
  let waited = 0;
  for (; app.model === null; waited++) app.advance(1);
  app.expectIdle();
  return { result: app.model, waited, effects: app.effects() };
}

const { task } = fc.letrec((tie) => ({
  task: fc.oneof(
    { maxDepth: 3 },
    fc.nat(9).map(Task.succeed),
    fc.nat(9).map(Task.fail),
    fc.tuple(fc.nat(3), tie('task')).map(([ms, next]) => Time.sleep(ms).andThen(() => next)),
    fc.tuple(tie('task'), tie('task')).map(([first, next]) => first.onError(() => next)),
    fc.array(tie('task'), { maxLength: 3 }).map((tasks) => Task.all(tasks).map(String)),
    fc.array(tie('task'), { minLength: 1, maxLength: 3 }).map(Task.race),
  ),
}));
const step = fc.tuple(task, task).map((pair) => (n) => pair[String(n).charCodeAt(0) % 2 || 0]);
const double = (n) => `${n}${n}`;

test.each([
  ['left identity', (_, f) => [Task.succeed(3).andThen(f), f(3)]],
  ['right identity', (t) => [t.andThen(Task.succeed), t]],
  ['associativity', (t, f, g) => [t.andThen(f).andThen(g), t.andThen((a) => f(a).andThen(g))]],
  ['map is andThen', (t) => [t.map(double), t.andThen((a) => Task.succeed(double(a)))]],
  ['map composes', (t) => [t.map(double).map(Number), t.map((a) => Number(double(a)))]],
  ['failure skips andThen', (_, f) => [Task.fail(3).andThen(f), Task.fail(3)]],
  ['left identity of errors', (_, f) => [Task.fail(3).onError(f), f(3)]],
  ['right identity of errors', (t) => [t.onError(Task.fail), t]],
  ['onError associates', (t, f, g) => [t.onError(f).onError(g), t.onError((e) => f(e).onError(g))]],
  ['mapError is onError', (t) => [t.mapError(double), t.onError((e) => Task.fail(double(e)))]],
  ['a race of one', (t) => [Task.race([t]), t]],
  ['all of one', (t) => [Task.all([t]), t.map((a) => [a])]],
  ['retry is onError', (t) => [t.retry(1), t.onError(() => t)]],
])('law: %s', (_, sides) => {
  const property = fc.property(task, step, step, (t, f, g) => {
    const [left, right] = sides(t, f, g).map(behaviour);
    expect(left).toEqual(right);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

describe('promise 5: Tasks run in a loop', () => {
  const MILLION = 1_000_000;

  test('a million steps, nested to the left, and again', () => {
    let chain = Task.succeed(0);
    for (let n = 0; n < MILLION; n++) chain = chain.andThen((sum) => Task.succeed(sum + 1));
    expect([resultOf(chain), resultOf(chain)]).toEqual([Result.ok(MILLION), Result.ok(MILLION)]);
  });

  test('a million steps, nested to the right', () => {
    const count = (n) => (n === MILLION ? Task.succeed(n) : Task.succeed(n + 1).andThen(count));
    expect(resultOf(count(0))).toEqual(Result.ok(MILLION));
  });

  test('effects that answer at once', () => {
    const one = Task.fromObservable('one', () => of(1));
    const count = (n) => (n === 100_000 ? Task.succeed(n) : one.andThen((by) => count(n + by)));
    expect(resultOf(count(0))).toEqual(Result.ok(100_000));
  });

  test('all and race, deep or wide', () => {
    let nested = Task.succeed(1);
    for (let n = 0; n < 50_000; n++) nested = Task.race([Task.all([nested]).map(([a]) => a)]);
    const wide = Task.all(new Array(200_000).fill(Task.succeed(1))).map(({ length }) => length);
    expect(resultOf(Task.all([nested, wide]))).toEqual(Result.ok([1, 200_000]));
  });
});

test('making a Task or a Cmd does nothing', () => {
  const log = [];
  Cmd.latest('key', Task.attempt(probe('a', log).task.retry(3).timeout(1), String));
  expect(log).toEqual([]);
});

test('all gives values in list order, and its first failure cancels the rest', () => {
  const after = (ms, task) => Time.sleep(ms).andThen(() => task);
  const both = Task.all([after(5, Task.succeed('slow')), after(2, Task.succeed('quick'))]);
  expect(behaviour(both)).toMatchObject({ result: Result.ok(['slow', 'quick']), waited: 5 });
  expect(behaviour(Task.all([Time.sleep(9), after(2, Task.fail('no'))]))).toMatchObject({
    result: Result.err('no'),
    effects: [{ status: 'cancelled' }, { status: 'ended' }],
  });
});

test('timeout cancels the task, or is cancelled by it', () => {
  expect(behaviour(Time.sleep(9).timeout(3)).result).toEqual(Result.err({ type: 'Timeout' }));
  expect(behaviour(Time.sleep(9).timeout(3, 'late')).result).toEqual(Result.err('late'));
  expect(behaviour(Time.sleep(3).timeout(9))).toMatchObject({ result: { ok: true }, waited: 3 });
});

test('retry backs off, and gives up on an error that is not worth it', () => {
  const policy = { times: 3, delay: (retry) => 2 ** retry, when: (error) => error === 'busy' };
  expect(behaviour(Task.fail('busy').retry(policy)).waited).toBe(2 + 4 + 8);
  expect(behaviour(Task.fail('gone').retry(policy)).waited).toBe(0);
});

test('an Observable or a promise gives a value or a typed error', async () => {
  const named = (error) => `because ${error}`;
  expect(resultOf(Task.fromObservable('a', () => of(1, 2)))).toEqual(Result.ok(1));
  expect(resultOf(Task.fromObservable('a', () => throwError(() => 'x'), named))).toEqual(
    Result.err('because x'),
  );
  expect(await eventualResultOf(Task.fromPromise('a', async () => 1))).toEqual(Result.ok(1));
  expect(await eventualResultOf(Task.fromPromise('a', () => Promise.reject('x'), named))).toEqual(
    Result.err('because x'),
  );
});

test('a task that can never end is a fault, not a silence', () => {
  const app = commander();
  app.start(Task.ignore(Task.fromObservable('empty', () => EMPTY)), Task.ignore(Task.race([])));
  expect(app.errors.map(({ message }) => message)).toEqual([
    'The task "empty" ended without a value.',
    'Task.race needs at least one task.',
  ]);
});

test('Result and RemoteData change only the side that they name', () => {
  const [good, bad] = [Result.ok(1), Result.err(2)];
  const both = (change) => [change(good), change(bad)];
  expect(both((r) => Result.map(r, double))).toEqual([Result.ok('11'), bad]);
  expect(both((r) => Result.mapError(r, double))).toEqual([good, Result.err('22')]);
  expect(both((r) => Result.andThen(r, Result.err))).toEqual([Result.err(1), bad]);
  expect(both((r) => Result.withDefault(r, 0))).toEqual([1, 0]);
  expect(both((r) => RemoteData.map(RemoteData.fromResult(r), double))).toEqual([
    { type: 'Success', value: '11' },
    { type: 'Failure', error: 2 },
  ]);
  expect(both((r) => RemoteData.withDefault(RemoteData.fromResult(r), 0))).toEqual([1, 0]);
});
