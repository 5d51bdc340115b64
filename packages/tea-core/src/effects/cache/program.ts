import { batch, none } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import type { Now, StepOf } from '../../core/program.ts';
import { follow, receive } from './requests.ts';
import type { AnyQuery, CacheMsg, HasCache } from './types.ts';

/** What a program asks of its cache. */
export interface Needs<Model, Msg> {
  /** The queries whose data the model calls for. `null` and `false` stand for none. */
  readonly needs: (model: Model) => readonly (AnyQuery | null | false)[];
  /** A message for `update`, each time that a query has been looked up, fetched or has failed. */
  readonly onLoad?: Msg;
}

interface SomeProgram {
  readonly init: (...given: never) => readonly unknown[];
  readonly update: (msg: never, model: never, context: never) => readonly [HasCache, ...unknown[]];
}

/** A child's step has its news as a third item. */
type AnyStep = readonly [HasCache, Cmd<unknown>, ...unknown[]];

interface AnyProgram {
  readonly init: (...given: unknown[]) => AnyStep;
  readonly update: (msg: unknown, model: HasCache, context: Now) => AnyStep;
}

const isCacheMsg = (msg: unknown): msg is CacheMsg =>
  ['Cache.checked', 'Cache.fetched'].includes(Object(msg).type);

/**
 * Keeps `model.cache` filled with what a program needs. After each step, a query that has come to be
 * needed is fetched, unless its value is fresh or a request for it is under way.
 *
 * @example Cache.program({ init, update, view }, { needs: (model) => [teaQuery(model.chosen)] })
 */
export function program<P extends SomeProgram>(
  inner: P,
  options: Needs<StepOf<NoInfer<P>>[0], Parameters<NoInfer<P>['update']>[0]>,
): P;
export function program(
  inner: AnyProgram,
  { needs, onLoad }: Needs<HasCache, unknown>,
): AnyProgram {
  function fetchNeeded(step: AnyStep): AnyStep {
    // The runtime reports an answer that is not a step.
    if (!step?.[1]) return step;
    const [model, cmd, ...news] = step;
    const queries = needs(model).flatMap((query) => query || []);
    const [cache, requests] = follow(model.cache, queries);
    if (cache === model.cache) return step;
    return [{ ...model, cache }, batch<unknown>([cmd, requests]), ...news];
  }

  function handle(msg: unknown, model: HasCache, context: Now): AnyStep {
    if (!isCacheMsg(msg)) return inner.update(msg, model, context);
    const received = { ...model, cache: receive(msg, model.cache) };
    return onLoad === undefined ? [received, none] : inner.update(onLoad, received, context);
  }

  return {
    ...inner,
    init: (...given) => fetchNeeded(inner.init(...given)),
    update: (msg, model, context) => fetchNeeded(handle(msg, model, context)),
  };
}
