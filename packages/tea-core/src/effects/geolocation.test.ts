import { afterEach, describe, expect, test, vi } from 'vitest';
import { Cmd, Geolocation, run, Sub, Task } from '../index.ts';

afterEach(() => vi.unstubAllGlobals());

/** Stands in for `navigator.geolocation`. The test calls the callbacks that it was given. */
function installReceiver() {
  const requests = [];
  const ask = vi.fn((found, failed, options) => requests.push({ found, failed, options }));
  const geolocation = { getCurrentPosition: ask, watchPosition: ask, clearWatch: vi.fn() };
  vi.stubGlobal('navigator', { geolocation });
  return { requests, ...geolocation };
}

const COORDS = {
  latitude: 51.5,
  longitude: -0.1,
  accuracy: 8,
  altitude: 20,
  altitudeAccuracy: 3,
  speed: 1.5,
  heading: 90,
};

/** A browser's position keeps its fields on its prototype, so spreading it gives nothing. */
const reading = (changes = {}) =>
  Object.create({ coords: Object.create({ ...COORDS, ...changes }), timestamp: 1234 });

const FOUND = { ok: true, value: { ...COORDS, time: 1234 } };
const failure = (type) => ({ ok: false, error: { type } });

/** Runs a program whose model is the messages so far. After `'Enough'` it has no subscription. */
function collect(cmd, sub) {
  const faults = [];
  const app = run(
    {
      init: () => [[], cmd],
      update: (msg, model) => [[...model, msg], Cmd.none],
      subscriptions: (model) => (model.includes('Enough') ? Sub.none : sub),
    },
    { onError: (fault) => faults.push(fault) },
  );
  return { app, faults };
}

const same = (result) => result;
const ask = (options) => collect(Task.attempt(Geolocation.now(options), same), Sub.none);
const watch = (options = {}) => collect(Cmd.none, Geolocation.changes(options, same));

describe.each([
  ['now', ask],
  ['changes', watch],
])('%s', (_name, start) => {
  test('gives a position as plain data, and passes its options on', () => {
    const { requests } = installReceiver();
    const { app } = start({ highAccuracy: true, timeout: 5000, maximumAge: 0 });
    expect(requests[0].options).toEqual({ enableHighAccuracy: true, timeout: 5000, maximumAge: 0 });
    requests[0].found(reading());
    expect(app.model).toStrictEqual([FOUND]);
  });

  const NOW = Date.UTC(2026, 5, 1);
  const THEN = NOW - 60_000;
  const since2001 = THEN - Date.UTC(2001, 0);

  test.each([
    ['in milliseconds since 1970', THEN, THEN],
    ['since 2001', since2001, THEN],
    ['in seconds', THEN / 1000, THEN],
    ['in seconds since 2001', since2001 / 1000, THEN],
    ['in microseconds', THEN * 1000, THEN],
    ['1,024 weeks behind', THEN - 1024 * 604_800_000, THEN],
    ['as a Date', new Date(THEN), THEN],
    ['of zero', 0, NOW],
    ['that is missing', undefined, NOW],
    ['on a device whose clock is years out', Date.UTC(2031, 0), Date.UTC(2031, 0)],
  ])('gives the true time for a timestamp %s', (_, timestamp, time) => {
    vi.setSystemTime(NOW);
    const { requests } = installReceiver();
    const { app } = start();
    requests[0].found({ coords: COORDS, timestamp });
    vi.useRealTimers();
    expect(app.model[0].value.time).toBe(time);
  });

  test.each([
    [1, 'Denied'],
    [2, 'Unavailable'],
    [3, 'Timeout'],
    [99, 'Unavailable'],
  ])('turns code %i into %s, without the browser’s message', (code, type) => {
    const { requests } = installReceiver();
    const { app } = start();
    requests[0].failed({ code, message: 'For developers' });
    expect(app.model).toEqual([failure(type)]);
  });

  test.each([
    ['a NaN heading', { heading: Number.NaN }, { heading: null }],
    ['a missing height', { altitude: undefined }, { altitude: null }],
    [
      '−1 for unknown',
      { speed: -1, heading: -1, altitudeAccuracy: -1 },
      { speed: null, heading: null, altitudeAccuracy: null },
    ],
    [
      'zeros and a depth',
      { speed: 0, heading: 0, altitude: -400 },
      { speed: 0, heading: 0, altitude: -400 },
    ],
  ])('reads %s', (_case, given, expected) => {
    const { requests } = installReceiver();
    const { app } = start();
    requests[0].found(reading(given));
    expect(app.model).toEqual([{ ok: true, value: { ...FOUND.value, ...expected } }]);
  });

  test.each([[{}], [undefined]])('is Unsupported when the navigator is %o', (navigator) => {
    vi.stubGlobal('navigator', navigator);
    expect(start().app.model).toEqual([failure('Unsupported')]);
  });

  test('tells an insecure origin from a denial, without asking', () => {
    const { requests } = installReceiver();
    vi.stubGlobal('isSecureContext', false);
    expect(start().app.model).toEqual([failure('InsecureOrigin')]);
    expect(requests).toEqual([]);
  });

  test('reports a throw as a fault, and never as one of its typed errors', () => {
    const broken = new TypeError('Broken by an extension');
    installReceiver().watchPosition.mockImplementation(() => {
      throw broken;
    });
    const { app, faults } = start();
    expect(app.model).toEqual([]);
    expect(faults).toEqual([broken]);
  });

  test('ignores an answer that comes after the program has stopped', () => {
    const { requests } = installReceiver();
    const { app, faults } = start();
    app.stop();
    requests[0].found(reading());
    requests[0].failed({ code: 3 });
    expect([app.model, faults]).toEqual([[], []]);
  });
});

test('a watch goes on after codes 2 and 3', () => {
  const { requests, clearWatch } = installReceiver();
  const { app } = watch();
  requests[0].failed({ code: 2 });
  requests[0].found(reading());
  requests[0].failed({ code: 3 });
  requests[0].found(reading());
  expect(app.model).toEqual([failure('Unavailable'), FOUND, failure('Timeout'), FOUND]);
  expect(requests).toHaveLength(1);
  expect(clearWatch).not.toHaveBeenCalled();
});

test.each([
  ['the program stops', (app) => app.stop()],
  ['the subscription goes', (app) => app.dispatch('Enough')],
])('a watch is cleared, once, when %s', (_when, end) => {
  const { watchPosition, clearWatch } = installReceiver();
  watchPosition.mockReturnValue(42);
  const { app } = watch();
  end(app);
  expect(clearWatch.mock.calls).toEqual([[42]]);
  app.stop();
  expect(clearWatch).toHaveBeenCalledOnce();
});
