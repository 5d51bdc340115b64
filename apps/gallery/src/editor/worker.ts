// The worker that checks types. It is a classic script, so that TypeScript can be loaded as it is
// published, with no time spent on bundling it.
import type TypeScript from '@typescript/typescript6';
import { createChecker, type Library } from './type-check.ts';

declare function importScripts(...addresses: string[]): void;
declare const ts: typeof TypeScript;
declare const library: Library;

importScripts('typescript.js', 'library.js');

const check = createChecker(ts, library);

addEventListener('message', ({ data, ports }: MessageEvent<string>) => {
  try {
    ports[0]?.postMessage(check(data));
  } catch {
    // Code that is nested deeply enough overflows TypeScript's stack.
    ports[0]?.postMessage([{ message: 'TypeScript could not check this code.', line: null }]);
  }
});
