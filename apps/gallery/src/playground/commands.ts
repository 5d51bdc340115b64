// The playground's commands: compiling, checking, storing and sharing the code.
import { Clipboard, Cmd, Result, Storage, type StorageError, Task } from 'tea-core';
import * as Editor from '../editor/effects.ts';
import { router } from '../route.ts';
import { editOf, startingMarkOf } from '../storage.ts';
import { isTooLarge, type Mistake, TOO_LARGE } from './code.ts';
import { pack } from './link.ts';
import { isEdited, isFromLink, type Model, type Msg, type Setting } from './model.ts';

/** How long typing must pause before the code runs again, in milliseconds. */
const PAUSE = 300;

export const compileNow = (model: Model, setting: Setting): Cmd<Msg> =>
  Cmd.latest('compile', compile(model, setting));

export const compileSoon = (model: Model, setting: Setting): Cmd<Msg> =>
  Cmd.debounce('compile', PAUSE, compile(model, setting));

export const cancelCompiling = Cmd.cancel('compile');

function compile(model: Model, setting: Setting): Cmd<Msg> {
  const compiled: Task<Result<string, Mistake>, Editor.NotLoaded> = isTooLarge(model.source)
    ? Task.succeed(Result.err({ message: TOO_LARGE, line: null }))
    : Editor.compile(model.source);
  // The mark is stored before the code is handed over, since the code may freeze the whole tab.
  const marked = compiled.andThen((result) =>
    mark(model, result.ok, setting)
      .toResult()
      .map(() => result),
  );

  return Task.attempt(marked, (outcome) =>
    outcome.ok ? { type: 'Compiled', result: outcome.value } : { type: 'FailedToLoadEditor' },
  );
}

export function checkTypes(source: string): Cmd<Msg> {
  const mistakes = isTooLarge(source) ? Task.succeed([]) : Editor.checkTypes(source);
  const cmd = Task.attempt(mistakes, (result) =>
    result.ok ? { type: 'CheckedTypes', mistakes: result.value } : { type: 'FailedToLoadChecker' },
  );
  return Cmd.debounce('types', PAUSE, cmd);
}

export function save(model: Model, { exhibit }: Setting): Cmd<Msg> {
  const store = editOf(exhibit.name);
  const saved = isEdited(model) ? Storage.save(store, model.source) : Storage.remove(store);

  return Task.attempt(saved, (result) =>
    result.ok ? null : { type: 'FailedToStore', error: result.error },
  );
}

/** Notes whether the visitor's own edit is starting. A link's code always waits to be asked for. */
export function mark(
  model: Model,
  isStarting: boolean,
  { exhibit }: Setting,
): Task<void, StorageError> {
  if (isFromLink(model)) return Task.succeed(undefined);

  const store = startingMarkOf(exhibit.name);
  return isStarting ? Storage.save(store, true) : Storage.remove(store);
}

export function share(model: Model, { exhibit, href: base }: Setting): Cmd<Msg> {
  const packed = isEdited(model) ? pack(model.source) : Task.succeed('');
  const copied = packed
    .map((code) => new URL(router.href({ type: 'Lesson', name: exhibit.name, code }), base).href)
    .andThen((href) =>
      Clipboard.write(href)
        .toResult()
        .map(({ ok }) => ({ href, isCopied: ok })),
    );

  return Task.perform(copied, (link) => ({ type: 'MadeLink', ...link }));
}
