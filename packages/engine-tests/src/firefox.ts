import { type KeyInput, launch } from 'puppeteer-core';
import { findPrograms } from './browsers.mjs';
import type { Driver } from './driver.ts';

/** Starts Firefox, with all that is not for 127.0.0.1 sent to a proxy on that address. */
export async function startFirefox(proxyPort: number): Promise<Driver> {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findPrograms().firefox,
    headless: true,
    timeout: 90_000,
    defaultViewport: { width: 1280, height: 720 },
    env: { ...process.env, TZ: 'UTC' },
    extraPrefsFirefox: {
      'network.proxy.type': 1,
      'network.proxy.http': '127.0.0.1',
      'network.proxy.http_port': proxyPort,
      'network.proxy.ssl': '127.0.0.1',
      'network.proxy.ssl_port': proxyPort,
      'network.proxy.no_proxies_on': '127.0.0.1',
      'network.proxy.allow_hijacking_localhost': true,
      'network.proxy.allow_bypass': false,
      'network.proxy.failover_direct': false,
      'network.dns.disabled': true,
      'network.connectivity-service.enabled': false,
      'network.trr.mode': 5,
      'permissions.default.geo': 2,
    },
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);

  return {
    goto: async (url) => void (await page.goto(url)),
    reload: async () => void (await page.reload()),
    evaluate: async (expression) => String(await page.evaluate(expression)),
    click: (x, y, count) => page.mouse.click(x, y, { count }),
    async press(chords) {
      // Puppeteer throws for a name that is not a key's.
      for (const chord of chords as readonly KeyInput[][]) {
        const keys = chord.map((key) => (key === 'Space' ? ' ' : key));
        for (const key of keys) await page.keyboard.down(key);
        for (const key of keys.toReversed()) await page.keyboard.up(key);
      }
    },
    close: () => browser.close(),
  };
}
