import type { Source } from '@tea-core/ui';
import type { HttpError, RemoteData, Result } from 'tea-core';
import type { Family } from './address.ts';
import type { Answer, Failure, Services } from './lookup.ts';

export interface Flags {
  readonly href: string;
  readonly source: Source;
  readonly services: { readonly real: Services; readonly sample: Services | null };
}

export interface Model extends Flags {
  readonly answer: RemoteData<Answer, Failure>;
  /** The request for the family that the answer is not in. */
  readonly other: RemoteData<string, HttpError>;
  /** What was last found in each family. No failure erases it. */
  readonly seen: Readonly<Partial<Record<Family, Sighting>>>;
  readonly copy: 'NotAsked' | 'Copied' | 'Refused';
}

interface Sighting {
  readonly address: string;
  readonly changedFrom: string | null;
}

export type Msg =
  | { readonly type: 'AskedForAddress' }
  | { readonly type: 'GotAnswer'; readonly result: Result<Answer, Failure> }
  | { readonly type: 'GotOther'; readonly result: Result<string, HttpError> }
  | { readonly type: 'ClickedCopy'; readonly address: string }
  | { readonly type: 'FinishedCopy'; readonly ok: boolean }
  | { readonly type: 'ChoseSource'; readonly source: Source };

/** The id of the "Get IP address" button. */
export const ASK_BUTTON = 'ask';
