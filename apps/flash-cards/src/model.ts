import type { Result, StorageError } from 'tea-core';
import type { Backup, BackupProblem } from './backup.ts';
import type { BundledDeck } from './bundled.ts';
import type { Card, Deck } from './deck.ts';
import type { Choices, Reading } from './importing/reader/reading.ts';
import type { Changes, Library } from './library.ts';
import type { Loaded, LoadProblem, Origin } from './loading.ts';
import type { Grade, Progress } from './schedule.ts';
import type { Session } from './session.ts';
import type { News, Stored } from './storage.ts';

export interface Flags {
  /** The learner's name. With `null`, it is the one last given in the app. */
  readonly name: string | null;
  /** The address of a deck to open. With `null`, the last one studied or the first bundled one. */
  readonly deck: string | null;
  readonly bundled: readonly [BundledDeck, ...BundledDeck[]];
  /** For showing dates. */
  readonly locale: string;
  readonly timeZone: string;
}

export const LONGEST_LEARNER_NAME = 40;

export interface Model {
  readonly flags: Flags;
  /** The page's own address, once it is known. */
  readonly href: string | null;
  /** Changes that other tabs make while storage is being read are applied after it. */
  readonly startup:
    | { readonly type: 'Reading'; readonly meanwhile: readonly Changes[] }
    | { readonly type: 'Done' };
  /** As of the last thing that happened: no timer keeps it up to date. */
  readonly now: number;
  readonly name: string;
  readonly library: Library;
  readonly session: Session;
  /** Grades that can be undone, the latest last. */
  readonly history: readonly Graded[];
  /** The deck whose removal waits to be confirmed. */
  readonly removing: string | null;
  readonly addressField: string;
  /** Requests are apart from the session and the preview, so a failure takes neither away. */
  readonly linked: Request;
  readonly importing: Importing;
  readonly preview: Preview | null;
  readonly backup: BackupState;
  readonly storageProblems: readonly StorageError[];
}

export interface Graded {
  readonly deck: string;
  readonly card: Card;
  readonly before: Progress | null;
}

export type Request =
  | { readonly type: 'Idle' }
  | { readonly type: 'Loading'; readonly origin: Origin }
  | { readonly type: 'Failed'; readonly origin: Origin; readonly problem: LoadProblem };

export type Importing =
  | Request
  | { readonly type: 'NoAddress' }
  | { readonly type: 'Saving' }
  | { readonly type: 'Added'; readonly deck: string; readonly count: number };

export interface Preview extends Loaded {
  readonly origin: Origin;
  readonly deckName: string;
  readonly choices: Choices;
  readonly otherSeparator: string;
  /** Why the choices gave no reading. `reading` is then an earlier one. */
  readonly problem: LoadProblem | null;
}

export type BackupState =
  | { readonly type: 'Idle' }
  | { readonly type: 'Reading' }
  | { readonly type: 'Failed'; readonly problem: BackupProblem }
  | { readonly type: 'Confirming'; readonly backup: Backup }
  | { readonly type: 'Restoring' }
  | { readonly type: 'Restored' };

export type StudyMsg =
  | { readonly type: 'Flipped' }
  | { readonly type: 'Graded'; readonly grade: Grade }
  | { readonly type: 'GotTimeOfGrade'; readonly grade: Grade; readonly now: number }
  | { readonly type: 'ClickedUndo' }
  | { readonly type: 'ClickedStudyAhead' }
  | { readonly type: 'ChoseDeck'; readonly deck: string };

export type ImportMsg =
  | { readonly type: 'TypedAddress'; readonly text: string }
  | { readonly type: 'SubmittedAddress' }
  | { readonly type: 'AskedForDeck'; readonly origin: Origin }
  | {
      readonly type: 'GotDeck';
      readonly origin: Origin;
      readonly result: Result<Loaded, LoadProblem>;
    }
  | { readonly type: 'Corrected'; readonly choices: Choices }
  | { readonly type: 'SettledDoubt'; readonly choices: Choices }
  | { readonly type: 'TypedSeparator'; readonly text: string }
  | { readonly type: 'GotCorrection'; readonly result: Result<Reading, LoadProblem> }
  | { readonly type: 'TypedDeckName'; readonly text: string }
  | { readonly type: 'AskedForSkippedRows' }
  | { readonly type: 'ConfirmedImport' }
  | {
      readonly type: 'SavedImport';
      readonly deck: Deck;
      readonly count: number;
      readonly problems: readonly StorageError[];
    }
  | { readonly type: 'CancelledImport' };

export type UpkeepMsg =
  | { readonly type: 'ClickedRemove'; readonly deck: string }
  | { readonly type: 'ConfirmedRemoval' }
  | { readonly type: 'CancelledRemoval' }
  | { readonly type: 'ClickedBackUp' }
  | { readonly type: 'GotTimeOfBackup'; readonly now: number }
  | { readonly type: 'ChoseBackup'; readonly file: File }
  | { readonly type: 'GotBackup'; readonly result: Result<Backup, BackupProblem> }
  | { readonly type: 'ConfirmedRestore' }
  | { readonly type: 'CancelledRestore' }
  | { readonly type: 'SavedRestore'; readonly problems: readonly StorageError[] };

export type Msg =
  | StudyMsg
  | ImportMsg
  | UpkeepMsg
  | { readonly type: 'GotStored'; readonly stored: Stored; readonly now: number }
  | { readonly type: 'GotHref'; readonly href: string }
  | { readonly type: 'GotTime'; readonly now: number }
  | { readonly type: 'TypedName'; readonly name: string }
  | { readonly type: 'RenamedElsewhere'; readonly name: string }
  | { readonly type: 'ChangedElsewhere'; readonly news: News }
  | { readonly type: 'FailedToStore'; readonly problems: readonly StorageError[] }
  | { readonly type: 'DismissedStorageProblems'; readonly kind: StorageError['type'] };
