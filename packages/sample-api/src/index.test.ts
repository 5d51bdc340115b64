import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { SAMPLE_API_PATH, sampleApi } from './index.ts';

const middleware = sampleApi();
const server = createServer((request, response) =>
  middleware(request, response, () => response.end('passed on')),
);
let base = '';

const get = (path, options = {}) => fetch(`${base}${path}`, options);
const read = async (path) => (await get(path)).json();
const names = (items) => items.map(({ name }) => name);

const POKEAPI = '/pokeapi/api/v2';
const TEAPOT = '/github/users/sample-teapot';

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  base = `http://127.0.0.1:${server.address().port}${SAMPLE_API_PATH}`;
  await read(`${POKEAPI}/pokemon`);
}, 60_000);

afterAll(() => {
  server.closeAllConnections();
  server.close();
});

test('other paths are passed on, and unknown addresses and writes are refused', async () => {
  expect(await (await get('-docs')).text()).toBe('passed on');
  expect((await get('/nowhere')).status).toBe(404);
  expect((await get(TEAPOT, { method: 'POST' })).status).toBe(405);
});

describe('PokéAPI', () => {
  test('the list is paged, with links that can be followed', async () => {
    const first = await read(`${POKEAPI}/pokemon`);
    const second = await (await fetch(first.next)).json();

    expect(first).toMatchObject({ count: 1032, previous: null });
    expect(second.results[0]).toEqual({ name: 'spearow', url: `${base}${POKEAPI}/pokemon/21/` });
    expect(second.previous).toBe(`${base}${POKEAPI}/pokemon?offset=0&limit=20`);
    expect((await read(`${POKEAPI}/pokemon?limit=100000`)).next).toBeNull();
  });

  test.each([
    [29, 'nidoran-f'],
    [83, 'farfetchd'],
    [122, 'mr-mime'],
    [386, 'deoxys-normal'],
    [669, 'flabebe'],
    [772, 'type-null'],
    [10034, 'charizard-mega-x'],
  ])('%i is %s', async (id, name) => {
    expect(await read(`${POKEAPI}/pokemon/${id}/`)).toMatchObject({ id, name });
    expect(await read(`${POKEAPI}/pokemon/${name}`)).toMatchObject({ id, name });
  });

  test('details have types, stats and weight, and no height', async () => {
    const pikachu = await read(`${POKEAPI}/pokemon/25`);

    expect(pikachu).toMatchObject({ weight: 60, types: [{ type: { name: 'electric' } }] });
    expect(pikachu.stats.map((stat) => stat.base_stat)).toEqual([35, 55, 40, 50, 50, 90]);
    expect(pikachu).not.toHaveProperty('height');
  });

  test.each([
    ['deoxys', 404],
    ['1026', 404],
    ['mr.mime', 400],
    ['%E0%A4', 400],
  ])('%s is a plain-text %i', async (name, status) => {
    const response = await get(`${POKEAPI}/pokemon/${name}`);

    expect(response.status).toBe(status);
    expect(response.headers.get('content-type')).toContain('text/plain');
  });

  test('a type has its members and damage relations', async () => {
    const { pokemon, damage_relations: damage } = await read(`${POKEAPI}/type/ground`);

    expect(pokemon[0].pokemon.name).toBe('sandshrew');
    expect(names(damage.double_damage_from)).toEqual(['water', 'grass', 'ice']);
    expect(names(damage.half_damage_to)).toEqual(['bug', 'grass']);
    expect(names(damage.no_damage_to)).toEqual(['flying']);
  });

  test('pictures are drawn, broken or absent', async () => {
    const sprites = async (id) => (await read(`${POKEAPI}/pokemon/${id}`)).sprites;
    const drawn = await fetch((await sprites(1)).other['official-artwork'].front_default);

    expect(drawn.headers.get('content-type')).toBe('image/svg+xml');
    expect(await drawn.text()).not.toBe(await (await get('/sprites/pokemon/2.png')).text());
    expect((await fetch((await sprites(10008)).front_default)).status).toBe(404);
    expect((await sprites(10264)).front_default).toBeNull();
  });
});

