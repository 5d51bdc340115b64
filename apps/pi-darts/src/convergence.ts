// What a number of darts says about π, and how far to trust it.

/** The estimate as it stood after some number of darts. */
export interface Sample {
  readonly darts: number;
  readonly estimate: number;
}

/** The circle covers π/4 of the square. */
export const estimatePi = (hits: number, darts: number): number => (4 * hits) / darts;

/** A dart scores 4 with chance π/4 and else 0, so its variance is π(4 − π). */
export const standardError = (darts: number): number =>
  Math.sqrt((Math.PI * (4 - Math.PI)) / darts);

/** After this many darts, 95% of all runs are within this distance of π. */
export const margin = (darts: number): number => 1.96 * standardError(darts);

/** Each sample is about 1.5% later than the last: evenly spread on a log axis, and few. */
export const nextSampleAfter = (darts: number): number => darts + 1 + Math.floor(darts / 64);
