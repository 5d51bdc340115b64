// Each function does `count` of something, and returns how many it saw done.
import { NEVER, Observable } from 'rxjs';
import { type App, Cmd, run, Sub, Task, Time } from 'tea-core';
import { button, mount } from 'tea-core/html';
import { node } from '../node.ts';

type Msg = { readonly type: 'Added' };
type Model = { readonly count: number };

const counter = {
  init: (): [Model, Cmd<Msg>] => [{ count: 0 }, Cmd.none],
  update: (_: Msg, { count }: Model): [Model, Cmd<Msg>] => [{ count: count + 1 }, Cmd.none],
  subscriptions: (): Sub<Msg> =>
    Sub.batch([
      Time.every(3_600_000, () => ({ type: 'Added' })),
      Sub.fromObservable(
        'idle',
        () => NEVER,
        () => ({ type: 'Added' }),
      ),
    ]),
};

function countOf(app: App<Model, Msg>): number {
  app.stop();
  return app.model.count;
}

function send(app: App<Model, Msg>, count: number): App<Model, Msg> {
  for (let n = 0; n < count; n++) app.dispatch({ type: 'Added' });
  return app;
}

const running = (cmd: Cmd<Msg>): App<Model, Msg> =>
  run({ init: () => [{ count: 0 }, cmd], update: counter.update });

export const messages = (count: number): number => countOf(send(run(counter), count));

export function steps(count: number): number {
  const from = (n: number): Task<number> =>
    n === count ? Task.succeed(n) : Task.succeed(n + 1).andThen(from);
  let reached = 0;
  running(Task.ignore(from(0).map((n) => (reached = n)))).stop();
  return reached;
}

export function switches(count: number): number {
  let cancelled = 0;
  const request$ = new Observable<never>(() => () => cancelled++);
  const request = (): Cmd<Msg> =>
    Cmd.latest(
      'request',
      Cmd.fromObservable('request', () => request$),
    );
  countOf(send(run({ init: counter.init, update: (_: Msg, model) => [model, request()] }), count));
  return cancelled;
}

export function subs(count: number): number {
  let ended = 0;
  const source$ = new Observable<never>(() => () => ended++);
  const one = (id: number): Sub<Msg> =>
    Sub.fromObservable(
      { name: 'source', args: id },
      () => source$,
      () => null,
    );
  // Each message shifts the keys by one, so that each is a real comparison.
  const subscriptions = (model: Model): Sub<Msg> =>
    Sub.batch(Array.from({ length: count }, (_, index) => one(index + model.count)));
  countOf(send(run({ ...counter, subscriptions }), 10));
  return ended - 10;
}

const added = Task.perform(Task.succeed(null), (): Msg => ({ type: 'Added' }));
const times = (count: number, cmd: Cmd<Msg>): Cmd<Msg> =>
  Cmd.batch(Array.from({ length: count }, () => cmd));

/** Messages that all come while another is being handled. */
export function queued(count: number): number {
  const app = run(counter);
  app.model$.subscribe((model) => model.count === 1 && send(app, count - 1));
  return countOf(send(app, 1));
}

export const answeredAtOnce = (count: number): number => countOf(running(times(count, added)));

export const inOneLane = (count: number): number =>
  countOf(running(times(count, Cmd.queue('lane', added))));

/** Commands that all run at once, and end in the worst order: the last first. */
export function sideBySide(count: number): number {
  const finishers: (() => void)[] = [];
  const waiting = Task.fromObservable(
    'waiting',
    () => new Observable<null>((subscriber) => void finishers.push(() => subscriber.next(null))),
  );
  const app = running(
    times(
      count,
      Task.perform(waiting, () => ({ type: 'Added' })),
    ),
  );
  for (const finish of finishers.reverse()) finish();
  return countOf(app);
}

let kept: App<Model, Msg> | undefined;

/** Sends to one program that stays alive, each message starting a Task under a new key. */
export function messagesToOne(count: number): number {
  kept ??= run({
    ...counter,
    update: (_: Msg, { count }: Model) => [
      { count: count + 1 },
      Cmd.latest(`key ${count}`, Task.ignore(Time.now)),
    ],
  });
  const before = kept.model.count;
  return send(kept, count).model.count - before;
}

export function mounts(count: number): number {
  let clicks = 0;
  for (let n = 0; n < count; n++) {
    const app = mount(
      { ...counter, view: ({ count }) => button({ onClick: { type: 'Added' } }, [count]) },
      { node },
    );
    node.querySelector('button')?.click();
    clicks += countOf(app);
  }
  return clicks;
}
