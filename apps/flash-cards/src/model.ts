// The parent's model: what all its children share, and a field for each of them.
import { Embed } from 'tea-core';
import * as Backup from './backup/backup.ts';
import { view as backupView } from './backup/view.ts';
import type { Deck } from './deck.ts';
import type { Flags } from './flags.ts';
import * as Form from './importing/form.ts';
import * as Preview from './importing/preview.ts';
import { view as previewView } from './importing/preview-view.ts';
import * as Request from './importing/request.ts';
import type { Changes, Library } from './library.ts';
import type { Stored } from './storage.ts';
import * as Study from './study/study.ts';
import { view as studyView } from './study/view.ts';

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
  readonly asOf: number;
  readonly study: Study.Model;
  /** A deck that a link or the list asked for. It does not get in the way of one being imported. */
  readonly linked: Request.Model | null;
  readonly form: Form.Model;
  readonly preview: Preview.Model | null;
  readonly backup: Backup.Model;
}

export type Msg =
  | { readonly type: 'GotStored'; readonly stored: Stored }
  | { readonly type: 'GotHref'; readonly href: string }
  | { readonly type: 'CardFellDue' }
  | { readonly type: 'TypedName'; readonly name: string }
  | { readonly type: 'RenamedElsewhere'; readonly name: string }
  | { readonly type: 'ChangedElsewhere'; readonly changes: Changes }
  | { readonly type: 'ChoseDeck'; readonly deck: string }
  | { readonly type: 'ChoseOffer'; readonly address: string }
  | { readonly type: 'SavedImport'; readonly deck: Deck; readonly count: number }
  | { readonly type: 'ClickedSaveCopy' }
  | Study.News
  | Request.News
  | Preview.News
  | Backup.News;

const shared = ({ library, flags }: Model) => ({ library, region: flags });

const studyProps = (model: Model): Study.Props => ({
  ...shared(model),
  asOf: model.asOf,
  learner: model.name,
  isFetching: model.linked?.problem === null,
  hasShortcuts: model.preview === null,
});

export const study = Embed.one('study', { ...Study, view: studyView }, { props: studyProps });
export const linked = Embed.one('linked', Request);
export const form = Embed.one('form', Form.program);
export const preview = Embed.one('preview', { ...Preview, view: previewView }, { props: shared });
export const backup = Embed.one('backup', { ...Backup, view: backupView }, { props: shared });
