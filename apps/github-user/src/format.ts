/** How the user writes dates and numbers. It comes in as a flag, which keeps the view pure. */
export interface Region {
  readonly locale: string;
  readonly timeZone: string;
}

export const formatNumber = (number: number, { locale }: Region): string =>
  number.toLocaleString(locale);

export const formatDate = (timestamp: string, { locale, timeZone }: Region): string =>
  new Date(timestamp).toLocaleDateString(locale, { dateStyle: 'medium', timeZone });

export const formatTime = (epochMs: number, { locale, timeZone }: Region): string =>
  new Date(epochMs).toLocaleTimeString(locale, { timeStyle: 'short', timeZone });

export const formatMoment = (epochMs: number, { locale, timeZone }: Region): string =>
  new Date(epochMs).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
