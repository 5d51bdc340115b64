import { interval, map, timer } from 'rxjs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { Cmd, Result, Storage, Sub, Task } from '../../index.ts';
import { simulate } from '../index.ts';

const unreachable = () => {
  throw new Error('The real effect ran.');
};
const print = (page) => Task.fromPromise({ name: 'Printer.print', args: page }, unreachable);

/** Runs the tasks that it is sent, and keeps all that it hears. */
const listening = (sub = Sub.none) => ({
  init: () => [[], Cmd.none],
  update: (msg, heard) =>
    msg.task ? [heard, Task.attempt(msg.task, (result) => result)] : [[...heard, msg], Cmd.none],
  subscriptions: () => sub,
});

const newPrinter = () => ({ pages: [] });
const newDialog = () => ({ opened: 0 });

const printerStandIns = (world) => ({
  'Printer.print'(page) {
    world.perTab(newDialog).opened++;
    if (page === 'ask') return null;
    if (page === 'slow') return timer(1000, world.scheduler).pipe(map(() => Result.err('Jam')));
    return Result.ok(world.perBrowser(newPrinter).pages.push(page));
  },
  'Printer.ink': () => interval(500, world.scheduler),
});
const standIns = [printerStandIns];

test('a stand-in answers at once, later, or leaves that to the test', () => {
  const app = simulate(listening(), { standIns });
  for (const page of ['slow', 'ask', 'menu']) app.send({ task: print(page) });
  app.advance(1000);
  app.resolve('Printer.print', 7);
  expect(app.model).toEqual([Result.ok(1), Result.err('Jam'), Result.ok(7)]);
});

test('a Sub’s stand-in runs on virtual time, unless it is held', () => {
  const program = listening(Sub.fromObservable('Printer.ink', unreachable, (used) => ({ used })));
  const apps = [simulate(program, { standIns }), simulate(program, { standIns, hold: 'all' })];
  for (const app of apps) app.advance(1000);
  expect(apps.map((app) => app.model)).toEqual([[{ used: 0 }, { used: 1 }], []]);
});

test('state is shared by tabs or kept by each, outlives a reload, and is new in each test', () => {
  const one = simulate(listening(), { standIns });
  const other = one.openTab();
  one.send({ task: print('a') });
  one.reload();
  one.send({ task: print('b') });
  other.send({ task: print('c') });
  expect(other.world.perBrowser(newPrinter).pages).toEqual(['a', 'b', 'c']);
  expect([one, other].map(({ world }) => world.perTab(newDialog).opened)).toEqual([2, 1]);
  expect(simulate(listening()).world.perBrowser(newPrinter).pages).toEqual([]);
});

test('a stand-in takes the place of a built-in one', () => {
  const app = simulate(listening(), {
    standIns: [() => ({ 'Storage.persist': () => Result.ok('mine') })],
  });
  app.send({ task: Storage.persist });
  expect(app.model).toEqual([Result.ok('mine')]);
});

test.each([
  [() => 'done', 'The stand-in for the Task Printer.print must give a Result, but gave "done".'],
  [({ scheduler }) => timer(0, scheduler), 'must give a Result, but gave 0.'],
])('a stand-in that gives the wrong thing is named', (answer, message) => {
  const wrong = (world) => ({ 'Printer.print': () => answer(world) });
  const app = simulate(listening(), { standIns: [wrong] });
  expect(() => app.send({ task: print('menu') })).toThrow(message);
});

test('a write that the test refuses is reported', () => {
  const count = Storage.define({ key: 'count', version: 1, schema: v.number() });
  const app = simulate(listening(Storage.reports((report) => report)), { hold: ['Storage.write'] });
  app.send({ task: Storage.save(count, 1) });
  app.reject('Storage.write', { type: 'Full' });
  expect(app.model[0]).toEqual({ type: 'Refused', keys: ['count'], error: { type: 'Full' } });
});
