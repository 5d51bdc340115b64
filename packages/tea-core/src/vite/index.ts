import { attachDebugger } from './attach.ts';

export interface PluginOptions {
  /** Starts with the debugger open, as `?debugger=open` in the address does. */
  readonly open?: boolean;
  /** The most messages that the debugger keeps. By default 100,000. */
  readonly historyLimit?: number;
  /** Whether models are frozen, so that a mutation throws where it happens. By default they are. */
  readonly freeze?: boolean;
}

/** The parts of a Vite plugin that this one has. They are spelled out to fit any version of Vite. */
export interface VitePlugin {
  readonly name: string;
  readonly enforce: 'pre';
  apply(config: unknown, environment: { command: string; mode: string }): boolean;
  config(): { optimizeDeps: { include: string[] } };
  configResolved(config: { root: string; command: string }): void;
  transform(
    code: string,
    id: string,
    options?: { ssr?: boolean },
  ): { code: string; map: null } | null;
}

/** `vite build --mode debugger` builds an app with the debugger in it. */
const DEBUGGER_MODE = 'debugger';

/**
 * The Vite plugin. In development it adds the debugger, keeps the model when you save a file, and
 * shows errors on the page. It adds nothing to a build or to tests.
 *
 * @example export default defineConfig({ plugins: [teaCore()] });
 */
export default function teaCore(options: PluginOptions = {}): VitePlugin {
  let root = '';
  let isServing = false;

  return {
    name: 'tea-core',
    enforce: 'pre',
    apply: (_, { command, mode }) =>
      command === 'build' ? mode === DEBUGGER_MODE : !Object(globalThis).process?.env.VITEST,

    // Vite bundles installed packages ahead of time. If it came upon the debugger only later, it
    // would reload the page.
    config: () => ({
      optimizeDeps: {
        include: import.meta.url.includes('/node_modules/') ? ['tea-core/devtools'] : [],
      },
    }),

    configResolved(config) {
      root = config.root;
      isServing = config.command === 'serve';
    },

    transform(code, id, { ssr = false } = {}) {
      const path = id.startsWith(root) ? id.slice(root.length) : id;
      if (ssr || path.includes('/node_modules/') || !/\.m?[jt]sx?$/.test(path)) return null;
      const attached = attachDebugger(code, {
        isMain: /^\/src\/main\.\w+$/.test(path),
        acceptsUpdates: isServing,
        settings: { freeze: isServing, showErrors: true, ...options },
      });
      // No line has moved, so the source map needs no change.
      return attached === null ? null : { code: attached, map: null };
    },
  };
}
