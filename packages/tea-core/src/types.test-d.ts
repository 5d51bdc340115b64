// Checked by tsc, never run. Each expected error is a mistake that must not compile.
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import {
  a,
  button,
  type Child,
  customElement,
  defineElement,
  div,
  ElementEffect,
  Html,
  img,
  input,
  lazy,
  li,
  mount,
  p,
  Svg,
  sandbox,
  ul,
} from './html/index.ts';
import {
  type App,
  Cmd,
  Dom,
  Http,
  type HttpError,
  Port,
  Random,
  type Result,
  run,
  Storage,
  type StorageError,
  Sub,
  Task,
  Time,
} from './index.ts';
import { simulate } from './testing/index.ts';

type Model = { readonly quote: string; readonly auto: boolean };
type Msg =
  | { type: 'Asked' }
  | { type: 'Toggled' }
  | { type: 'Typed'; text: string }
  | { type: 'Ticked'; now: number }
  | { type: 'Got'; result: Result<{ text: string }, HttpError> };

// Ordinary use needs no type arguments and no casts.

const getQuote = Http.get({ url: '/quote', schema: v.object({ text: v.string() }), timeout: 5000 });
const fetchQuote: Cmd<Msg> = Cmd.latest(
  'quote',
  Task.attempt(getQuote, (result) => ({ type: 'Got', result })),
);
const init = (): [Model, Cmd<Msg>] => [{ quote: '', auto: false }, fetchQuote];

function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Asked':
      return [
        model,
        Cmd.batch([
          Cmd.cancel('other'),
          Task.perform(Time.now, (now) => ({ type: 'Ticked', now })),
          Cmd.debounce(
            'quote',
            300,
            Task.attempt(getQuote, (result) => ({ type: 'Got', result })),
          ),
        ]),
      ];
    case 'Toggled':
      return [model, model.auto ? Cmd.none : Task.attempt(Dom.focus('field'), () => null)];
    case 'Typed':
    case 'Ticked':
    case 'Got':
      return [model, Cmd.batch([])];
  }
}

const subscriptions = (model: Model): Sub<Msg> =>
  Sub.batch([
    model.auto ? Time.every(1000, (now) => ({ type: 'Ticked', now })) : Sub.none,
    Time.at(0, () => ({ type: 'Asked' })),
    Dom.keys({ Space: { type: 'Asked' }, t: model.auto ? { type: 'Toggled' } : null }),
  ]);

const row = (text: string): Html<Msg> => li({ onClick: { type: 'Typed', text } }, [text]);

const view = (model: Model): Html<Msg> =>
  div({ class: 'quote' }, [
    p({}, [model.quote, 1, null, model.auto && 'auto']),
    button({ onClick: { type: 'Asked' } }, ['Another']),
    button({ onClick: model.auto ? { type: 'Toggled' } : { type: 'Asked' } }, ['Auto']),
    input({ value: model.quote, onInput: (text) => ({ type: 'Typed', text }) }),
    div({ on: { pointermove: ({ timeStamp }) => ({ type: 'Ticked', now: timeStamp }) } }),
    ul({}, [
      ...['a'].map((text) => lazy(row, [text], text)),
      ...['b'].map((text) => li({ key: text, onClick: { type: 'Typed', text } }, [text])),
    ]),
    Svg.svg({ viewBox: '0 0 1 1' }, [Svg.circle({ r: 1, onClick: { type: 'Asked' } })]),
    Html.map(button({ onClick: 1 }), (now) => ({ type: 'Ticked', now })),
  ]);

const program = { init, update, subscriptions, view };
expectTypeOf(mount(program, { node: null })).toEqualTypeOf<App<Model, Msg>>();
expectTypeOf(run({ init, update })).toEqualTypeOf<App<Model, Msg>>();
defineElement('tea-quote', program);
expectTypeOf(simulate(program).model).toEqualTypeOf<Model>();
expectTypeOf(
  sandbox(
    { init: 0, update: (by: number, count) => count + by, view: () => button({ onClick: 1 }) },
    { node: null },
  ).model,
).toEqualTypeOf<number>();

// A value that is named before it is used keeps its messages.
const unannotated = div({}, [
  button({ onClick: { type: 'Asked' } }),
  input({ onInput: (text) => ({ type: 'Typed', text }) }),
]);
expectTypeOf(unannotated).toExtend<Html<Msg>>();
expectTypeOf(unannotated).not.toExtend<Html<{ type: 'Asked' }>>();
expectTypeOf(p({}, ['text'])).toEqualTypeOf<Html<never>>();
const several = Cmd.batch([fetchQuote, Task.perform(Time.now, () => ({ type: 'Other' }))]);
expectTypeOf(several).toExtend<Cmd<Msg | { type: 'Other' }>>();
expectTypeOf(several).not.toExtend<Cmd<Msg>>();

// Helpers can be generic in the message.
export const card = <M>(close: M, content: readonly Child<M>[]): Html<M> =>
  div({}, [button({ onClick: close }), ...content]);
export const both = <M>(first: Cmd<M>, second: Cmd<M>): Cmd<M> => Cmd.batch([first, second]);
export const either = <M>(first: Sub<M>, second: Sub<M>): Sub<M> => Sub.batch([first, second]);
export const askTime = <M>(toMsg: (now: number) => M): Cmd<M> => Task.perform(Time.now, toMsg);

// Tasks carry their value and every error that they can meet.
expectTypeOf(Task.all([Time.now, getQuote])).toEqualTypeOf<
  Task<[number, { text: string }], HttpError>
>();
expectTypeOf(getQuote.onError(() => Task.succeed(null))).toEqualTypeOf<
  Task<{ text: string } | null, never>
