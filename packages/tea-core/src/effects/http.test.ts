import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import * as v from 'valibot';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { commander, eventualResultOf } from '../../test/probes.ts';
import { Cmd, Http, Task } from '../index.ts';

let server = createServer();
let url = '';

beforeEach(async () => {
  server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  url = `http://127.0.0.1:${server.address().port}/`;
});

afterEach(() => {
  server.closeAllConnections();
  server.close();
});

const schema = v.object({ results: v.array(v.object({ name: v.string() })) });

function exchange(answer, task = Http.get({ url, schema })) {
  server.on('request', (request, response) => answer(response, request));
  return eventualResultOf(task);
}

test('get decodes JSON, and accepts fields that the schema does not know', async () => {
  const result = await exchange((response) => response.end('{"results":[{"name":"Tée","x":1}]}'));
  expect(result).toEqual({ ok: true, value: { results: [{ name: 'Tée' }] } });
});

test('request sends any method, headers and JSON, and gives the status and headers', async () => {
  const { value } = await exchange(
    async (response, request) => {
      const { method, headers } = request;
      response.writeHead(201, { 'X-Id': '7' });
      response.end(`${method} ${headers['content-type']} ${headers.token} ${await text(request)}`);
    },
    Http.request({ url, method: 'PUT', headers: { token: 't' }, json: { a: 1 } }),
  );
  expect(value).toMatchObject({
    status: 201,
    headers: { 'x-id': '7' },
    body: 'PUT application/json t {"a":1}',
  });
});

test('bytes come untouched, and text is read in the charset that the server names', async () => {
  const { value } = await exchange(
    (response) =>
      response.writeHead(200, { 'content-type': 'text/plain; charset=latin1' }).end('é', 'latin1'),
    Task.all([Http.request({ url, as: 'bytes' }), Http.request({ url })]),
  );
  expect(value.map(({ body }) => body)).toEqual([Uint8Array.of(0xe9), 'é']);
});

test.each([
  ['UTF-8', 'ISO-8859-1', Buffer.from('"Pokémon"')],
  ['UTF-8', '"us-ascii"', Buffer.from('"Pokémon"')],
  ['UTF-8', 'Shift_JIS', Buffer.from('"Pokémon"')],
  ['UTF-8', 'UTF-16', Buffer.from('"Pokémon"')],
  ['UTF-8', 'nonsense', Buffer.from('"Pokémon"')],
  ['UTF-8 with a byte order mark', 'latin1', Buffer.from('\ufeff"Pokémon"')],
  ['Latin-1', 'ISO-8859-1', Buffer.from('"Pokémon"', 'latin1')],
  ['UTF-16', 'UTF-16', Buffer.from('"Pokémon"', 'utf16le')],
  ['UTF-16 with a byte order mark', 'utf-8', Buffer.from('\ufeff"Pokémon"', 'utf16le').swap16()],
])('JSON in %s that is labelled %s is read rightly', async (_, charset, bytes) => {
  const result = await exchange(
    (response) =>
      response.writeHead(200, { 'content-type': `text/json;charset=${charset}` }).end(bytes),
    Http.get({ url, schema: v.string() }),
  );
  expect(result.value).toBe('Pokémon');
});

test.each([
  [204, 'DELETE', v.undefined(), undefined],
  [205, 'POST', v.nullable(schema), null],
  [201, 'POST', v.optional(v.array(v.string()), []), []],
  [200, 'HEAD', v.unknown(), undefined],
])(
  'an empty %i to %s succeeds if the schema allows nothing',
  async (status, method, schema, body) => {
    const result = await exchange(
      (response) => response.writeHead(status).end(),
      Http.request({ url, method, schema }),
    );
    expect(result.value).toMatchObject({ status, body });
  },
);

test.each([
  ['head', 200, { value: { body: '', headers: { 'content-length': '5000' } } }],
  ['GET', 304, { error: { type: 'BadStatus', status: 304 } }],
  ['GET', 404, { error: { type: 'BadStatus', status: 404, body: '' } }],
])('maxBytes does not hide the answer to %s with status %i', async (method, status, expected) => {
  const result = await exchange(
    (response) => response.writeHead(status, { 'content-length': '5000' }).end('x'.repeat(5000)),
    Http.request({ url, method, maxBytes: 1000 }),
  );
  expect(result).toMatchObject(expected);
});

