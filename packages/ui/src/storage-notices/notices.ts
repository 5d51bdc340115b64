// What has gone wrong with an app's storage, and what the user does about it.
import {
  Cmd,
  Dom,
  KeptAside,
  Navigation,
  type Result,
  Step,
  Storage,
  type StorageError,
  Sub,
  Task,
} from 'tea-core';
import { PAGE_HEADING } from '../page.ts';
import { allStores, areasOf, type StorageOptions, subjectOf } from './options.ts';

export interface Trouble {
  readonly subject: string;
  readonly error: StorageError;
  /** How many further records are unusable in the same way. */
  readonly others?: number;
}

export type RecoveryError = KeptAside.ReadFileError | KeptAside.PutBackError;

export interface Model {
  /** Subjects that storage refused, each until it is next saved. */
  readonly refusals: readonly Trouble[];
  readonly ignoresRefusals: boolean;
  /** Unusable data that was met during this visit: one entry for each subject and kind. */
  readonly problems: readonly Trouble[];
  readonly persistence: 'NotAsked' | 'Asked' | 'Granted' | 'Refused';
  readonly keptAside: readonly KeptAside.Entry[];
  /** Kept-aside data can be deleted only once it is in a file. */
  readonly isInFile: boolean;
  readonly isPanelOpen: boolean;
  readonly recoveryError: RecoveryError | null;
}

export type Msg =
  | { readonly type: 'Reported'; readonly report: Storage.Report }
  | { readonly type: 'AskedToPersist'; readonly granted: boolean }
  | { readonly type: 'Listed'; readonly keptAside: readonly KeptAside.Entry[] }
  | { readonly type: 'ClickedTryAgain' }
  | { readonly type: 'DismissedRefusals' }
  | { readonly type: 'DismissedProblem'; readonly trouble: Trouble }
  | { readonly type: 'ToggledPanel' }
  | { readonly type: 'ClickedSaveToFile' }
  | { readonly type: 'ClickedDelete' }
  | { readonly type: 'ClickedPutBack'; readonly copies: readonly KeptAside.Copy[] }
  | { readonly type: 'ChoseFile'; readonly file: File }
  | { readonly type: 'TriedToPutBack'; readonly result: Result<void, RecoveryError> };

export const PANEL_BUTTON = 'stored-data';

export const init = (options: StorageOptions): Step<Model, Msg> => [
  {
    refusals: [],
    ignoresRefusals: false,
    problems: [],
    persistence: 'NotAsked',
    keptAside: [],
    isInFile: false,
    isPanelOpen: false,
    recoveryError: null,
  },
  list(options),
];

export function update(msg: Msg, model: Model, options: StorageOptions): Step<Model, Msg> {
  const stores = allStores(options);
  const leaveNotice = Task.ignore(Dom.focus(options.focusId ?? PAGE_HEADING));

  switch (msg.type) {
    case 'Reported':
      return hear(msg.report, model, options);
    case 'AskedToPersist':
      return [{ ...model, persistence: msg.granted ? 'Granted' : 'Refused' }, Cmd.none];
    case 'Listed':
      return [{ ...model, keptAside: msg.keptAside, isInFile: false }, Cmd.none];

    // If storage still refuses, it will be reported again.
    case 'ClickedTryAgain':
      return [{ ...model, refusals: [] }, leaveNotice];
    case 'DismissedRefusals':
      return [{ ...model, refusals: [], ignoresRefusals: options.warnsOnce ?? false }, leaveNotice];
    case 'DismissedProblem': {
      const problems = model.problems.filter((other) => !isAlike(other, msg.trouble));
      return [{ ...model, problems }, leaveNotice];
    }

    case 'ToggledPanel':
      return [{ ...model, isPanelOpen: !model.isPanelOpen, recoveryError: null }, list(options)];
    case 'ClickedSaveToFile':
      return [
        { ...model, isInFile: true },
        KeptAside.download(`${options.name}-kept-aside.json`, model.keptAside),
      ];
    case 'ClickedDelete':
      return Step.also(
        [{ ...model, problems: [] }, list(options, KeptAside.discard(stores, model.keptAside))],
        Task.ignore(Dom.focus(PANEL_BUTTON)),
      );
    case 'ClickedPutBack':
      return [model, putBack(Task.succeed(msg.copies), options)];
    case 'ChoseFile':
      return [model, putBack(KeptAside.readFile(msg.file), options)];
    // Starting the app again is the one way to have any app read all its stores.
    case 'TriedToPutBack':
      return msg.result.ok
        ? [{ ...model, recoveryError: null }, Navigation.reload]
        : [{ ...model, recoveryError: msg.result.error }, Cmd.none];
  }
}

