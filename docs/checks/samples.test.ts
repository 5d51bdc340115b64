import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MANUAL, read } from './pages.ts';
import { excerptsOf, filesOf, isTest, stagesOf, typeCheck, write } from './samples.ts';

const files = filesOf(MANUAL);
const folder = write('manual', files);

test('every sample type-checks', () => {
  expect(files.get('README.md/1/src/sample-1.ts')).toContain('mount(');
  expect(typeCheck(folder)).toEqual({ status: 0, output: '' });
});

// Importing a test file inside a suite makes its tests part of that suite.
describe.each([...files.keys()].filter(isTest))('%s', async (path) => {
  await import(join(folder, path));
});

test('a mistake fails the check: in a list, across files, or in a file that is later replaced', () => {
  const block = (code, indent = '') => `\`\`\`ts\n${code}\n\`\`\`\n`.replace(/^/gm, indent);
  const page = [
    block('// src/cups.ts\nexport const cups = 2;'),
    block("// src/main.ts\nimport { cups } from './cups.ts';\ncups.toUpperCase();"),
    block("// src/main.ts\nimport { cups } from './cups.ts';\ncups.toFixed();"),
    '- In a list:\n',
    block("import { Time } from 'tea-core';\nTime.sleep('long');", '  '),
  ].join('\n');

  const { status, output } = typeCheck(write('mistakes', stagesOf(page)));
  expect(status).not.toBe(0);
  expect(output.trim().split('\n')).toEqual([
    expect.stringMatching(/^1\/src\/main\.ts\(3,.*'toUpperCase' does not exist/),
    expect.stringMatching(
      /^2\/src\/sample-4\.ts\(2,.*not assignable to parameter of type 'number'/,
    ),
  ]);
});

test('every excerpt stands in the file that it names', () => {
  const words = (code) => code.replace(/\s+/g, ' ').trim();
  const excerpts = MANUAL.flatMap((page) => excerptsOf(read(page)));
  expect(excerpts).not.toEqual([]);
  expect(excerpts.filter(({ path, code }) => !words(read(path)).includes(words(code)))).toEqual([]);
});
