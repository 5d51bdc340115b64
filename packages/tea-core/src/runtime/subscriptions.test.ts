import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { commander, probe } from '../../test/probes.ts';
import { Sub } from '../index.ts';

describe('promise 3: a Sub is known by its key', () => {
  test('while the key stays, the source stays and the newest toMsg is used', () => {
    const log = [];
    const app = commander();
    const ticks = probe('ticks', log);
    app.listen(ticks.sub((n) => `old ${n}`));
    app.listen(ticks.sub((n) => `new ${n}`));
    ticks.values$.next(1);
    app.listen(
      probe('other').sub(),
      Sub.map(ticks.sub(), (n) => `moved ${n}`),
    );
    ticks.values$.next(2);
    expect([log, app.heard]).toEqual([['start ticks'], ['new 1', 'moved 2']]);
  });

  test('the same key twice shares one source', () => {
    const log = [];
    const app = commander();
    const ticks = probe('ticks', log);
    app.listen(
      ticks.sub(() => 'first'),
      ticks.sub(() => 'second'),
    );
    ticks.values$.next(1);
    expect([log, app.heard]).toEqual([['start ticks'], ['first', 'second']]);
  });

  test('off and on again starts afresh, and a value queued before is dropped', () => {
    const log = [];
    const app = commander();
    const ticks = probe('ticks', log);
    app.listen(ticks.sub());
    app.inOneTurn(() => {
      app.listen();
      app.listen(ticks.sub());
      ticks.values$.next('stale');
    });
    expect([log, app.heard]).toEqual([['start ticks', 'stop ticks', 'start ticks'], []]);
  });

  test('arguments are part of the key, by value', () => {
    const app = commander();
    const room = (id) => Sub.fromObservable({ name: 'room', args: { id } }, () => of(id), String);
    for (const id of [1, 1, 2]) app.listen(room(id));
    expect(app.heard).toEqual(['1', '2']);
  });

  test('a scope has sources of its own, whatever characters the names hold', () => {
    const app = commander();
    const once = (name) => Sub.fromObservable(name, () => of(name), String);
    app.listen(Sub.scope('a', once('b/c')), Sub.scope('a/b', once('c')), once('c'));
    expect(app.heard).toEqual(['b/c', 'c', 'c']);
  });
});

test('null is no message, also inside Sub.map', () => {
  const app = commander();
  const odd = Sub.fromObservable(
    'numbers',
    () => of(1, 2, 3),
    (n) => (n % 2 ? n : null),
  );
  app.listen(Sub.map(odd, (n) => `got ${n}`));
  expect(app.heard).toEqual(['got 1', 'got 3']);
});
