import { resolve } from 'node:path';
import { normalizePath, type Plugin } from 'vite';

/** `vite build --mode debugger` builds an app with the debugger in it. */
const DEBUGGER_MODE = 'debugger';

const STAND_IN = 'virtual:tea-core-debugger';
const RESOLVED = `\0${STAND_IN}`;

/** `tea-core/html` with the debugger's `mount`, which main.ts first tells about itself. */
const STAND_IN_CODE = `
import { mount as mountWithDebugger } from 'tea-core/devtools';
export * from 'tea-core/html';

let settings;
export function configure(given) {
  settings = given;
}
export function mount(program, options) {
  const open = new URLSearchParams(location.search).get('debugger') === 'open';
  return mountWithDebugger(program, { ...settings, open, ...options });
}
`;

/** Under the dev server and in debugger mode, gives src/main.ts the debugger's `mount` unasked. */
export function debuggerPlugin(): Plugin {
  let main = '';
  let isServing = false;
  const isMain = (id: string | undefined): boolean => id?.split('?')[0] === main;

  return {
    name: 'tea-core:debugger',
    enforce: 'pre',
    apply: (_, { command, mode }) =>
      command === 'build' ? mode === DEBUGGER_MODE : !process.env.VITEST,
    configResolved({ root, command }) {
      main = normalizePath(resolve(root, 'src/main.ts'));
      isServing = command === 'serve';
    },
    resolveId(source, importer, options) {
      // The search for dependencies to bundle must see the real module, and all behind it.
      if (Reflect.get(options, 'scan')) return null;
      if (source === STAND_IN || (source === 'tea-core/html' && isMain(importer))) return RESOLVED;
      return importer === RESOLVED ? this.resolve(source, main) : null;
    },
    load: (id) => (id === RESOLVED ? STAND_IN_CODE : null),
    transform(code, id) {
      if (!isMain(id)) return null;
      const settings = `{ hot: import.meta.hot, testImport: ${JSON.stringify(programImport(code))} }`;
      const preamble = [
        `import { configure as __configureDebugger } from '${STAND_IN}';`,
        `__configureDebugger(${settings});`,
        isServing ? 'import.meta.hot.accept();' : '',
      ];
      // All on the first line, so that the line numbers stay true.
      return { code: preamble.join('') + code, map: null };
    },
  };
}

/** The name of the program that main.ts mounts, and the module that it takes it from. */
function programImport(code: string): { name: string; from: string } | undefined {
  const name = /\bmount\(\s*(\w+)/.exec(code)?.[1];
  const imports = code.matchAll(/import\s*\{([^}]*)\}\s*from\s*['"]([^'"]+)['"]/g);
  for (const [, names = '', from = ''] of imports) {
    if (name && names.split(',').some((one) => one.trim() === name)) return { name, from };
  }
  return undefined;
}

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
