// The recipe in effects.md, as it is printed there, against a real server.
import { once } from 'node:events';
import { join } from 'node:path';
import { filter, firstValueFrom } from 'rxjs';
import { run } from 'tea-core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { read } from './pages.ts';
import { samplesOf, write } from './samples.ts';

const folder = write('websocket', new Map(samplesOf(read('docs/effects.md'))));
const { chat } = await import(join(folder, 'src/chat.ts'));

let server: WebSocketServer;
let sockets = [];
let apps = [];
let faults = [];

/** Node 20 has no WebSocket. As in a browser, an error that nobody listens for is not thrown. */
class BrowserSocket extends WebSocket {
  constructor(url) {
    super(url);
    this.on('error', () => {});
    sockets.push(this);
  }
}

beforeEach(async () => {
  [sockets, apps, faults] = [[], [], []];
  server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  vi.stubGlobal('WebSocket', BrowserSocket);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});

afterEach(() => {
  for (const app of apps) app.stop();
  for (const client of server.clients) client.terminate();
  server.close();
  vi.useRealTimers();
  vi.unstubAllGlobals();
  expect(faults).toEqual([]);
});

const until = (app, holds) => firstValueFrom(app.model$.pipe(filter(holds)));

function start() {
  const url = `ws://127.0.0.1:${server.address().port}`;
  const app = run(chat, { flags: { url }, onError: (error) => faults.push(error) });
  apps.push(app);
  return app;
}

/** Waits for the connection that is being made, and gives the server's end of it. */
async function accept(app) {
  const [peer] = await once(server, 'connection');
  await until(app, ({ status }) => status === 'Online');
  return peer;
}

async function drop(app, peer) {
  peer.terminate();
  await until(app, ({ status }) => status === 'Connecting');
}

async function say(app, peer, text) {
  app.dispatch({ type: 'Said', text });
  const [data] = await once(peer, 'message');
  return JSON.parse(data);
}

test('messages go both ways, on one connection', async () => {
  const app = start();
  const peer = await accept(app);
  expect(await say(app, peer, 'Tea?')).toEqual({ text: 'Tea?' });

  peer.send('{"text":"Please"}');
  await until(app, ({ lines }) => lines.length > 0);
  expect([app.model.lines, sockets.length]).toEqual([['Please'], 1]);
});

test('a bad message is reported, and the next is read', async () => {
  const app = start();
  const peer = await accept(app);
  for (const data of ['<html>', '{"text":5}', new Uint8Array([1]), '{"text":"Good"}']) {
    peer.send(data);
  }
  await until(app, ({ lines }) => lines.length === 4);
  expect(app.model.lines).toEqual(['(unreadable)', '(unreadable)', '(unreadable)', 'Good']);
});

test('a dropped connection is made again after a second, and a send in between fails', async () => {
  const app = start();
  await drop(app, await accept(app));
  app.dispatch({ type: 'Said', text: 'Anyone?' });
  vi.advanceTimersByTime(999);
  expect(sockets).toHaveLength(1);

  vi.advanceTimersByTime(1);
  app.dispatch({ type: 'Said', text: 'Too early' });
  expect(await say(app, await accept(app), 'Back')).toEqual({ text: 'Back' });
  expect(app.model.lines).toEqual(['(not sent)', '(not sent)']);
});

test('a refused connection is tried again', async () => {
  server.options.verifyClient = () => false;
  const app = start();
  await new Promise((closed) => sockets[0].on('close', closed));

  server.options.verifyClient = () => true;
  vi.advanceTimersByTime(1000);
  expect(await say(app, await accept(app), 'In')).toEqual({ text: 'In' });
});

test.each([
  ['dropping the Sub', (app) => app.dispatch({ type: 'Left' })],
  ['stopping the program', (app) => app.stop()],
])('%s closes the socket for good', async (_, leave) => {
  const app = start();
  const peer = await accept(app);
  leave(app);
  await Promise.all([once(peer, 'close'), once(sockets[0], 'close')]);
  vi.advanceTimersByTime(60_000);
  expect(sockets).toHaveLength(1);
});

test('leaving during the wait ends the reconnecting', async () => {
  const app = start();
  await drop(app, await accept(app));
  app.dispatch({ type: 'Left' });
  vi.advanceTimersByTime(60_000);
  expect(sockets).toHaveLength(1);
});

test('each program sends on its own socket', async () => {
  await accept(start());
  const second = start();
  expect(await say(second, await accept(second), 'Mine')).toEqual({ text: 'Mine' });
});
