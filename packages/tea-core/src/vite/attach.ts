// Rewrites a module that starts a program, so that it starts it under the debugger.

export interface Attachment {
  /** The main module may start its program from anywhere, such as inside a callback. */
  readonly isMain: boolean;
  readonly acceptsUpdates: boolean;
  /** Options for the debugger. */
  readonly settings: object;
}

const NAMED_IMPORT = /^(\s*import\s*\{)([^}]*)(\}\s*from\s*['"]tea-core\/html['"])/gm;
const STARTER = /(?<=^|,)(\s*)(mount|hydrate)(?:\s+as\s+(\w+))?(?=\s*(?:,|$))/g;
const WHOLE_IMPORT = /^(\s*import\s*\*\s*as\s+)(\w+)(\s+from\s*['"]tea-core\/html['"])/gm;

/**
 * Gives the new code, or `null` if the module starts no program. After a save the module is run
 * again, so one that only exports a function that starts a program is left alone.
 */
export function attachDebugger(code: string, attachment: Attachment): string | null {
  if (!code.includes('tea-core/html')) return null;
  const definitions: string[] = [];
  const callees: string[] = [];

  const renamed = code
    .replace(NAMED_IMPORT, (_, before: string, names: string, after: string) => {
      const others = names.replace(STARTER, (_found, space: string, name: string, local = name) => {
        definitions.push(`const ${local} = __debug(__devtools.${name});`);
        callees.push(local);
        return `${space}${name} as __${local}`;
      });
      return before + others + after;
    })
    .replace(WHOLE_IMPORT, (_, before: string, local: string, after: string) => {
      const starters = 'mount: __debug(__devtools.mount), hydrate: __debug(__devtools.hydrate)';
      definitions.push(`const ${local} = { ...__${local}, ${starters} };`);
      callees.push(`${local}\\.(?:mount|hydrate)`);
      return `${before}__${local}${after}`;
    });
  if (callees.length === 0) return null;

  const call = `\\b(?:${callees.join('|')})(?:<[^(]*>)?\\(\\s*(\\w*)`;
  // A statement that is not indented is taken to run when the module does.
  const lead = attachment.isMain
    ? ''
    : '^(?:(?:export\\s+)?(?:const|let|var)\\s[^=\\n]+=\\s*|[\\w.]+\\()?';
  const programName = new RegExp(lead + call, 'm').exec(code)?.[1];
  if (programName === undefined) return null;

  const settings = JSON.stringify({
    ...attachment.settings,
    testImport: importOf(programName, code),
  });
  const asked = "new URLSearchParams(location.search).get('debugger') === 'open' && { open: true }";
  const preamble = [
    "import * as __devtools from 'tea-core/devtools';",
    `const __settings = { ...${settings}, ...(${asked}), hot: import.meta.hot };`,
    'const __debug = (start) => (program, options) => start(program, { ...__settings, ...options });',
    ...definitions,
    attachment.acceptsUpdates ? 'import.meta.hot?.accept();' : '',
  ];
  // All on the first line, so that the line numbers stay true.
  return preamble.join('') + renamed;
}

/** The export that a name stands for, and the module that has it. */
function importOf(local: string, code: string): { name: string; from: string } | undefined {
  const imports = code.matchAll(
    /import\s*(\w+)?\s*,?\s*(?:\{([^}]*)\})?\s*from\s*['"]([^'"]+)['"]/g,
  );
  for (const [, defaultName, names = '', from = ''] of imports) {
    if (defaultName === local) return { name: 'default', from };
    for (const specifier of names.split(',')) {
      const [name, alias = name] = specifier.trim().split(/\s+as\s+/);
      if (name && alias === local) return { name, from };
    }
  }
  return undefined;
}