test('an error status carries its headers and body', async () => {
  const { error } = await exchange((response) =>
    response.writeHead(429, { 'Retry-After': '60' }).end('slow down'),
  );
  expect(error).toMatchObject({
    type: 'BadStatus',
    status: 429,
    headers: { 'retry-after': '60' },
    body: 'slow down',
  });
});

test.each([
  ['HTML', '<!doctype html><p>Sign in', 'NotJson', ''],
  ['nothing', '', 'NotJson', ''],
  ['a wrong shape', '{"results":[{"name":"a"},{"name":5}]}', 'WrongShape', 'results[1].name'],
  ['null', 'null', 'WrongShape', ''],
])('%s is a BadBody', async (_, body, reason, path) => {
  const { error } = await exchange((response) => response.end(body));
  expect(error).toMatchObject({ type: 'BadBody', reason, path });
});

test('an asynchronous schema is waited for', async () => {
  const checked = v.pipeAsync(
    v.number(),
    v.checkAsync(async (n) => n > 1, 'Too small'),
  );
  const result = await exchange(
    (response) => response.end('1'),
    Http.get({ url, schema: checked }),
  );
  expect(result.error.message).toBe('Too small');
});

test.each([
  ['before the reply', (response) => response.destroy()],
  ['in the body', (response) => response.write('{"results":', () => response.destroy())],
])('a connection cut %s is a NetworkError', async (_, answer) => {
  expect(await exchange(answer)).toEqual({ ok: false, error: { type: 'NetworkError' } });
});

test.each(['/relative', 'http://', 'file:///tea', 'http://user:secret@127.0.0.1/'])(
  '%s is a BadUrl',
  async (url) => {
    const { error } = await eventualResultOf(Http.get({ url, schema }));
    expect(error).toEqual({ type: 'BadUrl', url });
  },
);

test('a stalled body times out, and its connection is closed', async ({ onTestFinished }) => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const app = commander();
  const bodyBegan = new Promise((resolve) => app.listen(Http.progress('stalled', resolve)));
  app.start(Task.attempt(Http.get({ url, schema, timeout: 5000, tracker: 'stalled' }), (r) => r));
  const [, response] = await once(server, 'request');
  response.write('{"results":');
  await bodyBegan;
  vi.advanceTimersByTime(5000);
  expect(app.heard.at(-1)).toEqual({ ok: false, error: { type: 'Timeout' } });
  await once(response, 'close');
});

test.each([
  ['cancelling it', (app) => app.start(Cmd.cancel('get'))],
  ['stopping the program', (app) => app.stop()],
])('promises 4 and 7: %s aborts a request', async (_, end) => {
  const app = commander();
  app.start(Cmd.latest('get', Task.attempt(Http.get({ url, schema }), String)));
  const [, response] = await once(server, 'request');
  end(app);
  await once(response, 'close');
  expect([response.writableEnded, app.heard, app.errors]).toEqual([false, [], []]);
});

test.each([
  ['by its declared length', { 'content-length': '5000' }, 'x'],
  ['as it streams', {}, 'x'.repeat(2000)],
  ['as it unpacks', { 'content-encoding': 'gzip' }, gzipSync('x'.repeat(2000))],
])('a reply past maxBytes is refused before it ends: %s', async (_, headers, start) => {
  const { error } = await exchange(
    (response) => response.writeHead(200, headers).write(start),
    Http.request({ url, maxBytes: 1000 }),
  );
  expect(error).toMatchObject({ type: 'BadBody', reason: 'TooLarge' });
});

test('progress is reported part by part, before the result', async () => {
  const app = commander();
  const ended = new Promise((resolve) => {
    app.start(Task.ignore(Http.request({ url, tracker: 'file' }).map(resolve)));
  });
  const [, response] = await once(server, 'request');
  app.listen(
    Http.progress('other', () => 'not mine'),
    Http.progress('file', (progress) => {
      if (progress.received === 4) response.end('567890');
      return progress;
    }),
  );
  response.writeHead(200, { 'content-length': '10' }).write('1234');
  await ended;
  expect(app.heard).toEqual([
    { received: 4, total: 10 },
    { received: 10, total: 10 },
  ]);
});
