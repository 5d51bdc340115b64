import { copyFileSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@tea-core/tooling/playwright';
import { scaffold } from '../../../scripts/lib/scaffold.mjs';
import { runIn, test, workspace } from './projects.ts';

test('a new app type-checks and builds in the workspace, on a port of its own', ({ folder }) => {
  const link = (from, to) => symlinkSync(join(workspace, from), join(folder, to), 'junction');
  mkdirSync(join(folder, 'apps'));
  link('packages', 'packages');
  link('node_modules', 'node_modules');
  link('apps/stopwatch', 'apps/stopwatch');
  copyFileSync(join(workspace, 'tsconfig.base.json'), join(folder, 'tsconfig.base.json'));

  expect(scaffold(folder, 'todo-list')).toEqual({ port: 5173 });
  // In place of an install: this app has the dependencies that a new one asks for.
  link('apps/stopwatch/node_modules', 'apps/todo-list/node_modules');
  const tool = (path, ...args) =>
    runIn(join(folder, 'apps/todo-list'), 'node', join(workspace, 'node_modules', path), ...args);
  tool('typescript/bin/tsc');
  expect(tool('vite/bin/vite.js', 'build')).toContain('of a budget of');
});

test('a bad or taken name is refused, and nothing is written', ({ folder }) => {
  mkdirSync(join(folder, 'apps/taken'), { recursive: true });
  for (const name of ['', '../up', 'Upper', 'two words', '-flag', 'x'.repeat(41)]) {
    expect(() => scaffold(folder, name)).toThrow('cannot name an app');
  }
  expect(() => scaffold(folder, 'taken')).toThrow('apps/taken exists.');
  expect(readdirSync(folder, { recursive: true })).toEqual(['apps', join('apps', 'taken')]);
});
