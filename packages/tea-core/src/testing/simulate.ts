import { err, ok } from '../core/result.ts';
import type { Outbound } from '../effects/http-transport.ts';
import { seed } from '../effects/random.ts';
import { isInternal, isJump, resolve } from '../effects/url.ts';
import type { OptionalWithoutFlags } from '../runtime/run.ts';
import { describeEffect, type EffectQuery, type SimulatedEffect } from './effect-log.ts';
import { toOutcome } from './http-reply.ts';
import { insides } from './insides.ts';
import { describeElement, findAll, findOne } from './queries.ts';
import { type Browser, type Session, type Simulated, startSession } from './session.ts';
import { list } from './show.ts';
import { newDice } from './stand-ins/index.ts';
import { newTab } from './stand-ins/page.ts';
import { newStorage } from './stand-ins/storage.ts';
import type { RequestQuery, SimulateOptions, Simulation, WorldOptions } from './types.ts';
import { User } from './user.ts';
import { textOf } from './view-tree.ts';
import { VirtualClock } from './virtual-clock.ts';
import { createStates } from './world.ts';

/**
 * Runs a program on the real runtime, with no DOM, no network and virtual time. Timers, storage,
 * the address and the focus are simulated; every other effect waits for the test to answer it.
 *
 * @example
 * const app = simulate(counter);
 * app.click('Add one');
 * expect(app.text('Count')).toBe('1');
 */
export function simulate<Model, Msg, Flags = void>(
  program: Simulated<Model, Msg, Flags>,
  ...[given]: OptionalWithoutFlags<Flags, SimulateOptions<NoInfer<Flags>>>
): Simulation<Model, Msg> {
  const options: WorldOptions & { readonly flags?: Flags } = given ?? {};
  const browser: Browser = {
    clock: new VirtualClock(options.now ?? Date.UTC(2025, 0, 1, 12)),
    faults: [],
    perBrowser: createStates(),
  };
  browser.perBrowser(newDice).seed = seed(options.seed ?? 0);
  const storage = browser.perBrowser(newStorage);
  storage.fault = options.storageFault ?? null;
  for (const [key, text] of Object.entries(options.storage ?? {})) storage.entries.set(key, text);

  return openTab(
    program,
    options,
    browser,
    new URL(options.url ?? '', 'https://example.test').href,
  );
}

