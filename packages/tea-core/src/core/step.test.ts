import { expect, test, vi } from 'vitest';
import { resultOf, say } from '../../test/probes.ts';
import { div } from '../html/index.ts';
import { Cmd, run, Step, Task } from '../index.ts';
import { simulate } from '../testing/index.ts';

test('chained steps pass the model along, and their commands start in order', () => {
  const add = (letter) => (model) => [{ ...model, text: model.text + letter }, say(letter)];
  const app = run({
    init: () =>
      Step.also(Step.andThen(add('a')({ text: '', heard: '' }), add('b'), add('c')), say('d')),
    update: (letter, model) => [{ ...model, heard: model.heard + letter }, Cmd.none],
  });
  expect(app.model).toEqual({ text: 'abc', heard: 'abcd' });
});

test('toResult turns either ending into a value', () => {
  expect(
    resultOf(Task.all([Task.fail('no').toResult(), Task.succeed(1).toResult()])).value,
  ).toEqual([
    { ok: false, error: 'no' },
    { ok: true, value: 1 },
  ]);
});

test("an update with a third parameter gets the time by the program's clock", () => {
  const app = simulate({
    init: () => [[], Cmd.none],
    update: (_msg, times, { now }) => [[...times, now], Cmd.none],
    view: () => div({}, []),
  });
  app.send('first');
  app.advance(1500);
  app.send('second');
  expect(app.model[1] - app.model[0]).toBe(1500);
});

test('an update whose third parameter has a default keeps it, and the clock is not read', () => {
  const clock = vi.spyOn(Date, 'now');
  const app = run({
    init: () => [0, Cmd.none],
    update: (_msg, count, by = 2) => [count + by, Cmd.none],
  });
  app.dispatch('add');
  expect([app.model, clock.mock.calls.length]).toEqual([2, 0]);
  clock.mockRestore();
});
