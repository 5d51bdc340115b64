// Between a parameter's texts in an address and its value in a route. Standard Schema cannot say
// what type a schema wants, so each reading of the texts is offered to it in turn.
import { decode, type Schema } from '../../core/schema.ts';

type Scalar = string | number | boolean;

/** What can be written in an address. A list is a repeated parameter, or the rest of a path. */
export type Value = Scalar | readonly Scalar[] | null | undefined;

export const toTexts = (value: Value): string[] => [value ?? []].flat().map(String);

export const isSame = (one: Value, other: Value): boolean =>
  JSON.stringify(one) === JSON.stringify(other);

function toScalar(text: string): Scalar {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(text) ? Number(text) : text;
}

function readingsOf(texts: readonly string[]): Value[] {
  const last = texts.at(-1);
  if (last === undefined) return [undefined, null, []];
  const single = [last, toScalar(last)];
  const list = [texts, texts.map(toScalar)];
  return texts.length === 1 ? [...single, ...list] : [...list, ...single];
}

/** The value that a schema finds in some texts, or `null` if it refuses them. */
export function fromTexts(
  texts: readonly string[],
  schema: Schema<Value>,
): { readonly value: Value } | null {
  const accepted = readingsOf(texts).flatMap((reading) => {
    const result = decode(schema, reading);
    return result.ok ? [{ reading, value: result.value }] : [];
  });
  // A schema with a fallback accepts every reading, so the best is one that it has kept.
  const kept = accepted.find(
    ({ reading, value }) => isSame(value, reading) || isSame(toTexts(value), texts),
  );
  return (texts.length > 0 && kept) || (accepted[0] ?? null);
}

const schemaOf = (accepts: (value: unknown) => value is Value): Schema<Value> => ({
  '~standard': {
    version: 1,
    vendor: 'tea-core',
    validate: (value) => (accepts(value) ? { value } : { issues: [] }),
  },
});

/** For a `:name` with no schema. */
export const anyText = /* @__PURE__ */ schemaOf((value) => typeof value === 'string');

/** For a `*name` with no schema. */
export const anyTexts = /* @__PURE__ */ schemaOf(Array.isArray);
