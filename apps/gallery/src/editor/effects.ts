// How the page uses the editor, the compiler and the type checker. Each is loaded on first use,
// and this is the only file of the folder that the page loads at its start.
import { map } from 'rxjs';
import { type Cmd, type Result, Task } from 'tea-core';
import { customElement, type Html } from 'tea-core/html';
import type { Mistake } from '../playground/code.ts';
import type { CodeEditor, Shown } from './element.ts';

export type NotLoaded = 'NotLoaded';

const notLoaded = (): NotLoaded => 'NotLoaded';

/** Defines the element that `editorView` draws. The compiler comes too, for the first edit. */
export const load: Task<unknown, NotLoaded> = Task.fromPromise(
  'Editor.load',
  () => Promise.all([import('./element.ts'), import('./compile.ts')]),
  notLoaded,
);

export const compile = (source: string): Task<Result<string, Mistake>, NotLoaded> =>
  Task.fromPromise(
    { name: 'Editor.compile', args: source },
    async () => (await import('./compile.ts')).compile(source),
    notLoaded,
  );

export const checkTypes = (source: string): Task<readonly Mistake[], NotLoaded> =>
  Task.fromPromise(
    { name: 'Editor.checkTypes', args: source },
    async () => (await import('./checker.ts')).checkTypes(source),
    notLoaded,
  );

/** Puts the caret at a mistake, or else on the first line that can be seen. */
export const focus = (at?: Mistake): Cmd<never> =>
  Task.ignore(
    Task.fromObservable({ name: 'Editor.focus', args: at }, ({ drawn$ }) =>
      drawn$.pipe(map(() => document.querySelector<CodeEditor>('code-editor')?.focusAt(at))),
    ),
  );

const codeEditor = customElement<{ shown: Shown }>('code-editor');

export type Edited = { readonly type: 'Edited'; readonly source: string };

export const editorView = (shown: Shown): Html<Edited> =>
  codeEditor({
    role: 'group',
    'aria-label': 'Editor',
    properties: { shown },
    on: { 'code-edit': ({ detail }) => ({ type: 'Edited', source: String(detail) }) },
  });
