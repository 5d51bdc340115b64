// Highlighted code as data. The build writes it, and the page draws it as text.
import * as v from 'valibot';

const token = v.tuple([v.string(), v.nullable(v.string())]);

export const listingSchema = v.array(v.array(token));

/** Lines of tokens, each a text and its kind: `keyword`, `string`… or `null` for plain. */
export type Listing = v.InferOutput<typeof listingSchema>;