>();
expectTypeOf(Time.now.timeout(1)).toEqualTypeOf<Task<number, { readonly type: 'Timeout' }>>();
const count = Storage.define({ key: 'count', version: 1, schema: v.number() });
const lists = Storage.define({
  key: 'lists',
  version: 1,
  schema: v.array(v.object({ tags: v.array(v.string()), at: v.tuple([v.number(), v.number()]) })),
});
declare const frozen: readonly {
  readonly tags: readonly string[];
  readonly at: readonly [number, number];
}[];
Storage.save(lists, frozen);
Storage.update(lists, (stored) => stored ?? frozen);
Storage.saveRecords(lists, [['one', frozen]]);
Storage.transaction((write) => [write.save(lists, frozen), write.update(count, (n) => n ?? 0)]);
// @ts-expect-error: the value must fit its own store
Storage.transaction((write) => [write.save(count, frozen)]);
expectTypeOf(Storage.load(count)).toEqualTypeOf<Task<number | null, StorageError>>();
expectTypeOf(Random.step(Random.int(1, 6), Random.seed(1))[0]).toEqualTypeOf<number>();

// A message outside Msg.
// @ts-expect-error
export const strayClick: Html<Msg> = button({ onClick: { type: 'Nope' } });
// @ts-expect-error
export const strayChild: Html<Msg> = div({}, [p({}, [button({ onClick: { type: 'Nope' } })])]);
// @ts-expect-error
export const strayInput: Html<Msg> = input({ onInput: (text) => ({ type: 'Ticked', now: text }) });
// @ts-expect-error
export const strayCmd: Cmd<Msg> = Cmd.batch([Task.perform(Time.now, () => ({ type: 'Nope' }))]);
// @ts-expect-error
export const straySub: Sub<Msg> = Sub.batch([Time.every(1, () => ({ type: 'Nope' }))]);
// @ts-expect-error
export const strayKey: Sub<Msg> = Dom.keys({ Space: { type: 'Nope' } });
// @ts-expect-error
export const notSilent: Html<never> = div({}, [button({ onClick: { type: 'Asked' } })]);
// @ts-expect-error
run({ init, update }).dispatch({ type: 'Nope' });
// @ts-expect-error
mount({ init, update, view: () => button({ onClick: 'nope' }) }, { node: null });

// An unhandled message.
// @ts-expect-error
export function forgetful(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Asked':
      return [model, Cmd.none];
  }
}
const narrowUpdate = (_: { type: 'Asked' }, model: Model): [Model, Cmd<never>] => [model, Cmd.none];
// @ts-expect-error
mount({ init: () => [init()[0], Cmd.none], update: narrowUpdate, view }, { node: null });

// A failure that nothing handles, and one kind of value in the place of another.
// @ts-expect-error
Task.perform(getQuote, () => ({ type: 'Asked' }));
// @ts-expect-error
export const taskAsCmd: Cmd<number> = Time.now;
// @ts-expect-error
export const subAsCmd: Cmd<Msg> = subscriptions(init()[0]);

// A wrong attribute.
// @ts-expect-error
div({ href: '/' });
// @ts-expect-error
div({ clas: 'typo' });
// @ts-expect-error
input({ type: 'txet' });
// @ts-expect-error
button({ disabled: 'yes' });
// @ts-expect-error
div({ innerHTML: '<b>' });
// @ts-expect-error
a({ onclick: 'alert(1)' });
// @ts-expect-error
img({ alt: '' }, ['child']);
// @ts-expect-error
Svg.circle({ d: 'M0 0' });

// Wrong flags, arguments and values.
const withFlags = { init: (quote: string) => [{ quote, auto: false }, Cmd.none] as const, update };
run(withFlags, { flags: 'tea' });
// @ts-expect-error
run(withFlags);
// @ts-expect-error
run(withFlags, { flags: 1 });
// @ts-expect-error
lazy(row, [1]);
// @ts-expect-error
Storage.save(count, 'one');
// @ts-expect-error
Port.outgoing<number>('count').send('one');

// Effects of elements, and the events of custom ones.
const chart = customElement('x-chart');
const typedText = (text: string): Msg => ({ type: 'Typed', text });
export const owning = (): Html<Msg> =>
  div({ class: ['a', false], effect: ElementEffect.size(() => ({ type: 'Asked' })) }, [
    div({
      effect: ElementEffect.batch([
        ElementEffect.visibility((seen) => (seen ? { type: 'Asked' } : null)),
        ElementEffect.widget('Paint', 1, (canvas: HTMLCanvasElement) => ({
          update: (width) => canvas.getContext('2d')?.clearRect(0, 0, width, 1),
        })),
        ElementEffect.widget('Editor', '', (_, send) => ({
          update: (text) => send(typedText(text)),
        })),
      ]),
    }),
    chart({
      effect: 'fade',
      on: {
        camelEvent: ({ detail }) => typedText(`${detail}`),
        plain: () => ({ type: 'Asked' }),
        'with-hyphen': ({ detail }) => typedText(`${detail}`),
        keyup: ({ key }) => typedText(key),
      },
    }),
    // @ts-expect-error: not one of the program's messages
    div({ effect: ElementEffect.size(() => ({ type: 'Nope' })) }),
    // @ts-expect-error: nor is this
    chart({ on: { camelEvent: () => ({ type: 'Nope' }) } }),
    // @ts-expect-error: an ordinary element catches a misspelt event
    div({ on: { clik: () => ({ type: 'Asked' }) } }),
  ]);
expectTypeOf(chart({ on: { picked: () => 'picked' as const } })).toEqualTypeOf<Html<'picked'>>();
