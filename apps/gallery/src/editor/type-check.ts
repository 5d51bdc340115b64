// Type-checks one file against the library's real types. It runs in the worker.
import type TypeScript from '@typescript/typescript6';
import type { Mistake } from '../playground/code.ts';

/** All the files that a lesson can import, and their own imports. The build collects them. */
export interface Library {
  /** Text, by path. */
  readonly files: Readonly<Record<string, string>>;
  /** For each file, the path that each of its imports leads to. */
  readonly imports: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

export const LESSON = '/lesson.ts';

const MOST_MISTAKES = 20;
const LONGEST_MESSAGE = 600;

export const optionsFor = (ts: typeof TypeScript): TypeScript.CompilerOptions => ({
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  customConditions: ['tea-core-source'],
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  noImplicitReturns: true,
  allowImportingTsExtensions: true,
  noEmit: true,
});

/** TypeScript names a module such as `Cmd` by its whole path. */
const shortened = (message: string): string =>
  message.replace(/import\("\/[^"]*\//g, 'import("').slice(0, LONGEST_MESSAGE);

export function createChecker(
  ts: typeof TypeScript,
  { files, imports }: Library,
): (source: string) => Mistake[] {
  const parse = (path: string, text: string): TypeScript.SourceFile =>
    ts.createSourceFile(path, text, ts.ScriptTarget.ES2022);
  const parsed = new Map(Object.entries(files).map(([path, text]) => [path, parse(path, text)]));

  const host: TypeScript.CompilerHost = {
    getSourceFile: (path) => parsed.get(path),
    fileExists: (path) => parsed.has(path),
    readFile: (path) => files[path],
    writeFile: () => {},
    getDefaultLibFileName: () => '/lib/lib.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    resolveModuleNameLiterals: (names, importer) =>
      names.map(({ text }) => {
        const path = new Map(Object.entries(imports[importer] ?? {})).get(text);
        const extension = path?.match(/(\.d)?\.[cm]?ts$/)?.[0] ?? '.ts';
        return { resolvedModule: path ? { resolvedFileName: path, extension } : undefined };
      }),
  };

  return (source) => {
    const file = parse(LESSON, source);
    parsed.set(LESSON, file);
    const program = ts.createProgram([LESSON], optionsFor(ts), host);
    const syntax = program.getSyntacticDiagnostics(file);
    // One slip of syntax sets off many others, so only the first is worth reading.
    const found = syntax.length > 0 ? syntax.slice(0, 1) : program.getSemanticDiagnostics(file);

    return found.slice(0, MOST_MISTAKES).map(({ start = 0, length = 0, messageText }) => ({
      message: shortened(ts.flattenDiagnosticMessageText(messageText, '\n')),
      line: file.getLineAndCharacterOfPosition(start).line + 1,
      range: [start, start + length],
    }));
  };
}
