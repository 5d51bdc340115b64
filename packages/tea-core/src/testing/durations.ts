/** That many seconds, in milliseconds. */
export const seconds = (count: number): number => count * 1000;

/** That many minutes, in milliseconds. */
export const minutes = (count: number): number => seconds(count * 60);

/** That many hours, in milliseconds. */
export const hours = (count: number): number => minutes(count * 60);
