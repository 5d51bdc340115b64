import { expect, test } from 'vitest';
import { EXHIBITS } from '../src/catalogue.ts';
import { createChecker } from '../src/editor/type-check.ts';
import { lessonOf } from './files.ts';
import { collectLibrary, loadTypeScript } from './types.ts';

const check = createChecker(loadTypeScript(), collectLibrary());

test.each(EXHIBITS)('the page’s checker finds nothing wrong with $name', ({ name }) => {
  expect(check(lessonOf(name).source)).toEqual([]);
});

test.each([
  ["import { Cmd } from 'tea-core';\nCmd.non;", "Did you mean 'none'?"],
  ["import { p } from 'tea-core/html';\np({ hraf: '' });", 'hraf'],
  ["import { of } from 'rxjs';\nof(1).subscribe((text: string) => text);", 'No overload'],
  ["import * as v from 'valibot';\nv.parse(v.number(), 1).length;", "'length' does not exist"],
  ["\nimport { x } from 'constructor';", "Cannot find module 'constructor'"],
])('it knows the types in %j', (source, words) => {
  expect(check(source).at(-1)).toMatchObject({ line: 2, message: expect.stringContaining(words) });
});
