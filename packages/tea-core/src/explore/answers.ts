// The moves that the world can make: answering a waiting effect, failing it, or feeding a Sub.
import { err, ok } from '../core/result.ts';
import type { SimulatedEffect } from '../testing/effect-log.ts';
import { show } from '../testing/show.ts';
import {
  type Action,
  type App,
  call,
  Expression,
  isWritable,
  literal,
  type Move,
  oneOf,
  type Settings,
} from './moves.ts';

const errors = (...types: string[]): unknown[] => types.map((type) => ({ type }));

/** Of very many waiting effects, only so many of the oldest and of the newest are on offer. */
const AT_EACH_END = 8;

/** In characters. */
const LONGEST_VALUE = 1500;

const NOT_JSON = { type: 'BadBody', reason: 'NotJson', path: '', message: 'Not JSON.' };

const somewhere = (time: number): unknown => ({
  latitude: 51.5,
  longitude: 0,
  accuracy: 10,
  altitude: null,
  altitudeAccuracy: null,
  speed: null,
  heading: null,
  time,
});

/** What a built-in Task gives when `replies` has nothing for it. */
function usualReplies({ name, args }: SimulatedEffect, app: App, { files }: Settings): unknown[] {
  switch (name) {
    case 'Http.request':
      return [{ json: {} }, { json: [] }, { json: Object(args).url }];
    case 'Clipboard.write':
      return [undefined];
    case 'Clipboard.read':
      return ['a', ''];
    case 'Geolocation.now':
      return [somewhere(app.now)];
    case 'Files.read': {
      const text = files?.[Object(args).name] ?? '';
      return [
        new Expression(
          new TextEncoder().encode(text),
          () => `new TextEncoder().encode(${literal(text)})`,
        ),
      ];
    }
    default:
      return [];
  }
}

function usualFailures({ name }: SimulatedEffect): unknown[] {
  switch (name) {
    case 'Http.request':
      return [
        { type: 'NetworkError' },
        { status: 500 },
        { status: 404 },
        { type: 'Timeout' },
        NOT_JSON,
      ];
    case 'Clipboard.write':
    case 'Clipboard.read':
      return errors('Denied', 'Unsupported');
    case 'Geolocation.now':
      return errors('Denied', 'Unavailable', 'Timeout', 'Unsupported', 'InsecureOrigin');
    case 'Files.read':
      return errors('Unreadable');
    default:
      return [];
  }
}

function usualValues({ name }: SimulatedEffect, app: App): unknown[] {
  switch (name) {
    case 'Dom.media':
      return [true, false];
    case 'Geolocation.changes':
      return [ok(somewhere(app.now)), ...errors('Unavailable', 'Timeout', 'Denied').map(err)];
    default:
      return [];
  }
}

/** Asks one of the test's functions for its list. */
function ask(
  app: App,
  settings: Settings,
  option: 'replies' | 'failures' | 'emits',
  effect: SimulatedEffect,
): readonly unknown[] {
  const give = settings[option];
  const outcomes = give?.(effect, app) ?? [];
  if (Array.isArray(outcomes)) {
    if (outcomes.length === 0) return [];
    const list = effect.kind === 'Sub' ? 'subscriptions' : 'pending';
    const place = app[list]().indexOf(effect);
    // What is long, or cannot be written out, is fetched from the test's own function.
    return outcomes.map(
      (value, index) =>
        new Expression(value, (name) => {
          const written = isWritable(value) ? literal(value) : '';
          return written && written.length <= LONGEST_VALUE
            ? written
            : `${option}(${name}.${list}()[${place}]${give?.length === 2 ? `, ${name}` : ''})[${index}]`;
        }),
    );
  }
  throw new TypeError(
    `${option} must return an array, but for ${effect.name} it gave ${show(outcomes)}.`,
  );
}

