// Checked by `tsc`, against the types that GitHub publishes for its API.
import type { operations } from '@octokit/openapi-types';
import type * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import type { Repository, User } from './account.ts';

type ReplyTo<Name extends 'users/get-by-username' | 'repos/list-for-user'> =
  operations[Name]['responses'][200]['content']['application/json'];

/** A 64-bit id is typed as perhaps a bigint, which `JSON.parse` never gives. */
type Parsed<Reply> = { [Field in keyof Reply]: Exclude<Reply[Field], bigint> };

type SentUser = ReplyTo<'users/get-by-username'>;
type SentRepository = Parsed<ReplyTo<'repos/list-for-user'>[number]>;

// Whatever GitHub may send, with any field null or absent that can be, is accepted.
expectTypeOf<SentUser>().toExtend<v.InferInput<typeof User>>();
expectTypeOf<SentRepository>().toExtend<v.InferInput<typeof Repository>>();

// An optional field with a misspelt name would pass the above, and always be empty.
expectTypeOf<Exclude<keyof User, keyof SentUser>>().toBeNever();
expectTypeOf<Exclude<keyof Repository, keyof SentRepository>>().toBeNever();
