import { Cmd } from 'tea-core';
import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { read, tokensOf } from './pages.ts';

const { exports: entryPoints } = JSON.parse(read('packages/tea-core/package.json'));

const isNamespace = (value) => value?.[Symbol.toStringTag] === 'Module';

/** Such as `run` and `Cmd.latest`. */
async function exportsOf(entryPoint) {
  const module = await import(entryPoint.replace('.', 'tea-core'));
  return Object.entries(module).flatMap(([name, value]) =>
    isNamespace(value) ? Object.keys(value).map((member) => `${name}.${member}`) : [name],
  );
}

/** The name that each piece of inline code begins with. */
const namedIn = (page) =>
  tokensOf(read(page))
    .filter(({ type }) => type === 'codespan')
    .flatMap(({ text }) => /^[\w.$]+(?=$|[(<])/.exec(text) ?? []);

const ENTRY_POINTS = Object.keys(entryPoints).filter((path) => path !== './package.json');

test.each(ENTRY_POINTS)('every export of %s is in the reference', async (entryPoint) => {
  const named = namedIn(entryPoint === './devtools' ? 'docs/debugger.md' : 'docs/api.md');
  const exported = await exportsOf(entryPoint);
  expect(exported).not.toEqual([]);
  expect(exported.filter((name) => !named.includes(name))).toEqual([]);
});

test('every function of a module that the reference names exists', async () => {
  const exported = (await Promise.all(ENTRY_POINTS.map(exportsOf))).flat();
  const named = namedIn('docs/api.md').filter((name) => /^[A-Z]\w+\.[a-z]\w*$/.test(name));
  expect(named).toContain('Cmd.latest');
  expect(named.filter((name) => !exported.includes(name))).toEqual([]);
});

test('every member of a simulation is in testing.md', () => {
  const app = simulate({ init: () => [0, Cmd.none], update: () => [0, Cmd.none] });
  const named = namedIn('docs/testing.md');
  expect(Object.keys(app).filter((name) => !named.includes(name))).toEqual([]);
});
