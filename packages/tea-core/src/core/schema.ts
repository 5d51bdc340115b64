import type { StandardSchemaV1 } from '@standard-schema/spec';
import { err, ok, type Result } from './result.ts';

/** A schema for `A` from any library that follows Standard Schema: valibot, zod, arktype… */
export type Schema<A> = StandardSchemaV1<unknown, A>;

/** The first way in which a value differs from its schema. */
export interface Mismatch {
  /** Where, such as `results[3].name`. Empty for the value as a whole. */
  readonly path: string;
  readonly message: string;
}

export function toResult<A>(outcome: StandardSchemaV1.Result<A>): Result<A, Mismatch> {
  if (!outcome.issues) return ok(outcome.value);
  const [issue] = outcome.issues;
  const path = Array.from(issue?.path ?? [], (segment, index) => {
    const key = typeof segment === 'object' ? segment.key : segment;
    return typeof key === 'number' ? `[${key}]` : `${index > 0 ? '.' : ''}${String(key)}`;
  });
  return err({ path: path.join(''), message: issue?.message ?? 'Invalid value' });
}

export function decode<A>(schema: Schema<A>, value: unknown): Result<A, Mismatch> {
  const outcome = schema['~standard'].validate(value);
  if (outcome instanceof Promise) {
    throw new TypeError('Ports and stores need a synchronous schema; this one is asynchronous.');
  }
  return toResult(outcome);
}

export const describeMismatch = ({ path, message }: Mismatch): string =>
  path ? `${path}: ${message}` : message;
