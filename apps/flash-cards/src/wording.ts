import type { Explanation } from '@tea-core/ui';

/** How the learner reads dates. */
export interface Region {
  readonly locale: string;
  readonly timeZone: string;
}

export const number = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${number(count)} ${noun}${count === 1 ? '' : 's'}`;

export const dateAndTime = (moment: number, { locale, timeZone }: Region): string =>
  new Date(moment).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });

export const megabytes = (bytes: number): string => `${number(bytes / 1024 / 1024)} MB`;

export const fileSize = (bytes: number): string =>
  bytes < 1024 * 1024
    ? `${Math.ceil(bytes / 1024)} kB`
    : `${number(Math.round(bytes / 1024 / 1024))} MB`;

export const UNREADABLE: Explanation = {
  title: 'Could not open the file',
  text: 'It may have been moved or changed since you chose it. Choose it again.',
};

export const NO_ROOM_FOR_MEDIA: Explanation = {
  title: 'Could not store the pictures and sounds',
  text: 'This browser’s storage is full or blocked. Nothing has been changed. Remove a deck or free some space, and try again.',
};
