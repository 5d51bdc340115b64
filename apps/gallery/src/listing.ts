// Highlighted code as data. The build writes it, and the page draws it as text.
import * as v from 'valibot';

const token = v.tuple([v.string(), v.nullable(v.string())]);

export const listingSchema = v.array(v.array(token));

/** Lines of tokens, each a text and its kind: `keyword`, `string`… or `null` for plain. */
export type Listing = v.InferOutput<typeof listingSchema>;

export const listingPath = (app: string, file: string): string => `sources/${app}/${file}.json`;

/** What the build knows and the page needs from the start. */
export interface Contents {
  /** The files of each app's `src`. */
  readonly files: Readonly<Record<string, readonly string[]>>;
  /** The program on the front page. */
  readonly kettle: Listing;
}
