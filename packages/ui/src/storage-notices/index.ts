import { Cmd, type Now, Step, Storage, Sub } from 'tea-core';
import { aside, div, Html, lazy, type ViewProgram } from 'tea-core/html';
import { pushButton } from '../controls.ts';
import { explainStorageError } from '../explanations.ts';
import { type Explanation, notice } from '../feedback.ts';
import * as Notices from './notices.ts';
import type { StorageOptions } from './options.ts';
import { footView, saveButton } from './panel.ts';

export type WithNotices<Model> = Model & { readonly storageNotices: Notices.Model };

export interface NoticesMsg {
  readonly type: 'storageNotices';
  readonly msg: Notices.Msg;
}

/**
 * Tells the user about every storage problem of a program: full or blocked storage, and data that
 * was kept aside, which they can save to a file and put back. The program itself needs no field,
 * message or view for any of this, and may ignore the errors of its saves.
 *
 * @example withStorageNotices(program, { name: 'notes', stores: { 'your notes': [notes] } })
 */
export function withStorageNotices<Model extends object, Msg, Flags = void>(
  program: ViewProgram<Model, Msg, Flags>,
  options: StorageOptions<NoInfer<Msg>>,
): ViewProgram<WithNotices<Model>, Msg | NoticesMsg, Flags> {
  type Next = readonly [WithNotices<Model>, Cmd<Msg | NoticesMsg>];

  const otherTabs = Sub.map(Notices.problemsFromOtherTabs(options), wrap);

  const stepNotices = (model: Model, [notices, cmd]: Step<Notices.Model, Notices.Msg>): Next => [
    { ...model, storageNotices: notices },
    Cmd.scope('storageNotices', Cmd.map(cmd, wrap)),
  ];

  function stepProgram(msg: Msg, model: WithNotices<Model>, time: Now): Next {
    const [next, cmd] = program.update(msg, model, time);
    return [next === model ? model : { ...next, storageNotices: model.storageNotices }, cmd];
  }

  function programMessageFor(
    msg: Notices.Msg,
    before: Notices.Model,
    after: Notices.Model,
  ): Msg | undefined {
    if (msg.type === 'ClickedTryAgain') return options.tryAgain;
    const isWorkingAgain =
      msg.type === 'Reported' && after.refusals.length < before.refusals.length;
    return isWorkingAgain ? options.whenWorkingAgain : undefined;
  }

  return {
    ...program,

    init(flags) {
      const [model, cmd] = program.init(flags);
      return Step.also(stepNotices(model, Notices.init(options)), cmd);
    },

    update(msg: Msg | NoticesMsg, model: WithNotices<Model>, time: Now) {
      if (!isForNotices(msg)) return stepProgram(msg, model, time);
      const step = stepNotices(model, Notices.update(msg.msg, model.storageNotices, options));
      const own = programMessageFor(msg.msg, model.storageNotices, step[0].storageNotices);
      return own === undefined ? step : Step.andThen(step, (next) => stepProgram(own, next, time));
    },

    subscriptions: (model) =>
      Sub.batch([reports, otherTabs, program.subscriptions?.(model) ?? Sub.none]),

    view: (model) =>
      div({ class: 'storage-frame' }, [
        lazy(noticesView<Msg>, [model.storageNotices, options]),
        program.view(model),
        Html.map(lazy(footView, [model.storageNotices, options]), wrap),
      ]),
  };
}

const wrap = (msg: Notices.Msg): NoticesMsg => ({ type: 'storageNotices', msg });

const isForNotices = (msg: unknown): msg is NoticesMsg => Object(msg).type === 'storageNotices';

const reports = /* @__PURE__ */ Storage.reports((report) => wrap({ type: 'Reported', report }));

function noticesView<Msg>(
  { refusals, problems, keptAside }: Notices.Model,
  options: StorageOptions<Msg>,
): Html<Msg | NoticesMsg> {
  if (refusals.length + problems.length === 0) return div({ hidden: true });

  return aside({ class: 'storage-notices stack', 'aria-label': 'Storage problems' }, [
    refusalView(refusals, options),
    ...problems.map((trouble) =>
      notice<NoticesMsg>('error', explainTrouble(trouble), [
        keptAside.length > 0 && Html.map(saveButton, wrap),
        pushButton('Dismiss', wrap({ type: 'DismissedProblem', trouble })),
      ]),
    ),
  ]);
}

function explainTrouble({ error, subject, others = 0 }: Notices.Trouble): Explanation {
  const { title, text } = explainStorageError(error, subject);
  const records = others === 1 ? '1 other record' : `${others.toLocaleString('en')} other records`;
  return { title, text: others > 0 ? `${text} The same goes for ${records}.` : text };
}

function refusalView<Msg>(
  refusals: readonly Notices.Trouble[],
  { tryAgain, rescue }: StorageOptions<Msg>,
): Html<Msg | NoticesMsg> | null {
  const latest = refusals.at(-1);
  if (!latest) return null;

  const subjects = new Intl.ListFormat('en').format(new Set(refusals.map((one) => one.subject)));
  return notice<Msg | NoticesMsg>('error', explainStorageError(latest.error, subjects), [
    rescue && pushButton(rescue.name, rescue.msg),
    tryAgain === undefined
      ? pushButton('Dismiss', wrap({ type: 'DismissedRefusals' }))
      : pushButton('Try again', wrap({ type: 'ClickedTryAgain' })),
  ]);
}
