// Checked by tsc, never run. Each expected error is a mistake that must not compile.
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { Cache, Cmd, Http, type HttpError, type RemoteData, type Step } from '../../index.ts';

const fetch = (id: number) => Http.get({ url: `/teas/${id}`, schema: v.string() });
const tea = Cache.define({ name: 'tea', fetch, freshFor: 1000 });

expectTypeOf(Cache.get(Cache.empty, tea(7))).toEqualTypeOf<RemoteData<string, HttpError>>();
// @ts-expect-error: the argument is a number
tea('7');

const numbers = Cache.store({ key: 'teas', version: 1, schema: v.number() });
// @ts-expect-error: the store is for another type of value
Cache.define({ name: 'tea', fetch, freshFor: 1000, store: numbers });

interface Model {
  readonly cache: Cache;
  readonly id: number;
}
declare const model: Model;
const init = (): Step<Model, 'Loaded'> => [model, Cmd.none];
const update = (_msg: 'Loaded', current: Model): Step<Model, 'Loaded'> =>
  Cache.invalidate(current, tea);

Cache.program({ init, update }, { needs: ({ id }) => [id > 0 && tea(id)], onLoad: 'Loaded' });
// @ts-expect-error: update takes no such message
Cache.program({ init, update }, { needs: () => [], onLoad: 'Arrived' });
// @ts-expect-error: a kind of query is not a query
Cache.program({ init, update }, { needs: () => [tea] });
// @ts-expect-error: the new value is of another type
Cache.change(model, tea(7), (name) => name.length);
