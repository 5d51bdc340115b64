// Every load and save goes through `transact`, which makes it safe against other tabs' writes.
import { all, fail, fromObservable, succeed } from '../../core/task.ts';
import type { Task } from '../../core/task-value.ts';
import type { Area, Selection, Write } from './area.ts';
import { readAndReport, reporterOf, toError, writeAndReport } from './reports.ts';
import { leftInPlace, type Problem, type Refusal, type StorageError } from './store.ts';

export interface Outcome<A> {
  readonly value: A;
  /** The stored texts that could not be used, and where each is kept. */
  readonly problems: readonly Problem[];
}

export interface Plan<A> extends Outcome<A> {
  readonly writes: readonly Write[];
  /** A load writes only to move damaged text aside, so it succeeds even if that write fails. */
  readonly isLoad?: boolean;
}

/** A round is lost only when another writer wins it, so only a fault can reach this number. */
const MOST_ROUNDS = 1000;

/**
 * Reads some keys, asks `decide` what to write, and writes all of that or none. If another tab
 * changed one of those keys in between, it starts again from what that tab wrote.
 */
export function transact<A>(
  area: Area,
  selections: readonly Selection[],
  decide: (texts: ReadonlyMap<string, string | null>) => Plan<A>,
  round = 1,
): Task<Outcome<A>, Refusal> {
  const reads = selections.map((selection) =>
    fromObservable(
      { name: 'Storage.read', args: { area: area.name, ...selection } },
      (context) => readAndReport(area, selection, reporterOf(context)),
      toError,
    ),
  );

  return all(reads).andThen((found): Task<Outcome<A>, Refusal> => {
    const plan = decide(new Map(found.flat()));
    const { value, writes, problems } = plan;
    if (writes.length === 0) return succeed(plan);

    return fromObservable(
      {
        name: 'Storage.write',
        args: { area: area.name, writes, ...(problems.length > 0 && { problems }) },
      },
      (context) => writeAndReport(area, plan, reporterOf(context)),
      toError,
    )
      .map((written) => (written ? plan : null))
      .onError((error) =>
        plan.isLoad ? succeed({ value, problems: problems.map(leftInPlace) }) : fail(error),
      )
      .andThen((outcome): Task<Outcome<A>, Refusal> => {
        if (outcome) return succeed(outcome);
        return round < MOST_ROUNDS
          ? transact(area, selections, decide, round + 1)
          : fail({ type: 'Blocked' });
      });
  });
}

export const failOnProblem = <A>({ value, problems }: Outcome<A>): Task<A, StorageError> =>
  problems[0] ? fail(problems[0]) : succeed(value);
