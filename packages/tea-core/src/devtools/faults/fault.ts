// Puts a throw into words: what was thrown, where, and on which message.
import { type History, labelOf } from '../record/history.ts';
import { preview } from '../values/preview.ts';
import { isMutation } from './freeze.ts';

export interface Fault {
  readonly title: string;
  /** The message that caused it, written out. */
  readonly msg: string | null;
  readonly reason: string;
  readonly advice: string | null;
  /** The innermost call in the program's own code. */
  readonly place: Place | null;
}

export interface Place {
  readonly url: string;
  readonly line: number;
  readonly column: number;
}

/** What the program was doing. `After` covers the view, subscriptions and effects. */
export type Occasion =
  | { readonly type: 'Init' }
  | { readonly type: 'Update'; readonly msg: unknown }
  | { readonly type: 'After'; readonly history: History };

const ON_MUTATION =
  'A model must never be changed, so it is frozen in development. Make a new one: { ...model, items: [...model.items, item] }.';

export function describeFault(error: unknown, occasion: Occasion, isFrozen: boolean): Fault {
  const mutated = isFrozen && isMutation(error);
  return {
    ...describeOccasion(occasion, mutated),
    reason: error instanceof Error ? `${error.name}: ${error.message}` : preview(error, 200),
    advice: mutated ? ON_MUTATION : null,
    place: error instanceof Error ? placeIn(error.stack ?? '') : null,
  };
}

function describeOccasion(occasion: Occasion, mutated: boolean): Pick<Fault, 'title' | 'msg'> {
  const did = mutated ? 'changed the model' : 'threw';
  switch (occasion.type) {
    case 'Init':
      return { title: `init ${did}`, msg: null };
    case 'Update':
      return {
        title: `update ${did} on ${labelOf(occasion.msg)}`,
        msg: preview(occasion.msg, 200),
      };
    case 'After': {
      const { entry, isStart } = occasion.history.moment(occasion.history.last);
      const msg = isStart ? null : preview(entry.msg, 200);
      return { title: `The program ${did} after ${entry.label}`, msg };
    }
  }
}

const LIBRARY = /\/node_modules\/|\/tea-core\/(src|dist)\//;

function placeIn(stack: string): Place | null {
  for (const [, url = '', line, column] of stack.matchAll(/(https?:\/\/\S+):(\d+):(\d+)\)?$/gm)) {
    if (!LIBRARY.test(url)) return { url, line: Number(line), column: Number(column) };
  }
  return null;
}
