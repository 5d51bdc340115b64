// A move is something that could happen next. A story is a list of the moves that were chosen.
import { Literals } from '../devtools/saving/literal.ts';
import type { Simulation } from '../testing/types.ts';
import type { Mishap, StoryOptions } from './types.ts';

export type App = Simulation<unknown, unknown>;
export type Settings = StoryOptions<unknown, unknown> & { readonly flags?: unknown };

export type Kind =
  'click' | 'edit' | 'key' | 'pointer' | 'answer' | 'fail' | 'emit' | 'wait' | 'back' | Mishap;

export interface Move {
  readonly kind: Kind;
  /** Shared by moves that are alike, such as the Remove buttons of all the rows of a list. */
  readonly family: string;
  /** Tells it from the rest of its family, as far as a name or an address can. */
  readonly target: string;
  /** In how many ways it can be made: with which text, say. The plainest way is number 0. */
  readonly ways: number;
  /** The name of the control that it works, for the report. */
  readonly control?: string;
  prepare(way: number): Action;
}

/** A move, ready to be made. */
export interface Action {
  run(): void;
  /** The line of a test that does the same, given the name of the simulation's variable. */
  source(app: string): string;
}

/** An argument that is written as an expression, and not as a literal. */
export class Expression {
  readonly value: unknown;
  readonly source: (app: string) => string;

  constructor(value: unknown, source: (app: string) => string) {
    this.value = value;
    this.source = source;
  }
}

export const literal = (value: unknown): string => new Literals().write(value, '', '');

/** Whether `literal` can write all of a value. It cannot write a function, for one. */
export function isWritable(value: unknown): boolean {
  const literals = new Literals();
  try {
    literals.write(value, '', '');
  } catch {
    // It is too large, or nested too deeply.
    return false;
  }
  return literals.unsaved.length === 0;
}

/** One description gives both the call and its source, so a printed story does what was done. */
export const call = (app: App, method: keyof App, ...args: unknown[]): Action => ({
  run() {
    const values = args.map((arg) => (arg instanceof Expression ? arg.value : arg));
    Reflect.apply(Object(app)[method], app, values);
  },
  source(name) {
    const written = args.map((arg) =>
      arg instanceof Expression ? arg.source(name) : literal(arg),
    );
    return `${name}.${method}(${written.join(', ')});`;
  },
});

/** A move with one way for each value. */
export const oneOf = <A>(
  move: Omit<Move, 'ways' | 'prepare'>,
  values: readonly A[],
  prepare: (value: A) => Action,
): Move[] =>
  // A way is always below `ways`.
  values.length === 0
    ? []
    : [{ ...move, ways: values.length, prepare: (way) => prepare(values[way] as A) }];

/** What a message is called in the report: `'Saved'`, or `'rows.Removed'` for a child's. */
export function typeOf(message: unknown): string {
  if (typeof message !== 'object' || message === null) {
    return typeof message === 'string' ? message : typeof message;
  }
  const { type, kind, _tag, msg } = Object(message);
  const name = String(type ?? kind ?? _tag ?? 'object');
  return msg === undefined ? name : `${name}.${typeOf(msg)}`;
}