function hear(report: Storage.Report, model: Model, options: StorageOptions): Step<Model, Msg> {
  switch (report.type) {
    case 'Saved': {
      const saved = subjectsOf(report.keys, options);
      const refusals = model.refusals.filter((refusal) => !isOver(refusal, saved, options));
      const next = refusals.length < model.refusals.length ? { ...model, refusals } : model;
      return options.backUp ? askToPersist(next) : [next, Cmd.none];
    }
    case 'Refused': {
      if (model.ignoresRefusals) return [model, Cmd.none];
      const { keys, error } = report;
      const troubles = subjectsOf(keys, options).map((subject) => ({ subject, error }));
      return [{ ...model, refusals: troubles.reduce(add, model.refusals) }, Cmd.none];
    }
    case 'KeptAside': {
      const troubles = report.problems.map((error) => ({
        subject: subjectOf(options, error.key),
        error,
      }));
      const counted = troubles.reduce(add, []).map((trouble) => ({
        ...trouble,
        others: troubles.filter((other) => isAlike(other, trouble)).length - 1,
      }));
      return [{ ...model, problems: counted.reduce(add, model.problems) }, list(options)];
    }
  }
}

/** Another tab, such as one with a newer version of the app, may store what this one cannot read. */
export function problemsFromOtherTabs(options: StorageOptions): Sub<Msg> {
  const toMsg = (errors: readonly StorageError[]): Msg | null => {
    const problems = errors.filter((error) => 'keptAt' in error);
    return problems.length > 0
      ? { type: 'Reported', report: { type: 'KeptAside', problems } }
      : null;
  };
  return Sub.batch(
    allStores(options).flatMap((store) => [
      Storage.changes(store, (result) => toMsg(result.ok ? [] : [result.error])),
      Storage.recordChanges(store, ({ problems }) => toMsg(problems)),
    ]),
  );
}

/** Reads and writes of the copies themselves are not the app's data, and need no notice. */
function subjectsOf(keys: readonly string[], options: StorageOptions): string[] {
  const own = keys.filter((key) => !key.startsWith('kept-aside:'));
  return [...new Set(own.map((key) => subjectOf(options, key)))];
}

/** Full storage may take a small value and still refuse a large one. Blocked storage takes none. */
function isOver(
  { subject, error }: Trouble,
  saved: readonly string[],
  options: StorageOptions,
): boolean {
  if (saved.includes(subject)) return true;
  const working = saved.flatMap((other) => areasOf(options, other));
  return (
    error.type === 'Blocked' && areasOf(options, subject).every((area) => working.includes(area))
  );
}

const isAlike = (one: Trouble, other: Trouble): boolean =>
  one.subject === other.subject && one.error.type === other.error.type;

/** One notice is enough where thousands of records are damaged in the same way. */
const add = (troubles: readonly Trouble[], trouble: Trouble): readonly Trouble[] =>
  troubles.some((told) => isAlike(told, trouble)) ? troubles : [...troubles, trouble];

const askToPersist = (model: Model): Step<Model, Msg> =>
  model.persistence === 'NotAsked'
    ? [
        { ...model, persistence: 'Asked' },
        Task.perform(Storage.persist, (granted) => ({ type: 'AskedToPersist', granted })),
      ]
    : [model, Cmd.none];

const list = (
  options: StorageOptions,
  first: Task<unknown, Storage.Refusal> = Task.succeed(null),
): Cmd<Msg> =>
  Cmd.latest(
    'list',
    Task.attempt(
      first.andThen(() => KeptAside.list(allStores(options))),
      (result) => (result.ok ? { type: 'Listed', keptAside: result.value } : null),
    ),
  );

const putBack = (
  reading: Task<readonly KeptAside.Copy[], RecoveryError>,
  options: StorageOptions,
): Cmd<Msg> =>
  Task.attempt(
    reading.andThen((copies) => KeptAside.putBack(allStores(options), copies)),
    (result) => ({ type: 'TriedToPutBack', result }),
  );
