import { fromPromise } from '../core/task.ts';
import type { Task } from '../core/task-value.ts';

export type ClipboardError =
  /** The browser refused, as it does when the page has no focus or no click led to this. */
  | { readonly type: 'Denied' }
  /** There is no clipboard here, as on an insecure origin. */
  | { readonly type: 'Unsupported' };

const toError = (): ClipboardError => ({
  type: globalThis.navigator?.clipboard ? 'Denied' : 'Unsupported',
});

/**
 * Puts text on the clipboard.
 *
 * @example Task.attempt(Clipboard.write(model.link), ({ ok }) => ({ type: 'Copied', ok }))
 */
export const write = (text: string): Task<void, ClipboardError> =>
  fromPromise(
    { name: 'Clipboard.write', args: text },
    () => navigator.clipboard.writeText(text),
    toError,
  );

/**
 * The text on the clipboard. The browser may ask the user first.
 *
 * @example Task.attempt(Clipboard.read, (result) => ({ type: 'Pasted', result }))
 */
export const read: Task<string, ClipboardError> = /* @__PURE__ */ fromPromise(
  'Clipboard.read',
  () => navigator.clipboard.readText(),
  toError,
);
