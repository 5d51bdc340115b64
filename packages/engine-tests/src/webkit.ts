// WebKitGTK's MiniBrowser, on a virtual screen, by the W3C WebDriver protocol.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from '@playwright/test';
import { findPrograms } from './browsers.mjs';
import type { Driver } from './driver.ts';
import { listen } from './servers.ts';

/** WebDriver's codes for the keys that are not characters. */
const KEYS: Readonly<Record<string, string>> = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
};

/** Starts WebKit, with all that is not for 127.0.0.1 sent to a proxy on that address. */
export async function startWebKit(proxyPort: number): Promise<Driver> {
  const { webKitDriver = 'WebKitWebDriver', miniBrowser, xvfb = 'Xvfb' } = findPrograms();

  // Xvfb picks a free display, and prints its number when it is ready.
  const screen = start(xvfb, [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    '1280x900x24',
  ]);
  const [display] = await once(screen.stdout ?? screen, 'data');
  const port = await freePort();
  const server = start(webKitDriver, [`--port=${port}`, '--host=127.0.0.1'], {
    DISPLAY: `:${String(display).trim()}`,
    GDK_BACKEND: 'x11',
    TZ: 'UTC',
    NO_AT_BRIDGE: '1',
    // With no graphics card, compositing only makes each frame slower.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  });

  async function request(method: string, path: string, body?: unknown): Promise<unknown> {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${path}: ${value.error}. ${value.message}`);
    return value;
  }

  await expect(() => request('GET', '/status')).toPass({ timeout: 60_000, intervals: [50] });
  const proxy = `127.0.0.1:${proxyPort}`;
  const session = await request('POST', '/session', {
    capabilities: {
      alwaysMatch: {
        'webkitgtk:browserOptions': { binary: miniBrowser, args: ['--automation'] },
        proxy: { proxyType: 'manual', httpProxy: proxy, sslProxy: proxy, noProxy: ['127.0.0.1'] },
        timeouts: { script: 90_000 },
      },
    },
  });
  const sessionPath = `/session/${Object(session).sessionId}`;
  const command = (name: string, body: object): Promise<unknown> =>
    request('POST', `${sessionPath}/${name}`, body);

  async function perform(type: 'pointer' | 'key', actions: readonly object[]): Promise<void> {
    await command('actions', { actions: [{ type, id: type, actions }] });
  }

  return {
    goto: async (url) => void (await command('url', { url })),
    reload: async () => void (await command('refresh', {})),
    evaluate: async (expression) =>
      String(
        await command('execute/async', { script: `(${expression}).then(arguments[0])`, args: [] }),
      ),
    click(x, y, count) {
      const click = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
      const clicks = Array.from({ length: count }, () => click).flat();
      return perform('pointer', [{ type: 'pointerMove', x, y, duration: 0 }, ...clicks]);
    },
    press: (chords) =>
      perform(
        'key',
        chords.flatMap((chord) => {
          const values = chord.map((key) => KEYS[key] ?? key);
          return [
            ...values.map((value) => ({ type: 'keyDown', value })),
            ...values.toReversed().map((value) => ({ type: 'keyUp', value })),
          ];
        }),
      ),
    async close() {
      try {
        await request('DELETE', sessionPath);
      } finally {
        server.kill();
        screen.kill();
      }
    },
  };
}

/** Starts a program that does not outlive this process. */
function start(path: string, args: readonly string[], env = {}): ChildProcess {
  const child = spawn(path, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  child.stdout?.resume();
  process.once('exit', () => child.kill());
  return child;
}

/** WebKitWebDriver cannot choose a port by itself. */
async function freePort(): Promise<number> {
  const server = createServer();
  const port = await listen(server);
  await once(server.close(), 'close');
  return port;
}
