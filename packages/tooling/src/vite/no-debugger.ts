import { normalizePath, type Plugin } from 'vite';

/** `vite build --mode debugger` builds an app with the debugger in it. */
const DEBUGGER_MODE = 'debugger';

/** Keeps a plugin to ordinary builds. */
export const unlessDebugging = (plugin: Plugin): Plugin => ({
  ...plugin,
  apply: (_, { command, mode }) => command === 'build' && mode !== DEBUGGER_MODE,
});

const DEVTOOLS = /\/tea-core\/(src|dist)\/devtools\//;

/** Fails a build that holds a part of the debugger, even in a chunk loaded on demand. */
export const noDebugger = (): Plugin => ({
  name: 'tea-core:no-debugger',
  generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      const found =
        chunk.type === 'chunk' && chunk.moduleIds.find((id) => DEVTOOLS.test(normalizePath(id)));
      if (!found) continue;
      this.error(
        `A production build must hold none of the debugger, but ${chunk.fileName} holds ${found}. Import mount from 'tea-core/html': the dev server adds the debugger by itself.`,
      );
    }
  },
});
