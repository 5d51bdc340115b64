// Numbers are written in the language of the page, whatever the browser's own.
const GROUPED = new Intl.NumberFormat('en');
const SHORT = new Intl.NumberFormat('en', { notation: 'compact' });
const SPOKEN = new Intl.NumberFormat('en', { notation: 'compact', compactDisplay: 'long' });
const TWO_FIGURES = new Intl.NumberFormat('en', { maximumSignificantDigits: 2 });

/** 1,234,567 */
export const exactly = (count: number): string => GROUPED.format(count);

/** 1.2M */
export const briefly = (count: number): string => SHORT.format(count);

/** 1,200, or 1.2 million */
export const roughly = (value: number): string =>
  (value < 1e6 ? TWO_FIGURES : SPOKEN).format(value);
