import type { EffectCall } from '../../runtime/seam.ts';
import type { EffectStatus } from '../../runtime/status.ts';
import type { Act } from '../steering/acts.ts';

/** One primitive effect, from the message that started it. */
export interface EffectRecord extends Omit<EffectCall, 'timeOnly' | 'cause'> {
  status: EffectStatus;
  /** The number of the last message that it lived to see, or sent. */
  until: number;
  /** The number of the message that started it. It becomes 0 when a save starts the history again. */
  cause: number;
  /** The same for all the steps of one Task. */
  readonly part?: number;
}

/** Where a message came from. `null` stands for `dispatch`. */
export type Sender = EffectRecord | 'view' | null;

/** A message, as `update` was given it. */
export interface Handled {
  readonly msg: unknown;
  /** The time by the program's clock. */
  readonly now: number;
  readonly sender: Sender;
}

export interface Entry extends Handled {
  readonly label: string;
  /** The effects that it started, and how many more there were than could be kept. */
  effects: EffectRecord[] | null;
  omitted: number;
}

/** The program as it stood after one message. The earliest has no message, and no model before. */
export interface Moment {
  readonly number: number;
  readonly entry: Entry;
  readonly isStart: boolean;
  readonly before: unknown;
  readonly model: unknown;
}

export interface Start {
  /** How many messages went before. */
  readonly number: number;
  readonly model: unknown;
  /** Whether the model is the one that `init` gave. */
  readonly isInit: boolean;
}

type Step = (msg: unknown, model: unknown, now: number) => unknown;

const MOST_MESSAGES_TO_REPLAY = 250;
const MOST_MILLISECONDS_TO_REPLAY = 40;
const SNAPSHOTS = 500;
const MOST_EFFECTS_OF_A_MESSAGE = 200;

/**
 * A bounded log of messages and effects. It keeps a model only now and then, and works out those
 * in between with `update`, whose commands it drops. So a large model costs little memory, and
 * going back runs no effect.
 */
export class History {
  readonly limit: number;
  /** In the order in which they started. */
  effects: EffectRecord[] = [];
  /** What a person has done to the effects and the clock, in order. */
  acts: Act[] = [];
  readonly #step: Step;
  readonly #spacing: number;
  readonly #mostSnapshots: number;
  readonly #entries: Entry[];
  #start: Start;
  readonly #snapshots: Start[] = [];
  #before: unknown;
  #model: unknown;
  #cost = 0;

  constructor(step: Step, start: Start, limit: number) {
    this.limit = limit;
    this.#step = step;
    this.#spacing = Math.min(MOST_MESSAGES_TO_REPLAY, Math.ceil(limit / 10));
    this.#mostSnapshots = Math.max(SNAPSHOTS, (1.25 * limit) / this.#spacing);
    this.#start = start;
    this.#before = start.model;
    this.#model = start.model;
    const label = start.isInit ? 'init' : start.number === 0 ? 'reload' : EARLIEST;
    this.#entries = [{ ...NO_MESSAGE, label, effects: null, omitted: 0 }];
  }

  get start(): Start {
    return this.#start;
  }

  get first(): number {
    return this.#start.number;
  }

  get last(): number {
    return this.first + this.#entries.length - 1;
  }

  entry(number: number): Entry | undefined {
    return this.#entries[number - this.first];
  }

  /** `cost` is how long `update` took, in milliseconds. */
  add({ msg, now, sender }: Handled, model: unknown, cost: number): void {
    this.#entries.push({ msg, now, label: labelOf(msg), sender, effects: null, omitted: 0 });
    this.#before = this.#model;
    this.#model = model;
    this.#cost += cost;

    const { last } = this;
    const since = last - (this.#snapshots.at(-1) ?? this.#start).number;
    if (since >= this.#spacing || this.#cost >= MOST_MILLISECONDS_TO_REPLAY) {
      this.#snapshots.push({ number: last, model, isInit: false });
      this.#cost = 0;
    }
    const isFull =
      last - this.first > this.limit ||
      this.#snapshots.length > this.#mostSnapshots ||
      this.effects.length > 2 * this.limit + 10_000;
    if (isFull) this.#dropOldest();
  }

  addEffect(effect: EffectRecord): void {
    const entry = this.entry(effect.cause);
    if (entry) {
      entry.effects ??= [];
      if (entry.effects.length >= MOST_EFFECTS_OF_A_MESSAGE) {
        entry.omitted++;
        return;
      }
      entry.effects.push(effect);
    } else if (this.effects.length > 2 * this.limit + 10_000) {
      return;
    }
    this.effects.push(effect);
  }

  /** The moment after a message, or the nearest that is still kept. */
  moment(wanted: number): Moment {
    const number = Math.max(this.first, Math.min(this.last, wanted));
    let before = this.#before;
    let model = this.#model;
    if (number < this.last || number === this.first) {
      const from = this.#snapshots.findLast((kept) => kept.number < number) ?? this.#start;
      before = from.model;
      model = from.model;
      for (let next = from.number + 1; next <= number; next++) {
        before = model;
        const { msg, now } = this.entry(next) ?? NO_MESSAGE;
        model = this.#step(msg, model, now);
      }
    }
    // The number has just been brought within the entries.
    const entry = this.entry(number) as Entry;
    return { number, entry, isStart: number === this.first, before, model };
  }

  #dropOldest(): void {
    const start = this.#snapshots.shift();
    if (!start) return;
    const { effects = null, omitted = 0 } = this.entry(start.number) ?? {};
    const entry = { ...NO_MESSAGE, label: EARLIEST, effects, omitted };
    this.#entries.splice(0, start.number - this.first + 1, entry);
    this.#start = start;
    this.acts = this.acts.filter(({ after }) => after >= start.number);
    this.effects = this.effects.filter(
      ({ status, until }) => status === 'running' || until >= start.number,
    );
  }
}

const EARLIEST = 'earliest kept';

const NO_MESSAGE: Handled = { msg: undefined, now: 0, sender: null };

/** Whether a message only carries a child's, as `{ type: 'study', msg: { type: 'Flipped' } }` does. */
export const isWrapped = (msg: unknown): boolean =>
  typeof Object(Object(msg).msg).type === 'string';

/** A message's `type`, followed by that of a child's message inside it. */
export function labelOf(msg: unknown, depth = 0): string {
  if (typeof msg !== 'object' || msg === null) return String(msg).slice(0, 80);
  const { type, msg: inner }: { type?: unknown; msg?: unknown } = msg;
  if (typeof type !== 'string') return Object.keys(msg)[0] ?? '{}';
  const isWrapper = depth < 4 && isWrapped(msg);
  return isWrapper ? `${type} › ${labelOf(inner, depth + 1)}` : type;
}
