// The page's address says whom to show and from where, so it can be shared and Back works.
import { Router } from 'tea-core';
import * as v from 'valibot';

export const router = Router.define(
  {
    Lookup: {
      params: {
        /** As it stands in the address, and so not yet known to be a username. */
        user: v.optional(v.string(), ''),
        source: v.fallback(v.optional(v.picklist(['real', 'sample']), 'real'), 'real'),
      },
    },
  },
  { otherwise: { type: 'Lookup' } },
);

export type Route = Router.RouteOf<typeof router>;
