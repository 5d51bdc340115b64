// The playground: a lesson's source, the visitor's changes to it, and the frame that runs it.
import type { Explanation } from '@tea-core/ui';
import type { Result, StorageError } from 'tea-core';
import type { Exhibit } from '../catalogue.ts';
import type { Lesson, Mistake } from './code.ts';
import type { LinkError } from './link.ts';
import type * as Runner from './runner.ts';

export interface Setting {
  readonly exhibit: Exhibit;
  /** Any address on this site, to make a whole link from. */
  readonly href: string;
  /** Where the lesson's requests go, if not to the real services. */
  readonly sampleApi: string | null;
}

export interface Props {
  readonly setting: Setting;
}

export interface Findings {
  readonly lesson: Lesson;
  readonly stored: Result<string | null, StorageError>;
  /** Whether the stored edit was still starting when the last page closed. */
  readonly wasStarting: boolean;
  readonly shared: Result<string, LinkError> | null;
}

export interface Model {
  readonly lesson: Lesson;
  /** The code that the page shows. */
  readonly source: string;
  /** The visitor's own code. It is the same as `source`, unless that came from a link. */
  readonly own: string;
  /** Why the source waits for the visitor's word before it runs, if it does. */
  readonly hold: 'FromLink' | 'MayFreeze' | null;
  readonly editor: 'Closed' | 'Loading' | 'Open';
  /** It is `null` until there has been something to run. */
  readonly runner: Runner.Model | null;
  /** How many runners there have been. */
  readonly frames: number;
  /** The source that the runner was last given. */
  readonly running: string | null;
  /** Why the source does not compile, or what it threw. */
  readonly failure: Mistake | null;
  readonly typeMistakes: readonly Mistake[];
  /** The code from before a reset, until the next edit. */
  readonly discarded: string | null;
  readonly link: { readonly href: string; readonly isCopied: boolean } | null;
  readonly problem: Explanation | null;
}

export type Msg =
  | { readonly type: 'ClickedEdit' }
  | { readonly type: 'LoadedEditor'; readonly takesFocus: boolean }
  | { readonly type: 'Edited'; readonly source: string }
  | { readonly type: 'EditedElsewhere'; readonly source: string | null }
  | { readonly type: 'Compiled'; readonly result: Result<string, Mistake> }
  | { readonly type: 'CheckedTypes'; readonly mistakes: readonly Mistake[] }
  | { readonly type: 'ClickedMistake'; readonly mistake: Mistake }
  | { readonly type: 'ClickedRun' }
  | { readonly type: 'ClickedRestart' }
  | { readonly type: 'ClickedReset' }
  | { readonly type: 'ClickedDiscardLink' }
  | { readonly type: 'ClickedShare' }
  | { readonly type: 'MadeLink'; readonly href: string; readonly isCopied: boolean }
  | { readonly type: 'FailedToStore'; readonly error: StorageError }
  | { readonly type: 'FailedToLoadEditor' }
  | { readonly type: 'FailedToLoadChecker' }
  | { readonly type: 'Dismissed' }
  | Runner.News;

/** The code of the link in the address is no longer what the page shows. */
export type News = { readonly type: 'LeftLink' };

export const isEdited = ({ source, lesson }: Model): boolean => source !== lesson.source;

export const isFromLink = ({ source, own, hold }: Model): boolean =>
  hold === 'FromLink' || source !== own;

export const mistakesOf = ({ failure, typeMistakes }: Model): readonly Mistake[] =>
  // TypeScript finds many of the same mistakes, and says more about them.
  failure && !typeMistakes.some(({ line }) => line === failure.line)
    ? [failure, ...typeMistakes]
    : typeMistakes;

export const RESTART_BUTTON = 'restart';
