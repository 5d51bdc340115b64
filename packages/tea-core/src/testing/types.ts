import type { HttpError } from '../effects/http-transport.ts';
import type { Incoming, Outgoing } from '../effects/port.ts';
import type { FlagsOption } from '../runtime/run.ts';
import type { EffectQuery, SimulatedEffect } from './effect-log.ts';
import type { Reply } from './http-reply.ts';
import type { SimulatedStorage } from './memory-storage.ts';
import type { ElementQuery, FoundElement } from './queries.ts';
import type { StandIns, World } from './world.ts';

export interface WorldOptions {
  /** The time at the start, in milliseconds since 1970. By default, noon UTC on 1 January 2025. */
  readonly now?: number;
  /** The page's address. By default `https://example.test/`. */
  readonly url?: string;
  /** Decides what `Random.generate` gives. */
  readonly seed?: number;
  /** What is stored at the start: text, by key. */
  readonly storage?: Readonly<Record<string, string>>;
  readonly storageFault?: SimulatedStorage['fault'];
  /** What to run in place of effects of your own, or of a library's. A later set overrides an earlier. */
  readonly standIns?: readonly StandIns[];
  /** Names of your own effects to run for real, on virtual time, as if they said `timeOnly`. */
  readonly live?: readonly string[];
  /**
   * Names of simulated effects that should wait for the test to answer them instead, or `'all'`.
   */
  readonly hold?: readonly string[] | 'all';
  /** Gets what is thrown inside the program. Without it, the step that led to it throws. */
  readonly onError?: (error: unknown) => void;
}

export type SimulateOptions<Flags> = WorldOptions & FlagsOption<Flags>;

/** Picks a waiting request: by the whole of its address or its end, by a RegExp, or as listed. */
export type RequestQuery = string | RegExp | Partial<SimulatedEffect>;

/**
 * A program under test. Each method returns once its immediate effects have happened, so a test
 * needs no `await`.
 */
export interface Simulation<Model, Msg> {
  readonly model: Model;
  /** Every message that `update` has handled. */
  readonly messages: readonly Msg[];
  send(msg: Msg): void;
  /** Runs your own code as a step, on virtual time: to feed a Subject behind a `live` effect, say. */
  act(action: () => void): void;

  /**
   * Clicks a button, link, checkbox, radio button or tab. It throws unless exactly one element
   * matches, is enabled, and has a handler.
   *
   * @example app.click('Save');
   */
  click(control: ElementQuery): void;
  /**
   * Replaces a field's text, and finishes the edit.
   *
   * @example app.type('Name', 'Ada');
   */
  type(field: ElementQuery, text: string): void;
  /** Chooses an option, by its text. */
  select(field: ElementQuery, option: string): void;
  /** Chooses files. Answer the `Files.read` that follows with `resolve` and their bytes. */
  upload(field: ElementQuery, ...files: [File, ...File[]]): void;
  /** Presses a key, named as for `Dom.keys`, with the focus on an element or else on none. */
  press(key: string, focused?: ElementQuery): void;
  /** Calls any other handler: `'onError'`, `'onScroll'` with a position, a type in `on` with an event. */
  trigger(element: ElementQuery, handler: string, value?: unknown): void;

  /**
   * The text of one element, or a field's value. With no query, that of the whole view.
   *
   * @example expect(app.text({ role: 'alert' })).toBe('Not saved');
   */
  text(element?: ElementQuery): string;
  has(element: ElementQuery): boolean;
  /** The one element that matches. */
  find(element: ElementQuery): FoundElement;
  findAll(elements: ElementQuery): FoundElement[];
  readonly title: string;
  /** The id that `Dom.focus` last moved the focus to. */
  readonly focusedId: string | null;

  readonly now: number;
  /**
   * Lets time pass, in this tab and those opened from it.
   *
   * @example app.advance(minutes(25));
   */
  advance(ms: number): void;
  /** Moves the clock while the timers stand still: forwards as in sleep, or back. */
  jumpClock(ms: number): void;

  /** The Tasks and Cmds that wait for an answer, oldest first. */
  pending(query?: EffectQuery): SimulatedEffect[];
  /** The Subs that are running. */
  subscriptions(query?: EffectQuery): SimulatedEffect[];
  cancelled(query?: EffectQuery): SimulatedEffect[];
  /** Every effect that has been started, with how it stands. */
  effects(query?: EffectQuery): SimulatedEffect[];
  /**
   * Makes a waiting Task succeed.
   *
   * @example app.resolve('Clipboard.read', 'Pasted text');
   */
  resolve(effect: EffectQuery, value?: unknown): void;
  /**
   * Makes a waiting Task fail, with an error of its own type.
   *
   * @example app.reject('Clipboard.write', { type: 'Denied' });
   */
  reject(effect: EffectQuery, error: unknown): void;
  /**
   * Answers a request as a server would, or fails it with `{ type: 'NetworkError' }` or the like.
   *
   * @example app.respond('/teas.json', { json: ['Sencha'] });
   */
  respond(request: RequestQuery, reply: Reply | HttpError): void;
  /**
   * Feeds a value to a Sub, or a message to a Cmd made from an Observable.
   *
   * @example app.emit('Dom.media', true);
   */
  emit(effect: EffectQuery, value: unknown): void;
  /** Completes such a Sub or Cmd. */
  end(effect: EffectQuery): void;
  /** All that has been sent through a port. */
  sent<A>(port: Outgoing<A>): A[];
  /** Hands a value to a port, through its schema. */
  receive(port: Incoming<unknown>, value: unknown): void;
  /**
   * Throws if a Task, Cmd, timer or Sub is still running, other than those named in `except` and
   * the built-in Subs that only listen.
   */
  expectIdle(options?: { readonly except?: readonly string[] }): void;

  readonly url: string;
  /** Changes the address, as a click on a link that the program handles would. */
  visit(href: string): void;
  back(): void;
  setVisible(visible: boolean): void;
  readonly storage: SimulatedStorage;
  /** What stand-ins see, so that a test can read or change the state that they keep. */
  readonly world: World;
  /** Starts the program again in this tab, after `away` milliseconds of not running. */
  reload(options?: { readonly away?: number }): void;
  /** Starts the program in a second tab, with the same clock and storage. */
  openTab(): Simulation<Model, Msg>;
  stop(): void;
}
