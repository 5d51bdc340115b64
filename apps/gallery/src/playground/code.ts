// A lesson's code, and what can be wrong with it.
import * as v from 'valibot';
import { listingSchema } from '../listing.ts';

export const lessonSchema = v.object({
  source: v.string(),
  listing: listingSchema,
  /** The source as the frame runs it. The build compiles it, so reading needs no compiler. */
  script: v.string(),
});

export type Lesson = v.InferOutput<typeof lessonSchema>;

export interface Mistake {
  readonly message: string;
  /** From 1, or `null` for a mistake that is on no one line. */
  readonly line: number | null;
  /** Where it starts and ends in the source, if that is known. */
  readonly range?: readonly [from: number, to: number];
}

/** The most source that is run or shared, in bytes of UTF-8. A lesson has about 4,000. */
export const LARGEST_SOURCE = 50_000;

export const TOO_LARGE = 'The code is over the limit of 50 kB.';

export const isTooLarge = (source: string): boolean =>
  source.length > LARGEST_SOURCE || new TextEncoder().encode(source).length > LARGEST_SOURCE;
