// Small programs and effects through which tests watch the real runtime.
import { Observable, Subject } from 'rxjs';
import { Cmd, run, Sub, Task } from '../src/index.ts';

/** A command that answers at once. */
export const say = (msg) => Task.perform(Task.succeed(msg), (value) => value);

/** A source that the test drives, and that writes its starts and stops in a log. */
export function probe(name, log = []) {
  const values$ = new Subject();
  const source = () =>
    new Observable((subscriber) => {
      log.push(`start ${name}`);
      subscriber.add(() => log.push(`stop ${name}`));
      return values$.subscribe(subscriber);
    });
  return {
    values$,
    cmd: Cmd.fromObservable(name, source),
    task: Task.fromObservable(name, source, (error) => error),
    sub: (toMsg = (value) => value) => Sub.fromObservable(name, source, toMsg),
  };
}

/** Runs a program that does the commands it is handed, and keeps every other message. */
export function commander() {
  const heard = [];
  const errors = [];
  const app = run(
    {
      init: () => [Sub.none, Cmd.none],
      update(msg, sub) {
        if (msg?.order) return [msg.sub ?? sub, msg.cmd ?? Cmd.none];
        heard.push(msg);
        return [sub, Cmd.none];
      },
      subscriptions: (sub) => sub,
    },
    { onError: (error) => errors.push(error) },
  );
  return {
    heard,
    errors,
    stop: app.stop,
    start: (...cmds) => app.dispatch({ order: true, cmd: Cmd.batch(cmds) }),
    listen: (...subs) => app.dispatch({ order: true, sub: Sub.batch(subs) }),
    /** Holds the queue, so that all that `action` sets off waits in it. */
    inOneTurn: (action) =>
      app.dispatch({
        order: true,
        cmd: Task.ignore(Task.succeed(null).map(action)),
      }),
  };
}

/** The result of a task that ends at once. */
export function resultOf(task) {
  const app = commander();
  app.start(Task.attempt(task, (result) => result));
  if (app.errors.length > 0) throw app.errors[0];
  return app.heard[0];
}

/** The result of a task that takes real time. */
export const eventualResultOf = (task) =>
  new Promise((resolve, reject) => {
    run(
      {
        init: () => [null, Task.attempt(task, (result) => result)],
        update: (result) => [resolve(result), Cmd.none],
      },
      { onError: reject },
    );
  });
