// The messages between a lesson's page and its sandboxed frame.
import type { GeolocationError, Position, Result } from 'tea-core';
import * as v from 'valibot';

/** What a lesson may import. */
export const IMPORTABLE = ['tea-core', 'tea-core/html', 'rxjs', 'valibot'] as const;

export type Reading = Result<Position, GeolocationError>;

export interface Run {
  readonly type: 'Run';
  readonly run: number;
  readonly script: string;
  readonly flags: unknown;
  readonly hue: number;
  readonly sampleApi: string | null;
}

export type ToFrame = Run | { readonly type: 'Position'; readonly reading: Reading };

export const LONGEST_MESSAGE = 600;

export const fromFrameSchema = v.variant('type', [
  v.object({ type: v.literal('Ready') }),
  /** The script has been run and has come to an end, whether well or by a throw. */
  v.object({ type: v.literal('Started'), run: v.number() }),
  v.object({
    type: v.literal('Threw'),
    run: v.number(),
    message: v.pipe(v.string(), v.maxLength(LONGEST_MESSAGE)),
    line: v.nullable(v.pipe(v.number(), v.integer(), v.minValue(1))),
  }),
  v.object({ type: v.literal('WantsPosition'), isWanted: v.boolean() }),
]);

export type FromFrame = v.InferOutput<typeof fromFrameSchema>;
