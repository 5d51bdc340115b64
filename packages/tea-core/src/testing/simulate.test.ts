import { asyncScheduler, debounceTime, interval, NEVER, Subject, take } from 'rxjs';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { button, div, Html, input, output, section } from '../html/index.ts';
import { Cmd, Dom, Http, Navigation, Random, Sub, Task, Time } from '../index.ts';
import { hours, minutes, seconds, simulate } from './index.ts';

const listener = (cmd, sub = Sub.none, options = {}) =>
  simulate(
    { init: () => [null, cmd], update: () => [null, Cmd.none], subscriptions: () => sub },
    options,
  );
const same = (value) => value;
const get = (url) => Task.attempt(Http.get({ url, schema: v.string(), timeout: 5000 }), same);

test('requests are listed by name and arguments, and answered in any order', () => {
  const app = listener(Cmd.batch([get('/first'), get('/second')]));
  expect(app.pending()).toMatchObject([
    { name: 'Http.request', args: { method: 'GET', url: '/first' } },
    { name: 'Http.request', args: { url: '/second' } },
  ]);
  app.respond('/second', { json: 'two' });
  app.respond(/first/, { json: 'one' });
  expect(app.messages.map(({ value }) => value)).toEqual(['two', 'one']);
  app.expectIdle();
});

test.each([
  [{ json: 5 }, { type: 'BadBody', reason: 'WrongShape' }],
  [{ text: '<html>' }, { type: 'BadBody', reason: 'NotJson' }],
  [{ status: 429, headers: { 'Retry-After': '1' } }, { headers: { 'retry-after': '1' } }],
  [{ type: 'NetworkError' }, { type: 'NetworkError' }],
])('the reply %j goes through the real decoding', (reply, error) => {
  const app = listener(get('/tea'));
  app.respond('/tea', reply);
  expect(app.messages).toMatchObject([{ error }]);
});

test('a request that is left alone times out, and shows as cancelled', () => {
  const app = listener(get('/tea'));
  app.advance(seconds(5));
  expect(app.messages).toEqual([{ ok: false, error: { type: 'Timeout' } }]);
  expect(app.cancelled()).toMatchObject([{ args: { url: '/tea' } }]);
  expect(() => app.respond('/tea', {})).toThrow(/Not waiting for an answer:\n.*\(cancelled\)/);
});

test('a user’s own effects never run: the test answers them', () => {
  const real = () => {
    throw new Error('ran');
  };
  const app = listener(
    Cmd.batch([
      Task.attempt(Task.fromPromise({ name: 'brew', args: 1 }, real), same),
      Task.attempt(Task.fromPromise({ name: 'brew', args: 2 }, real), same),
      Cmd.fromObservable('pour', real),
    ]),
    Sub.fromObservable('kettle', real, (degrees) => `${degrees}°`),
  );
  app.reject({ name: 'brew', args: 2 }, 'cold');
  app.resolve('brew', 'tea');
  app.emit('pour', 'cup');
  app.end('pour');
  app.emit('kettle', 90);
  expect(app.messages).toEqual([
    { ok: false, error: 'cold' },
    { ok: true, value: 'tea' },
    'cup',
    '90°',
  ]);
  app.expectIdle({ except: ['kettle'] });
});

test('timers ring in order on virtual time', () => {
  const app = listener(
    Task.perform(Time.sleep(minutes(90)), () => 'slept'),
    Sub.batch([Time.every(hours(1), same), Time.at(minutes(30), () => 'alarm')]),
    { now: 0 },
  );
  app.advance(hours(2));
  expect([app.messages, app.now]).toEqual([['alarm', hours(1), 'slept', hours(2)], hours(2)]);
});

test('so do a user’s own RxJS time operators, and RxJS is left as it was', () => {
  const typed$ = new Subject();
  const { schedule } = asyncScheduler;
  const app = listener(
    Cmd.fromObservable({ name: 'count', timeOnly: true }, () => interval(100).pipe(take(2))),
    Sub.fromObservable('settled', () => typed$.pipe(debounceTime(300)), same),
    { live: ['settled'] },
  );
  app.advance(1000);
  for (const text of ['t', 'tea']) app.act(() => typed$.next(text));
  app.advance(299);
  expect(app.messages).toEqual([0, 1]);
  app.advance(1);
  expect(app.messages).toEqual([0, 1, 'tea']);
  app.stop();
  expect(asyncScheduler.schedule).toBe(schedule);
});

test('the address, visibility, focus and random numbers are simulated', () => {
  const roll = Random.generate(Random.int(1, 1e9), same);
  expect(listener(roll).messages).toEqual(listener(roll).messages);
  expect(listener(roll).messages).not.toEqual(listener(roll, Sub.none, { seed: 1 }).messages);

  const app = listener(
    Cmd.batch([Navigation.push('?tea=1'), Task.ignore(Dom.focus('cup'))]),
    Sub.batch([Navigation.changes(({ query }) => query), Dom.visibility(same)]),
  );
  app.back();
  app.setVisible(false);
  expect([app.messages, app.focusedId]).toEqual([[{}, true, { tea: '1' }, {}, false], 'cup']);
});

test.each([
  [(app) => app.expectIdle(), /left running, but found:\n.*Sub kettle\n.*Task Http.request/],
  [(app) => app.resolve('brew'), /to match brew. Waiting:\n.*Sub kettle\n.*\/tea/],
  [(app) => app.resolve('kettle'), /resolve cannot answer Sub kettle. Use emit and end/],
  [(app) => app.advance(-1), /use jumpClock/],
  [(app) => app.click('Go'), /has no view/],
])('a failure says what was expected and what was there: %#', (act, message) => {
  const kettle = Sub.fromObservable('kettle', () => NEVER, same);
  expect(() => act(listener(get('/tea'), kettle))).toThrow(message);
});

test('a throw inside the program fails the step that led to it', () => {
  const broken = Time.every(10, () => {
    throw new Error('boom');
  });
  expect(() => listener(Cmd.none, broken).advance(10)).toThrow('boom');
});

test('two copies of a child share no keys', () => {
  const search = {
    update: (msg, found) =>
      msg.typed ? [found, Cmd.debounce('search', 300, get(msg.typed))] : [msg.value, Cmd.none],
    view: (found) =>
      div({}, [input({ onInput: (typed) => ({ typed }) }), output({}, [found]), button({})]),
  };
  const app = simulate({
    init: () => [{ left: '', right: '' }, Cmd.none],
    update({ side, msg }, model) {
      const [child, cmd] = search.update(msg, model[side]);
      return [
        { ...model, [side]: child },
        Cmd.scope(
          side,
          Cmd.map(cmd, (msg) => ({ side, msg })),
        ),
      ];
    },
    view: (model) =>
      div(
        {},
        ['left', 'right'].map((side) =>
          section({ 'aria-label': side }, [
            Html.map(search.view(model[side]), (msg) => ({ side, msg })),
          ]),
        ),
      ),
  });
  app.type({ within: 'left' }, '/green');
  app.type({ within: 'right' }, '/black');
  app.advance(300);
  app.respond({ scope: ['right'] }, { json: 'Assam' });
  app.respond('/green', { json: 'Sencha' });
  expect(app.model).toEqual({ left: 'Sencha', right: 'Assam' });
});