function openTab<Model, Msg, Flags>(
  program: Simulated<Model, Msg, Flags>,
  options: WorldOptions & { readonly flags?: Flags },
  browser: Browser,
  href: string,
): Simulation<Model, Msg> {
  const { clock } = browser;
  const storage = browser.perBrowser(newStorage);
  const perTab = createStates();
  const tab = perTab(newTab);
  tab.href$.next(href);

  /** Every step of a test: on virtual time, until all is still, and loud about faults. */
  function step<A>(action: () => A): A {
    return clock.govern(() => {
      const result = action();
      clock.advance(0);
      const faults = browser.faults.splice(0);
      if (faults.length > 0) throw faults[0];
      return result;
    });
  }

  const begin = (): Session<Model, Msg> => startSession(program, options, browser, perTab);
  let session = step(begin);

  /** Feeds a value to each waiting Sub of a name whose arguments want it. */
  function offer<Args>(name: string, value: unknown, wants: (args: Args) => boolean): boolean {
    // The caller names the arguments that go with the effect.
    const takers = session.log.held(name).filter(({ args }) => wants(args as Args));
    for (const taker of takers) if (taker.status === 'running') feed(taker, value);
    return takers.length > 0;
  }

  function feed(effect: EffectQuery, value: unknown): void {
    if (session.log.held(effect).length === 0) session.draw();
    session.log.answerer(effect, ['Cmd', 'Sub'], 'emit').next(value);
  }

  const user = new User({
    tree: () => session.tree(),
    // The view's type has made sure that its messages are the program's.
    dispatch: (msg) => session.app.dispatch(msg as Msg),
    pressShortcut: (key) => offer<string[]>('Dom.keys', key, (names) => names.includes(key)),
    followLink(address) {
      const target = resolve(address, tab.href$.value);
      const here = new URL(tab.href$.value);
      const isUnder = (base: string | null): boolean => isInternal(target, here, base);
      if (offer('Navigation.links', target.href, isUnder)) return true;

      // The browser itself follows a jump to a hash, which is how routes in the hash change.
      const isFollowed = isJump(target, here)
        ? running().some(({ name }) => /^(Navigation|Router)\.changes$/.test(name))
        : running('Router.links').some(({ args }) => isUnder(args as string | null));
      if (isFollowed) tab.go(target.href);
      return isFollowed;
    },
  });

  function effects(query?: EffectQuery): SimulatedEffect[] {
    session.draw();
    return session.log.all(query);
  }

  const running = (query?: EffectQuery): SimulatedEffect[] =>
    effects(query).filter(({ status }) => status === 'running');

  const simulation: Simulation<Model, Msg> = {
    get model() {
      return session.app.model;
    },
    get messages() {
      return session.messages;
    },
    send: (msg) => step(() => session.app.dispatch(msg)),
    act: step,

    click: (control) => step(() => user.click(control)),
    type: (field, text) => step(() => user.type(field, text)),
    select: (field, option) => step(() => user.select(field, option)),
    upload: (field, ...files) => step(() => user.upload(field, files)),
    press: (key, focused) => step(() => user.press(key, focused)),
    trigger: (element, handler, value) => step(() => user.trigger(element, handler, value)),

    text(query) {
      const element = query === undefined ? session.tree().root : findOne(session.tree(), query);
      const hasValue = /^(input|textarea|select)$/.test(element.tag);
      return hasValue ? String(element.attributes.value ?? '') : textOf(element);
    },
    has: (query) => findAll(session.tree(), query).length > 0,
    find: (query) => describeElement(session.tree(), findOne(session.tree(), query)),
    findAll: (query) =>
      findAll(session.tree(), query).map((at) => describeElement(session.tree(), at)),
    get title() {
      return program.title?.(session.app.model) ?? tab.title;
    },
    get focusedId() {
      return tab.focusedId;
    },

    get now() {
      return clock.now();
    },
    advance(ms) {
      if (!(ms >= 0 && Number.isFinite(ms))) {
        throw new RangeError(`Cannot advance by ${ms} ms. To set the clock back, use jumpClock.`);
      }
      step(() => clock.advance(ms));
    },
    jumpClock: (ms) => clock.jump(ms),

    pending: (query) => session.log.held(query).filter(({ kind }) => kind !== 'Sub'),
    subscriptions: (query) => running(query).filter(({ kind }) => kind === 'Sub'),
    cancelled: (query) => session.log.all(query).filter(({ status }) => status === 'cancelled'),
    effects,
    resolve: (effect, value) =>
      step(() => session.log.answerer(effect, ['Task'], 'resolve').next(ok(value))),
    reject: (effect, error) =>
      step(() => session.log.answerer(effect, ['Task'], 'reject').next(err(error))),
    respond(request, reply) {
      const query = toEffectQuery(request);
      const answerer = session.log.answerer(query, ['Task'], 'respond');
      // The query has picked exactly one Http.request.
      const outbound = session.log.held(query)[0]?.args as Outbound;
      step(() => answerer.next('type' in reply ? err(reply) : toOutcome(outbound, reply)));
    },
    emit: (effect, value) => step(() => feed(effect, value)),
    end: (effect) => step(() => session.log.answerer(effect, ['Cmd', 'Sub'], 'end').complete()),
    sent: (port) =>
      session.log
        .all({ name: 'Port.send', args: { port: port.name } })
        .map(({ args }) => Object(args).value),
    receive: (port, value) =>
      step(() => feed({ name: 'Port.listen', args: { port: port.name } }, value)),
    expectIdle({ except = [] } = {}) {
      const left = running().filter(({ name }) => !LISTENERS.test(name) && !except.includes(name));
      if (left.length > 0) {
        throw new Error(
          `Expected nothing to be left running, but found:${list(left.map(describeEffect))}`,
        );
      }
    },

    get url() {
      return tab.href$.value;
    },
    visit: (address) => step(() => tab.push(address)),
    back() {
      if (!step(() => tab.back())) throw new Error('Expected an earlier address to go back to.');
    },
    setVisible: (visible) => step(() => tab.visible$.next(visible)),
    storage,
    get world() {
      return session.world;
    },
    reload: ({ away = 0 } = {}) =>
      step(() => {
        session.app.stop();
        clock.advance(away);
        session = begin();
      }),
    openTab: () => openTab(program, options, browser, tab.href$.value),
    stop: () => step(() => session.app.stop()),
  };
  insides.set(simulation, {
    clock,
    tab,
    storage,
    tree: () => session.tree(),
    isHeld: (effect) => session.log.isHeld(effect),
  });
  return simulation;
}

/** Built-in Subs that only wait for something to happen, as even an idle program does. */
const LISTENERS =
  /^(Dom\.(keys|visibility|media)|ElementEffect\.(size|visibility)|(Navigation|Router)\.(changes|links)|Storage\.(changes|reports)|Port\.listen|Http\.progress)$/;

function toEffectQuery(request: RequestQuery): EffectQuery {
  if (typeof request !== 'string' && !(request instanceof RegExp)) return request;
  const url =
    typeof request === 'string' ? new RegExp(`${request.replace(/[^\w/]/g, '\\$&')}$`) : request;
  return { name: 'Http.request', args: { url } };
}
