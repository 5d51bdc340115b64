import { Cmd, Dom, Embed, Step, Storage, type Sub, Task } from 'tea-core';
import * as Editor from '../editor/effects.ts';
import { HEADING } from '../site.ts';
import { editOf } from '../storage.ts';
import { isTooLarge } from './code.ts';
import {
  cancelCompiling,
  checkTypes,
  compileNow,
  compileSoon,
  mark,
  save,
  share,
} from './commands.ts';
import {
  type Findings,
  isEdited,
  isFromLink,
  type Model,
  type Msg,
  type News,
  type Props,
  RESTART_BUTTON,
  type Setting,
} from './model.ts';
import {
  CHECKER_DID_NOT_LOAD,
  EDITOR_DID_NOT_LOAD,
  explainStorage,
  problemAtStart,
  TOO_LONG_TO_SHARE,
} from './problems.ts';
import * as Runner from './runner.ts';

export const runner = Embed.one('runner', Runner);

export function init(findings: Findings, setting: Setting): Step<Model, Msg> {
  const { lesson, stored, wasStarting, shared } = findings;
  const edit = stored.ok ? stored.value : null;
  const own = edit ?? lesson.source;
  const model: Model = {
    lesson,
    source: shared?.ok ? shared.value : own,
    own,
    hold: shared?.ok ? 'FromLink' : wasStarting && edit !== null ? 'MayFreeze' : null,
    editor: 'Closed',
    runner: null,
    frames: 0,
    running: null,
    failure: null,
    typeMistakes: [],
    discarded: null,
    link: null,
    problem: problemAtStart(stored, shared),
  };

  return Step.andThen(showSource(model), (shown) => run(shown, setting));
}

function update(msg: Msg, model: Model, { setting }: Props): Step<Model, Msg, News> {
  switch (msg.type) {
    case 'ClickedEdit':
      return openEditor(model, { takesFocus: true });

    case 'LoadedEditor':
      return [
        { ...model, editor: 'Open' },
        Cmd.batch([msg.takesFocus ? Editor.focus() : Cmd.none, checkTypes(model.source)]),
      ];

    case 'Edited': {
      const edited = withOwn(msg.source, model);
      const cmds = Cmd.batch([
        save(edited, setting),
        compileSoon(edited, setting),
        checkTypes(msg.source),
      ]);
      return isFromLink(model) ? [edited, cmds, { type: 'LeftLink' }] : [edited, cmds];
    }

    case 'EditedElsewhere':
      return followOtherTab(msg.source ?? model.lesson.source, model, setting);

    case 'Compiled':
      return msg.result.ok
        ? hand(msg.result.value, model, setting)
        : [{ ...model, failure: msg.result.error }, Cmd.none];

    case 'CheckedTypes':
      return [{ ...model, typeMistakes: msg.mistakes }, Cmd.none];

    case 'ClickedMistake':
      return [model, Editor.focus(msg.mistake)];

    case 'Started':
      return [model, Task.ignore(mark(model, false, setting))];

    case 'Threw':
      // The last good code runs on while the source has a mistake, and its lines may have moved.
      return [
        model.running === model.source ? { ...model, failure: msg.mistake } : model,
        Cmd.none,
      ];

    case 'ClickedRun':
      return Step.also(
        run({ ...model, hold: null }, setting),
        Task.ignore(Dom.focus(RESTART_BUTTON)),
      );

    case 'ClickedRestart':
      return restart(model, { setting });

    case 'ClickedReset': {
      if (isFromLink(model)) return leaveLink(model, setting);
      const reset = {
        ...withOwn(model.lesson.source, model),
        discarded: model.source,
        runner: null,
      };
      return Step.also(run(reset, setting), save(reset, setting), checkTypes(reset.source));
    }

    case 'ClickedDiscardLink':
      return leaveLink(model, setting);

    case 'ClickedShare':
      return isTooLarge(model.source)
        ? [{ ...model, problem: TOO_LONG_TO_SHARE }, Cmd.none]
        : [model, share(model, setting)];

    case 'MadeLink':
      return [{ ...model, link: { href: msg.href, isCopied: msg.isCopied } }, Cmd.none];

    case 'FailedToStore':
      return [{ ...model, problem: explainStorage(msg.error) }, Cmd.none];

    case 'FailedToLoadEditor': {
      const editor = model.editor === 'Open' ? 'Open' : 'Closed';
      return [{ ...model, editor, problem: EDITOR_DID_NOT_LOAD }, Cmd.none];
    }

    case 'FailedToLoadChecker':
      return [{ ...model, problem: model.problem ?? CHECKER_DID_NOT_LOAD }, Cmd.none];

    case 'Dismissed':
      return [{ ...model, link: null, problem: null }, Task.ignore(Dom.focus(HEADING))];
  }
}

/** Makes some code the visitor's own, and forgets what was known of the code before it. */
const withOwn = (source: string, model: Model): Model => ({
  ...model,
  source,
  own: source,
  hold: null,
  failure: null,
  typeMistakes: [],
  discarded: null,
  link: null,
});

function leaveLink(model: Model, setting: Setting): Step<Model, Msg, News> {
  const [next, cmd] = Step.also(
    run({ ...withOwn(model.own, model), runner: null }, setting),
    checkTypes(model.own),
    Task.ignore(Dom.focus(HEADING)),
  );
  return [next, cmd, { type: 'LeftLink' }];
}

/** Two tabs show one edit, so that neither saves an old one over the other's. */
function followOtherTab(source: string, model: Model, setting: Setting): Step<Model, Msg> {
  if (source === model.own) return [model, Cmd.none];
  if (isFromLink(model)) return [{ ...model, own: source }, Cmd.none];

  const next = withOwn(source, model);
  return Step.also(showSource(next), compileSoon(next, setting));
}

/** Only the lesson itself has a listing from the build. Any other code needs the editor. */
function showSource(model: Model): Step<Model, Msg> {
  if (model.editor === 'Open') return [model, checkTypes(model.source)];
  return isEdited(model) ? openEditor(model, { takesFocus: false }) : [model, Cmd.none];
}

const openEditor = (model: Model, { takesFocus }: { takesFocus: boolean }): Step<Model, Msg> => [
  { ...model, editor: 'Loading' },
  Task.attempt(Editor.load, ({ ok }) =>
    ok ? { type: 'LoadedEditor', takesFocus } : { type: 'FailedToLoadEditor' },
  ),
];

function run(model: Model, setting: Setting): Step<Model, Msg> {
  if (model.hold !== null) return [model, Cmd.none];

  return isEdited(model)
    ? [model, compileNow(model, setting)]
    : Step.also(hand(model.lesson.script, model, setting), cancelCompiling);
}

/** Runs the code from `init` again, in a new frame. */
export const restart = (model: Model, { setting }: Props): Step<Model, Msg> =>
  run({ ...model, runner: null, failure: null }, setting);

function hand(script: string, model: Model, setting: Setting): Step<Model, Msg> {
  const next = { ...model, running: model.source };

  if (model.runner !== null && model.runner.status !== 'Stuck') {
    return runner.step(next, (child) => Runner.replace(child, script));
  }

  const frame = model.frames + 1;
  return runner.start({ ...next, frames: frame }, Runner.init(script, { ...setting, frame }));
}

const subscriptions = (_model: Model, { setting }: Props): Sub<Msg> =>
  Storage.changes(editOf(setting.exhibit.name), (result) =>
    result.ok ? { type: 'EditedElsewhere', source: result.value } : null,
  );

export const program = Embed.parent({ update, subscriptions }, [runner]);
