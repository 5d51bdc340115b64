// Lets an app be installed, and start with no network. Its name, description and icon are those of
// its index.html. The page's half of this is `startOffline`, in @tea-core/ui.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import { unlessDebugging } from './no-debugger.ts';

/** A build with a larger file fails, since it could not start offline. */
const LARGEST_FILE = 8 * 2 ** 20;

/** The light theme's `--page`, for the screen that a phone shows while the app starts. */
const PAGE_COLOUR = '#f9f6f2';

/** Android and iOS cut their own shapes from an icon, so theirs is filled out to the corners. */
const ICONS = [
  { src: 'icon-192.png', size: 192, purpose: 'any' },
  { src: 'icon-512.png', size: 512, purpose: 'any' },
  { src: 'icon-full.png', size: 512, purpose: 'maskable' },
] as const;

interface Identity {
  readonly name: string;
  readonly description: string;
  readonly svg: string;
  readonly colour: string;
}

export async function offline(root: string): Promise<Plugin[]> {
  const identity = readIdentity(join(root, 'index.html'));
  // Only these apps pay for loading it.
  const { VitePWA } = await import('vite-plugin-pwa');
  const pwa = VitePWA({
    strategies: 'injectManifest',
    srcDir: fileURLToPath(new URL('../service-worker', import.meta.url)),
    filename: 'sw.ts',
    injectRegister: false,
    includeManifestIcons: false,
    integration: {
      configureCustomSWViteBuild(config) {
        config.logLevel = 'warn';
      },
    },
    injectManifest: {
      rollupFormat: 'iife',
      globPatterns: ['**/*'],
      globIgnores: ['**/*.map', 'manifest.webmanifest'],
      maximumFileSizeToCacheInBytes: LARGEST_FILE,
    },
    manifest: {
      name: identity.name,
      short_name: identity.name,
      description: identity.description,
      theme_color: identity.colour,
      background_color: PAGE_COLOUR,
      icons: ICONS.map(({ src, size, purpose }) => ({
        src,
        sizes: `${size}x${size}`,
        type: 'image/png',
        purpose,
      })),
    },
  });
  return [icons(identity), ...pwa.filter(({ apply }) => apply !== 'serve')].map(unlessDebugging);
}

function readIdentity(path: string): Identity {
  const html = readFileSync(path, 'utf8');
  function find(what: string, pattern: RegExp, text = html): string {
    const found = pattern.exec(text)?.[1];
    if (!found) throw new Error(`To be installed, an app needs ${what} in ${path}.`);
    return found;
  }
  const svg = decodeURIComponent(
    find('an SVG icon as a data: address', /rel="icon"\s+href="data:image\/svg\+xml,([^"]+)"/),
  );
  return {
    name: find('a title', /<title>([^<]+)</),
    description: find('a description', /name="description"\s+content="([^"]+)"/),
    svg,
    colour: find('an icon that begins with a background colour', /fill='(#\w+)'/, svg),
  };
}

const withMargin = (svg: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">
    <g transform="translate(10 10) scale(0.8)">${svg}</g>
  </svg>`;

const icons = ({ svg, colour }: Identity): Plugin => ({
  name: 'tea-core:icons',
  transformIndexHtml: () => [
    { tag: 'link', attrs: { rel: 'apple-touch-icon', href: './icon-full.png' }, injectTo: 'head' },
  ],
  async generateBundle() {
    const { Resvg, initWasm } = await import('@resvg/resvg-wasm');
    const wasm = createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
    // The gallery builds several apps in one process, and only the first call is allowed.
    await initWasm(readFileSync(wasm)).catch((error: Error) => {
      if (!error.message.includes('Already initialized')) throw error;
    });
    for (const { src, size, purpose } of ICONS) {
      const picture = new Resvg(purpose === 'maskable' ? withMargin(svg) : svg, {
        fitTo: { mode: 'width', value: size },
        ...(purpose === 'maskable' && { background: colour }),
      });
      this.emitFile({ type: 'asset', fileName: src, source: picture.render().asPng() });
    }
  },
});