describe('GitHub', () => {
  test.each([
    ['SAMPLE-Teapot', { login: 'sample-teapot', public_repos: 230 }],
    ['sample-nulls', { name: null, blog: null, bio: null }],
    ['sample-bare-blog', { blog: 'saucer.example/notes' }],
    ['sample-script-blog', { blog: 'javascript:alert(1)' }],
    ['sample-markup', { bio: expect.stringContaining('<img') }],
    ['old--', { blog: '' }],
    ['sample_underscore', { type: 'User' }],
    ['sample-kettle[bot]', { type: 'Bot' }],
    ['sample-org', { type: 'Organization' }],
    ['sample-empty', { public_repos: 0 }],
  ])('%s has a profile and an avatar', async (login, expected) => {
    const user = await read(`/github/users/${encodeURIComponent(login)}`);

    expect(user).toMatchObject(expected);
    expect(await (await fetch(user.avatar_url)).text()).toContain('<svg');
  });

  test('Link leads through every repository once, and is absent on a single page', async () => {
    const pages = [];
    let next = `${base}${TEAPOT}/repos?per_page=500`;

    while (next) {
      const response = await fetch(next);
      pages.push(names(await response.json()));
      next = /<([^>]+)>; rel="next"/.exec(response.headers.get('link'))?.[1];
    }

    expect(pages.map((page) => page.length)).toEqual([100, 100, 30]);
    expect(pages.flat()).toEqual([...new Set(pages.flat())].toSorted());
    expect((await get('/github/users/old--/repos')).headers.has('link')).toBe(false);
  });

  test.each(['created', 'updated', 'pushed'])(
    'sort=%s runs newest first unless asked',
    async (sort) => {
      const dates = async (extra) =>
        (await read(`/github/users/sample-org/repos?per_page=100&sort=${sort}${extra}`)).map(
          (repository) => repository[`${sort}_at`] ?? '',
        );
      const ascending = await dates('&direction=asc');

      expect(ascending).toEqual(ascending.toSorted());
      expect(await dates('')).toEqual(ascending.toReversed());
    },
  );

  test('a matching ETag gets a 304 that still counts', async () => {
    const headers = { 'if-none-match': (await get(TEAPOT)).headers.get('etag') };
    const response = await get(TEAPOT, { headers });

    expect(response.status).toBe(304);
    expect(response.headers.get('x-ratelimit-used')).toBe('1');
    expect((await get('/github/users/old--', { headers })).status).toBe(200);
  });

  test('not found and the two rate limits differ', async () => {
    const primary = await get('/github/users/sample-rate-limited');
    const secondary = await get('/github/users/sample-retry-after/repos');

    expect(await read('/github/users/nobody')).toMatchObject({ message: 'Not Found' });
    expect([primary.status, secondary.status]).toEqual([403, 429]);
    expect(primary.headers.get('x-ratelimit-remaining')).toBe('0');
    expect(primary.headers.get('x-ratelimit-reset') * 1000).toBeGreaterThan(Date.now());
    expect(secondary.headers.get('retry-after')).toBe('60');
  });

  test('CORS exposes the headers and does not allow Cache-Control', async () => {
    const { headers } = await get(TEAPOT);
    const preflight = await get(`${TEAPOT}?fault=500`, { method: 'OPTIONS' });

    expect(headers.get('access-control-allow-origin')).toBe('*');
    expect(headers.get('access-control-expose-headers')).toContain('ETag, Link, Retry-After');
    expect(preflight.status).toBe(204);
    expect(preflight.headers.get('access-control-allow-headers')).not.toMatch(/cache-control/i);
  });
});

test.each([
  ['/jsonip/', '203.0.113.42'],
  ['/ipify?format=json', '203.0.113.42'],
  ['/ipify6/?format=json', '2001:db8::42'],
  ['/ipify64?format=json', '2001:db8::42'],
])('%s answers %s', async (path, ip) => {
  expect(await read(path)).toMatchObject({ ip });
});

describe('faults', () => {
  test.each([404, 429, 500])(
    '%i can be asked for in every way, and disturbs no other request',
    async (status) => {
      const responses = await Promise.all([
        get(`/ipify?fault=${status}`),
        get(TEAPOT, { headers: { 'x-sample-fault': String(status) } }),
        get(`/fault/${status}`),
        get(`/fault/${status}${POKEAPI}/pokemon`),
        get(TEAPOT),
      ]);

      expect(responses.map((response) => response.status)).toEqual([
        status,
        status,
        status,
        status,
        200,
      ]);
    },
  );

  test('a 200 can hold the wrong thing, or nothing', async () => {
    expect(await (await get('/jsonip/?fault=sign-in-page')).text()).toContain('<h1>Sign in');
    expect(await read('/jsonip/?fault=wrong-shape')).toEqual({ unexpected: true });
    expect(await read(`${TEAPOT}/repos?fault=empty`)).toEqual([]);
    expect(await read(`${POKEAPI}/pokemon?fault=empty`)).toMatchObject({ count: 0, results: [] });
  });

  test.each([
    ['/ipify?fault=gremlins', 'no-answer, stalled-body'],
    ['/fault', 'no-answer, stalled-body'],
    ['/fault/slow?delay=30001', '0 to 30000'],
    ['/fault/slow?delay=-1', '0 to 30000'],
  ])('%s is refused', async (path, advice) => {
    const response = await get(path);

    expect(response.status).toBe(400);
    expect(await response.text()).toContain(advice);
  });

  test('slow gives the usual answer after its delay', async () => {
    const timers = vi.spyOn(globalThis, 'setTimeout');

    expect(await (await get('/ipify?fault=slow&delay=17')).text()).toBe('203.0.113.42');
    expect(timers).toHaveBeenCalledWith(expect.any(Function), 17);
    timers.mockRestore();
  });

  test('cut fails in the body', async () => {
    const response = await get(`${TEAPOT}?fault=cut`);

    await expect(response.text()).rejects.toThrow('terminated');
  });

  test.each([
    ['no-answer', false],
    ['slow?delay=30000', false],
    ['stalled-body', true],
  ])('%s is held until the client leaves', async (fault, headersSent) => {
    const client = new AbortController();
    const arrival = once(server, 'request');
    const outcome = get(`/fault/${fault}`, { signal: client.signal })
      .then((response) => response.text())
      .catch((error) => error.name);
    const [, held] = await arrival;

    await read('/jsonip/');
    expect(held).toMatchObject({ headersSent, writableEnded: false, destroyed: false });

    client.abort();
    await once(held, 'close');
    expect(await outcome).toBe('AbortError');
  });
});