/** The moves that end a waiting Task or Cmd, oldest effect first. */
export function answers(app: App, settings: Settings): Move[] {
  const pending = app.pending();
  const offered =
    pending.length > 2 * AT_EACH_END
      ? pending.toSpliced(AT_EACH_END, pending.length - 2 * AT_EACH_END)
      : pending;
  return offered.flatMap((effect) => {
    const given = ask(app, settings, 'replies', effect);
    const replies = given.length > 0 ? given : usualReplies(effect, app, settings);
    const failures =
      effect.kind === 'Task'
        ? [...usualFailures(effect), ...ask(app, settings, 'failures', effect)]
        : [];
    const about = {
      family: `${effect.name} ${Object(effect.args).method ?? ''}`,
      target: show(effect.args),
    };

    if (effect.kind === 'Cmd' && replies.length === 0) {
      return oneOf({ kind: 'answer', ...about }, [null], () =>
        call(app, 'end', effectQuery(effect, app)),
      );
    }

    function finish(method: 'resolve' | 'reject', value: unknown): Action {
      if (effect.name === 'Http.request')
        return call(app, 'respond', requestQuery(effect, pending), value);
      const query = effectQuery(effect, app);
      if (effect.kind === 'Cmd') return emitAndEnd(app, effect, query, value);
      const isVoid = (value instanceof Expression ? value.value : value) === undefined;
      return isVoid ? call(app, method, query) : call(app, method, query, value);
    }

    return [
      ...oneOf({ kind: 'answer', ...about }, replies, (reply) => finish('resolve', reply)),
      ...oneOf({ kind: 'fail', ...about }, failures, (failure) => finish('reject', failure)),
    ];
  });
}

/** A Cmd made from an Observable is answered with one message, and then completes. */
function emitAndEnd(app: App, effect: SimulatedEffect, query: unknown, message: unknown): Action {
  const emit = call(app, 'emit', query, message);
  let end: Action | undefined;
  return {
    run() {
      emit.run();
      // Its own message may have cancelled it, or started another like it.
      if (effect.status === 'running') end = call(app, 'end', effectQuery(effect, app));
      end?.run();
    },
    source: (name) => (end ? `${emit.source(name)}\n${end.source(name)}` : emit.source(name)),
  };
}

/** The moves that feed a Sub, or a Cmd that goes on: a shortcut, a position, a value from a port. */
export function emissions(
  app: App,
  settings: Settings,
  isHeld: (effect: SimulatedEffect) => boolean,
): Move[] {
  return [...app.subscriptions(), ...app.pending({ kind: 'Cmd' })].flatMap((effect) => {
    if (effect.name === 'Dom.keys') {
      const keys: string[] = Object(effect.args);
      return keys.flatMap((key) =>
        oneOf({ kind: 'key', family: `shortcut ${key}`, target: key, control: key }, [key], () =>
          call(app, 'press', key),
        ),
      );
    }
    if (!isHeld(effect) || /^((Navigation|Router)\.links|Http\.progress)$/.test(effect.name))
      return [];
    const values = [...ask(app, settings, 'emits', effect), ...usualValues(effect, app)];
    return oneOf(
      { kind: 'emit', family: effect.name, target: show(effect.args) },
      values,
      (value) => call(app, 'emit', effectQuery(effect, app), value),
    );
  });
}

/** The request's address, or else its place in the list, if another ends in the same address. */
function requestQuery(request: SimulatedEffect, pending: readonly SimulatedEffect[]): unknown {
  const { url } = Object(request.args);
  const alike = pending.filter(
    ({ name, args }) => name === request.name && Object(args).url.endsWith(url),
  );
  return alike.length === 1
    ? url
    : new Expression(request, (app) => `${app}.pending()[${pending.indexOf(request)}]`);
}

/** The effect's name, or else its name and arguments, or else its place in a list. */
function effectQuery(effect: SimulatedEffect, app: App): unknown {
  const list = effect.kind === 'Sub' ? 'subscriptions' : 'pending';
  const { name, args } = effect;
  const alike = app[list](name);
  if (alike.length === 1) return name;
  if (isWritable(args) && app[list]({ name, args }).length === 1) return { name, args };
  return new Expression(
    effect,
    (app) => `${app}.${list}(${literal(name)})[${alike.indexOf(effect)}]`,
  );
}
