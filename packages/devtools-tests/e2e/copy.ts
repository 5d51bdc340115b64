import { cp, mkdir, mkdtemp, readFile, rm, symlink, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { test as base } from '@tea-core/tooling/playwright';

export interface Copy {
  readonly root: string;
  /** Saves a file with one piece of its text replaced. */
  edit(file: string, from: string, to: string): Promise<void>;
}

const PACKAGE = resolve(import.meta.dirname, '..');
const LIBRARY = resolve(PACKAGE, '../tea-core');

/** Adds a copy of the app, with a tea-core of its own, that a test is free to edit. */
export const test = base.extend<{ readonly copy: Copy }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  copy: async ({}, use) => {
    await mkdir(join(PACKAGE, 'copies'), { recursive: true });
    const root = await mkdtemp(join(PACKAGE, 'copies', 'app-'));
    const library = join(root, 'tea-core');
    const copyTo = (from: string, to: string, names: string[]) =>
      Promise.all(
        names.map((name) =>
          cp(join(from, name), join(to, name), {
            recursive: true,
            filter: (path) => !/\.test(-d)?\.ts$/.test(path),
          }),
        ),
      );
    await copyTo(PACKAGE, root, ['src', 'index.html', 'package.json']);
    await copyTo(LIBRARY, library, ['src', 'package.json']);
    await mkdir(join(root, 'node_modules'));
    await symlink(library, join(root, 'node_modules/tea-core'), 'junction');
    await symlink(join(LIBRARY, 'node_modules'), join(library, 'node_modules'), 'junction');
    await writeFile(
      join(root, 'vite.config.ts'),
      "export { default } from '../../vite.config.ts';",
    );

    await use({
      root,
      async edit(file, from, to) {
        const text = await readFile(join(root, file), 'utf8');
        if (!text.includes(from)) throw new Error(`${file} does not hold ${from}.`);
        await writeFile(join(root, file), text.replace(from, to));
      },
    });
    await rm(root, { recursive: true });
  },
});
