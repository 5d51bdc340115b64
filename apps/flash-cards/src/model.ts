// The parent's model: what all its children share, and a field for each of them.
import { Embed } from 'tea-core';
import * as Backup from './backup/backup.ts';
import { view as backupView } from './backup/view.ts';
import * as Browser from './cards/browser.ts';
import * as Editor from './cards/editor.ts';
import type { Deck } from './deck.ts';
import type { Flags } from './flags.ts';
import * as Form from './importing/form.ts';
import * as PackagePreview from './importing/package-preview.ts';
import * as Preview from './importing/preview.ts';
import { view as previewView } from './importing/preview-view.ts';
import * as Request from './importing/request.ts';
import type { Changes, Library } from './library.ts';
import type { Situation } from './session.ts';
import type { Settings, Stored } from './storage.ts';
import * as Study from './study/study.ts';
import { view as studyView } from './study/view.ts';
import type { Today } from './survey.ts';

export const LONGEST_LEARNER_NAME = 40;

export interface Model {
  readonly flags: Flags;
  /** The page's own address, once it is known. */
  readonly href: string | null;
  /** Changes that other tabs make while storage is being read are applied after it. */
  readonly startup:
    | { readonly type: 'Reading'; readonly meanwhile: readonly Changes[] }
    | { readonly type: 'Done' };
  readonly name: string;
  readonly library: Library;
  /** When the library last changed or a card last fell due. No timer keeps it up to date. */
  readonly today: Today;
  readonly dailyLimit: number | null;
  readonly study: Study.Model;
  /** A deck that a link or the list asked for. It does not get in the way of one being imported. */
  readonly linked: Request.Model | null;
  readonly form: Form.Model;
  /** At most one of these two is open. */
  readonly preview: Preview.Model | null;
  readonly packagePreview: PackagePreview.Model | null;
  /** The list of a deck's cards, which takes the place of the card being studied. */
  readonly browser: Browser.Model | null;
  readonly editor: Editor.Model | null;
  readonly backup: Backup.Model;
}

export type Msg =
  | { readonly type: 'GotStored'; readonly stored: Stored }
  | { readonly type: 'GotHref'; readonly href: string }
  | { readonly type: 'CardFellDue' }
  | { readonly type: 'TypedName'; readonly name: string }
  | { readonly type: 'TypedDailyLimit'; readonly text: string }
  | { readonly type: 'SetElsewhere'; readonly settings: Settings }
  | { readonly type: 'AskedToWrite' }
  | { readonly type: 'ChangedElsewhere'; readonly changes: Changes }
  | { readonly type: 'Reread'; readonly changes: Changes }
  | { readonly type: 'ChoseDeck'; readonly deck: string }
  | { readonly type: 'ChoseOffer'; readonly address: string }
  | { readonly type: 'SavedImport'; readonly decks: readonly Deck[]; readonly count: number }
  | { readonly type: 'ClickedSaveCopy' }
  | Study.News
  | Request.News
  | Preview.News
  | Browser.News
  | Editor.News
  | Backup.News;

const shared = ({ library, flags }: Model) => ({ library, region: flags });

export const situationOf = ({ library, today, dailyLimit }: Model): Situation => ({
  library,
  today,
  dailyLimit: dailyLimit ?? Infinity,
});

const studyProps = (model: Model): Study.Props => ({
  ...situationOf(model),
  region: model.flags,
  learner: model.name,
  isFetching: model.linked?.problem === null,
  hasShortcuts: !(model.preview || model.packagePreview || model.browser || model.editor),
});

export const study = Embed.one('study', { ...Study, view: studyView }, { props: studyProps });
export const linked = Embed.one('linked', Request);
export const form = Embed.one('form', Form.program);
export const preview = Embed.one('preview', { ...Preview, view: previewView }, { props: shared });
export const packagePreview = Embed.one('packagePreview', PackagePreview, { props: shared });
export const browser = Embed.one('browser', Browser, { props: situationOf });
export const editor = Embed.one('editor', Editor, { props: shared });
export const backup = Embed.one('backup', { ...Backup, view: backupView }, { props: shared });

/** Whether reloading the page would throw away something that the learner has begun. */
export const isBusy = ({ preview, packagePreview, editor, form, backup }: Model): boolean =>
  Boolean(preview || packagePreview || editor || form.request?.problem === null) ||
  form.remark?.type === 'Saving' ||
  'fraction' in backup;
