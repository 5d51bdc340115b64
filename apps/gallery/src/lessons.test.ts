// The rules that every app's src/lesson.ts keeps.
import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EXHIBITS } from './catalogue.ts';

const ALLOWED = /^(tea-core|rxjs|valibot)(\/|$)/;

test.each(EXHIBITS)('the lesson of $name is one short file, with a test', ({ name, lesson }) => {
  const source = readFileSync(`../${name}/src/lesson.ts`, 'utf8');
  const lines = source.trimEnd().split('\n');
  const imports = [...source.matchAll(/\b(?:from|import) ?\(?'([^']+)'/g)].map(([, from]) => from);

  expect(lines[0]).toBe(`// ${lesson}`);
  expect(lines.length).toBeLessThanOrEqual(120);
  expect(lines.filter((line) => line.length > 100)).toEqual([]);
  expect(imports).toContain('tea-core');
  expect(imports.filter((from) => !ALLOWED.test(from))).toEqual([]);
  expect(existsSync(`../${name}/src/lesson.test.ts`)).toBe(true);
});
