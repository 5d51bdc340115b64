// What has gone wrong with storage, and is still worth telling.
import type { StorageError } from 'tea-core';

export type Subject = 'the stopwatch' | 'the clocks';

export interface Trouble {
  readonly subject: Subject;
  readonly error: StorageError;
}

export type Troubles = readonly Trouble[];

/** One of each kind is enough, where thousands of laps may be damaged in the same way. */
export const report = (troubles: Troubles, subject: Subject, error: StorageError): Troubles =>
  troubles.some((told) => told.subject === subject && told.error.type === error.type)
    ? troubles
    : [...troubles, { subject, error }];

/** Whether storage is behind what the page shows. Any other trouble is data that was kept aside. */
export const isUnsaved = ({ error }: Trouble): boolean =>
  error.type === 'Full' || error.type === 'Blocked';

export const hasUnsaved = (troubles: Troubles, subject: Subject): boolean =>
  troubles.some((trouble) => trouble.subject === subject && isUnsaved(trouble));

export const markSaved = (troubles: Troubles, subject: Subject): Troubles =>
  troubles.filter((trouble) => trouble.subject !== subject || !isUnsaved(trouble));
