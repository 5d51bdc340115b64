// The apps' Vite preset. Configs import it by path, since Node 20 cannot load a package of TypeScript.
import { defaultClientConditions, defaultServerConditions } from 'vite';
import type { ViteUserConfig } from 'vitest/config';
import teaCore from '../../../tea-core/src/vite/index.ts';
import { noDebugger, unlessDebugging } from './no-debugger.ts';
import { offline } from './offline.ts';
import { sampleApiPlugin } from './sample-api.ts';
import { sizeBudget } from './size-budget.ts';

export interface AppOptions {
  /** For `pnpm dev`. The preview server's port is 1,000 lower. */
  readonly port: number;
  /** The most gzipped JavaScript, in kB, that the app may load before its first draw. */
  readonly budget: number;
  /** The app's folder, `import.meta.dirname`, if it is to be installable and start with no network. */
  readonly offline?: string;
}

/** Makes `tea-core` resolve to its source, so that an edit there needs no build. */
const SOURCE = 'tea-core-source';

/** By default, a bundler takes RxJS's ES5 build, which is larger. */
const MODERN_RXJS = 'es2015';

/** For any package of the workspace that has unit tests. */
export const packageConfig = (): ViteUserConfig => ({
  resolve: { conditions: [SOURCE, MODERN_RXJS, ...defaultClientConditions] },
  ssr: { resolve: { conditions: [SOURCE, ...defaultServerConditions] } },
  test: { include: ['src/**/*.test.ts'], testTimeout: 60_000 },
});

export const appConfig = ({ port, budget, offline: folder }: AppOptions): ViteUserConfig => ({
  ...packageConfig(),
  // Relative addresses let a build stand under any path.
  base: './',
  appType: 'mpa',
  plugins: [
    sampleApiPlugin(),
    teaCore(),
    unlessDebugging(noDebugger()),
    unlessDebugging(sizeBudget(budget)),
    folder !== undefined && !process.env.VITEST && offline(folder),
  ],
  // The sample API answers its own preflight requests.
  server: { port, cors: false },
  preview: { port: port - 1000, cors: false },
  build: { modulePreload: { polyfill: false } },
});
