// Checked by tsc, never run. Each expected error is a mistake that must not compile.
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { Router } from '../../index.ts';

const router = Router.define({
  Home: '/',
  File: '/users/:login/*path',
  Tea: { pattern: '/teas/:id', params: { id: v.number(), page: v.optional(v.number(), 1) } },
});

expectTypeOf<Router.RouteOf<typeof router>>().toEqualTypeOf<
  | { readonly type: 'Home' }
  | { readonly type: 'File'; readonly login: string; readonly path: readonly string[] }
  | { readonly type: 'Tea'; readonly id: number; readonly page: number }
  | Router.NotFound
>();

router.href({ type: 'Tea', id: 7 });
// @ts-expect-error: there is no such route
router.href({ type: 'Coffee' });
// @ts-expect-error: a required parameter is missing
router.href({ type: 'Tea' });
// @ts-expect-error: the parameter is a number
router.push({ type: 'Tea', id: '7' });
// @ts-expect-error: a date cannot be written in an address
Router.define({ Day: { pattern: '/:day', params: { day: v.date() } } });

const lenient = Router.define({ All: '#/', Done: '#/done' }, { otherwise: { type: 'All' } });
expectTypeOf<Router.RouteOf<typeof lenient>['type']>().toEqualTypeOf<'All' | 'Done'>();
// @ts-expect-error: there is no such route
Router.define({ All: '#/' }, { otherwise: { type: 'None' } });
