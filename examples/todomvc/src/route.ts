import { Router } from 'tea-core';

export const router = Router.define(
  { All: '#/', Active: '#/active', Completed: '#/completed' },
  { otherwise: { type: 'All' }, keepScroll: true },
);

export type Route = Router.RouteOf<typeof router>;
