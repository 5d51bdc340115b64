import fc from 'fast-check';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { a, div } from '../../html/index.ts';
import { Cmd, Router, Sub } from '../../index.ts';
import { simulate } from '../../testing/index.ts';

const at = (address) => new URL(address, 'https://example.test/my shop/').href;

const definitions = (start) => ({
  Home: `${start}/`,
  NewTea: `${start}/teas/new`,
  Tea: {
    pattern: `${start}/teas/:name?kind=:sort#:part`,
    params: { sort: v.optional(v.string()), part: v.optional(v.string(), '') },
  },
  Order: {
    pattern: `${start}/orders/:id`,
    params: { id: v.number(), gift: v.optional(v.boolean(), false) },
  },
  Search: {
    pattern: `${start}/search`,
    params: {
      words: v.optional(v.string(), ''),
      tags: v.array(v.string()),
      sizes: v.array(v.number()),
      page: v.nullable(v.number()),
    },
  },
  File: `${start}/files/*path`,
});

describe('building and then parsing gives the same route', () => {
  const awkward = ['', '.', '..', '~', '~new', 'new', '7', 'true', 'a/b', '%41', '?#&=+ ', '\\'];
  const text = fc.oneof(fc.constantFrom(...awkward), fc.string({ unit: 'binary' }));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const route = (type, fields = {}) =>
    fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
  const routes = fc.oneof(
    route('Home'),
    route('NewTea'),
    route('Tea', { name: text, sort: fc.option(text, { nil: undefined }), part: text }),
    route('Order', { id: number, gift: fc.boolean() }),
    route('Search', {
      words: text,
      tags: fc.array(text),
      sizes: fc.array(number),
      page: fc.option(number),
    }),
    route('File', { path: fc.array(text) }),
  );

  const roundTrip = (router, given) =>
    fc.assert(
      fc.property(given, (route) => {
        expect(router.parse(at(router.href(route)))).toEqual(route);
      }),
      { seed: 5, numRuns: 500 },
    );

  test('by path', () => roundTrip(Router.define(definitions('')), routes));
  test('under a base', () =>
    roundTrip(Router.define(definitions(''), { base: '/my shop' }), routes));
  test('by hash', () => roundTrip(Router.define(definitions('#')), routes));
  test('by query', () =>
    roundTrip(
      Router.define({ App: '?app=:name', Help: '?page=help', Front: '?' }),
      fc.oneof(route('App', { name: text }), route('Help'), route('Front')),
    ));
});

describe('an address', () => {
  const router = Router.define(definitions(''));

  test.each([
    [{ type: 'Home' }, '/'],
    [{ type: 'Tea', name: 'Earl Grey', sort: 'black' }, '/teas/Earl%20Grey?kind=black'],
    [{ type: 'Tea', name: 'new' }, '/teas/~new'],
    [{ type: 'Order', id: 7, gift: false }, '/orders/7'],
    [{ type: 'Search', tags: ['a', 'b'], sizes: [], page: null }, '/search?tags=a&tags=b'],
    [{ type: 'File', path: ['', 'other.test'] }, '/files/~/other.test'],
  ])('for %j is %s', (route, href) => expect(router.href(route)).toBe(href));

  test.each(['/orders/seven', '/orders/7?gift=maybe', '/orders', '/teas/a/b', '/coffee'])(
    '%s is not found',
    (address) => {
      expect(router.parse(at(address))).toEqual({ type: 'NotFound', href: at(address) });
    },
  );

  test('may have a trailing slash, a stray % and parameters of other programs', () => {
    expect(router.parse(at('/teas/100%/?utm=x'))).toMatchObject({ type: 'Tea', name: '100%' });
  });

  test('keeps the parameters that are not the router’s, when asked to', () => {
    const here = at('/search?words=old&debug=1');
    expect(router.href({ type: 'Order', id: 7 }, here)).toBe('/orders/7?debug=1');
    expect(router.href({ type: 'Search', words: 'new', page: 2 }, here)).toBe(
      '/search?words=new&debug=1&page=2',
    );
  });

  test('that fits nothing has the route in `otherwise`, with its defaults', () => {
    const List = { pattern: '#/list', params: { page: v.optional(v.number(), 1) } };
    const lenient = Router.define({ List }, { otherwise: { type: 'List' } });
    expect(lenient.parse(at('#/nowhere'))).toEqual({ type: 'List', page: 1 });
  });

  test('gives a schema with a fallback the reading that it accepts', () => {
    const lenient = Router.define({ List: { params: { page: v.fallback(v.number(), 1) } } });
    const pages = ['?page=3', '?page=x', '?'].map((query) => lenient.parse(at(query)).page);
    expect(pages).toEqual([3, 1, 1]);
  });
});

test.each([
  [{ Tea: 'teas' }, /must begin with/],
  [{ File: '/*path/edit' }, /only the last segment/],
  [{ Tea: '/teas/:type' }, /parameter named "type"/],
])('the definition %j is refused', (routes, message) => {
  expect(() => Router.define(routes)).toThrow(message);
});

test('redirects that go round in a circle are an error', () => {
  const router = Router.define({}, { redirects: { '/a': '/b', '/b': '/a' } });
  expect(() => router.parse(at('/a'))).toThrow(/circle/);
});

describe.each(['', '#'])('a program with patterns that begin with "%s/"', (start) => {
  const router = Router.define(definitions(start), {
    redirects: { [`${start}/order/:id`]: `${start}/orders/:id` },
  });
  const program = {
    init: () => [null, Cmd.none],
    update: (msg, route) => (msg.go ? [route, router.push(msg.go)] : [msg, Cmd.none]),
    subscriptions: () => Sub.batch([router.changes((route) => route), router.links]),
    view: () => div({}, [a({ href: router.href({ type: 'NewTea' }) }, ['New'])]),
  };

  test('follows its links, and adds no step for the address that it is at', () => {
    const app = simulate(program);
    app.click('New');
    app.click('New');
    app.send({ go: { type: 'NewTea' } });
    expect(app.model).toEqual({ type: 'NewTea' });
    app.back();
    expect(app.model).toEqual({ type: 'Home' });
    app.expectIdle();
  });

  test('hears only the target of a redirect, which takes the old address’s place', () => {
    const app = simulate(program);
    app.visit(`${start}/order/7?gift=true`);
    expect(app.url).toBe(at(`/${start}/orders/7?gift=true`.replace('//', '/')));
    app.back();
    expect(app.messages.map(({ type }) => type)).toEqual(['Home', 'Order', 'Home']);
  });
});
