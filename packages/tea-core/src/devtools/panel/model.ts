import type { Observable } from 'rxjs';
import type { Result } from '../../core/result.ts';
import type { History, Moment } from '../record/history.ts';
import type { AnyProgram } from '../record/recorder.ts';
import type { ProgramExport } from '../saving/test-source.ts';
import type { Steering } from '../steering/steering.ts';
import type { ControlMsg, Draft } from './control.ts';
import type { MessageRows } from './message-rows.ts';

/** The program being debugged, as the panel gets it in its flags. */
export interface Subject {
  readonly program: AnyProgram;
  readonly flags: unknown;
  /** It grows by itself, and says so on `changes$`. */
  readonly history: History;
  readonly changes$: Observable<void>;
  /** This changes by itself too, and has a `changes$` of its own. */
  readonly steering: Steering;
  readonly testImport: ProgramExport;
  readonly layout: Layout;
  /** Something to tell the user at the start. */
  readonly remark: string | undefined;
  /** Draws a past model in the program's place, or with `null` the present again. */
  show(moment: Moment | null): void;
}

export interface Imported {
  readonly name: string;
  readonly history: History;
  readonly flags: unknown;
}

/** What the page shows. In all three the program runs on, and is recorded. */
export type Viewing =
  | { readonly type: 'Present' }
  | { readonly type: 'Past' }
  | ({ readonly type: 'Recording' } & Imported);

export type Pane = 'Messages' | 'Model' | 'Effects' | 'Control';

/** How the panel stands on the page. It outlives a save. */
export interface Layout {
  readonly open: boolean;
  /** The one that shows where there is no room for several. */
  readonly pane: Pane;
  /** The dock's share of the window in per cent, once the user has chosen one. */
  readonly size: number | null;
}

export const SIZES = { least: 20, usual: 40, most: 80 } as const;

export interface Notice {
  readonly tone: 'good' | 'warning' | 'danger';
  readonly text: string;
}

export interface Model extends Layout {
  readonly subject: Subject;
  readonly isDragging: boolean;
  readonly viewing: Viewing;
  readonly moment: Moment;
  readonly draft: Draft | null;
  readonly notice: Notice | null;

  readonly filter: string;
  readonly folds: boolean;
  readonly rows: MessageRows;
  /** The timeline's rows, which the filter leaves whole. */
  readonly columns: MessageRows;
  readonly scrollTop: number;
  /** Whether the list keeps its newest message in sight. */
  readonly follows: boolean;

  readonly onlyChanges: boolean;
  readonly expanded: ReadonlySet<string>;
  readonly activePath: string;
}

export type Msg =
  | { readonly type: 'Opened' }
  | { readonly type: 'Closed' }
  | { readonly type: 'SwitchedDragging'; readonly isDragging: boolean }
  | { readonly type: 'Resized'; readonly size: number }
  | { readonly type: 'Control'; readonly msg: ControlMsg }
  | { readonly type: 'SteeringChanged' }
  | { readonly type: 'HistoryGrew' }
  | { readonly type: 'ChoseMessage'; readonly number: number }
  | { readonly type: 'Froze' }
  | { readonly type: 'Resumed' }
  | { readonly type: 'ChosePane'; readonly pane: Pane }
  | { readonly type: 'TypedFilter'; readonly filter: string }
  | { readonly type: 'SwitchedFolding'; readonly folds: boolean }
  | {
      readonly type: 'Scrolled';
      readonly top: number;
      readonly isAtEnd: boolean;
      readonly isByUser: boolean;
    }
  | { readonly type: 'SwitchedOnlyChanges'; readonly onlyChanges: boolean }
  | { readonly type: 'ToggledNode'; readonly path: string }
  | { readonly type: 'MovedToNode'; readonly path: string }
  | { readonly type: 'ClickedExport' }
  | { readonly type: 'ClickedCopyTest' }
  | { readonly type: 'ChoseFile'; readonly file: File }
  | { readonly type: 'Imported'; readonly result: Result<Imported & { notice: Notice }, string> }
  | { readonly type: 'ClipboardRefused'; readonly code: string; readonly losses: string }
  | { readonly type: 'Noticed'; readonly notice: Notice }
  | { readonly type: 'DismissedNotice' };

export const historyOf = ({ viewing, subject }: Pick<Model, 'viewing' | 'subject'>): History =>
  viewing.type === 'Recording' ? viewing.history : subject.history;

export const flagsOf = ({ viewing, subject }: Model): unknown =>
  viewing.type === 'Recording' ? viewing.flags : subject.flags;

/** The ids of the elements that commands act on. */
export const IDS = {
  opener: 'opener',
  panel: 'panel',
  chosenMessage: 'chosen-message',
  activeNode: 'active-node',
} as const;
