// Runs a compiled lesson, and finds the line that an error came from.
import * as rxjs from 'rxjs';
import * as core from 'tea-core';
import * as html from 'tea-core/html';
import * as valibot from 'valibot';
import { createGuards, IN_FUNCTION, IN_LOOP, RanTooLong } from './guard.ts';
import { IMPORTABLE, LONGEST_MESSAGE } from './protocol.ts';

const MODULES: Readonly<Record<(typeof IMPORTABLE)[number], object>> = {
  'tea-core': core,
  'tea-core/html': html,
  rxjs,
  valibot,
};

// Unlike a timer, a message is not held back in a hidden tab.
const { port1, port2 } = new MessageChannel();
const guards = createGuards(Date.now, (callback) => {
  port1.onmessage = callback;
  port2.postMessage(null);
});

function require(name: string): object {
  const exports = Object.entries(MODULES).find(([known]) => known === name)?.[1];
  if (!exports) {
    throw new Error(`Cannot import '${name}'. A lesson can import ${IMPORTABLE.join(', ')}.`);
  }

  return new Proxy(
    { ...exports, __esModule: true },
    {
      get(target, key) {
        if (typeof key === 'symbol' || key in target) return Reflect.get(target, key);
        throw new Error(`'${name}' has no export named '${key}'.`);
      },
    },
  );
}

class BadSyntax extends Error {
  readonly line: number;

  constructor({ error, message, lineno }: ErrorEvent) {
    super(
      error instanceof Error ? error.message.replace(/^Failed to execute .*?': /, '') : message,
    );
    this.line = lineno;
  }
}

/** Gives what the script exports. A script element is used since `eval` tells no line of a syntax error. */
export function evaluate(script: string): Readonly<Record<string, unknown>> {
  const element = document.createElement('script');
  const parameters = `require, exports, ${IN_LOOP}, ${IN_FUNCTION}`;
  element.text = `document.currentScript.define = function (${parameters}) {${script}\n};\n//# sourceURL=lesson.ts`;

  let failure: BadSyntax | undefined;
  const listening = new AbortController();
  const onError = (event: ErrorEvent): void => {
    event.preventDefault();
    event.stopImmediatePropagation();
    failure = new BadSyntax(event);
  };
  addEventListener('error', onError, { capture: true, signal: listening.signal });
  document.head.append(element);
  element.remove();
  listening.abort();
  if (failure) throw failure;

  const exports = {};
  Reflect.get(element, 'define')(require, exports, guards[IN_LOOP], guards[IN_FUNCTION]);
  return exports;
}

export function describe(error: unknown): { message: string; line: number | null } {
  // The compiler has turned an imported `name` into `_module.name`.
  const message = (error instanceof Error ? error.message : String(error))
    .replace(/\b_(teacore|html|rxjs|valibot)\d*\./g, '')
    .slice(0, LONGEST_MESSAGE);
  if (error instanceof RanTooLong || error instanceof BadSyntax) {
    return { message, line: error.line || null };
  }

  const stack = error instanceof Error ? error.stack : undefined;
  return { message, line: Number(stack?.match(/lesson\.ts:(\d+)/)?.[1]) || null };
}
