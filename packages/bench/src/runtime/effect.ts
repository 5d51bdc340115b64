import { Effect } from 'effect';

export function steps(count: number): number {
  const from = (n: number): Effect.Effect<number> =>
    n === count ? Effect.succeed(n) : Effect.flatMap(Effect.succeed(n + 1), from);
  return Effect.runSync(from(0));
}
