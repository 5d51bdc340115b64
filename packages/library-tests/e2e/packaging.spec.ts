import { cpSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@tea-core/tooling/playwright';
import { publint } from 'publint';
import { build, preview } from 'vite';
import { runIn, test, workspace } from './projects.ts';

const library = join(workspace, 'packages/tea-core');
const HEADLESS_OUTPUT = 'new globals: 0\n<button>Count 1</button>\n0\n1\n';

/** A user's project. What it would take from the registry, it links from the workspace. */
function createProject(folder, pnpm = {}) {
  const project = join(folder, 'project');
  const link = (name) => `link:${realpathSync(join(library, 'node_modules', name))}`;
  const { dependencies } = JSON.parse(readFileSync(join(library, 'package.json'), 'utf8'));
  const overrides = Object.fromEntries(Object.keys(dependencies).map((name) => [name, link(name)]));
  cpSync(new URL('fixtures/project', import.meta.url), project, { recursive: true });
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({
      type: 'module',
      dependencies: { rxjs: link('rxjs'), typescript: link('typescript') },
      pnpm: { overrides, ...pnpm },
    }),
  );
  return project;
}

function checkAndRun(project) {
  runIn(project, 'node', 'node_modules/typescript/bin/tsc');
  return runIn(project, 'node', 'out/headless.js');
}

test('the tarball is clean, and works in Node, a page and a worker', async ({ folder, page }) => {
  const tarball = join(folder, 'tea-core.tgz');
  runIn(library, 'pnpm', 'pack', '--config.ignore-scripts=true', '--out', tarball);
  const bytes = new Uint8Array(readFileSync(tarball));
  const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
  expect(messages).toEqual([]);

  const project = createProject(folder);
  runIn(project, 'pnpm', 'add', tarball);
  const files = readdirSync(join(project, 'node_modules/tea-core'), { recursive: true });
  expect(files.filter((file) => /^(src|dist).*(\.test|fixtures)/.test(file))).toEqual([]);
  expect(files.map((file) => basename(file))).toEqual(
    expect.arrayContaining(['LICENSE', 'README.md', 'run.js.map', 'run.d.ts.map', 'run.ts']),
  );
  expect(checkAndRun(project)).toBe(HEADLESS_OUTPUT);

  const config = { root: project, configFile: false, logLevel: 'warn' };
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  try {
    await page.goto(server.resolvedUrls.local[0]);
    await page.getByRole('button').click();
    await expect(page.getByRole('button')).toHaveText('Count 1');
    await expect(page).toHaveTitle('Worker running');
  } finally {
    await server.close();
  }
});

test('it installs from a local git URL', ({ folder }) => {
  const repository = join(folder, 'repository');
  cpSync(workspace, repository, {
    recursive: true,
    filter: (path) => !/^(node_modules|dist.*|\.git|\.turbo|test-results)$/.test(basename(path)),
  });
  const git = (...args) => runIn(repository, 'git', ...args);
  git('init');
  git('add', '.');
  git(
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.test',
    'commit',
    '--no-gpg-sign',
    '-m.',
  );

  const url = `git+${pathToFileURL(repository)}`;
  const resolved = `tea-core@${url}#${git('rev-parse', 'HEAD').trim()}&path:/packages/tea-core`;
  const project = createProject(folder, { onlyBuiltDependencies: [resolved] });
  runIn(project, 'pnpm', 'add', `${url}#path:/packages/tea-core`);
  expect(checkAndRun(project)).toBe(HEADLESS_OUTPUT);
});

test('importing every entry point, and using nothing, bundles to nothing', async ({ folder }) => {
  const entry = join(folder, 'entry.js');
  const paths = ['', 'html/', 'testing/', 'devtools/'].map((at) => `${library}/dist/${at}index.js`);
  const imports = paths.map((path, n) => `import * as unused${n} from ${JSON.stringify(path)};`);
  writeFileSync(entry, `${imports.join('\n')}\nconsole.log(1);`);
  const { output } = await build({
    root: folder,
    configFile: false,
    logLevel: 'warn',
    build: { write: false, rollupOptions: { input: entry } },
  });
  expect(output[0].code.trim()).toBe('console.log(1);');
});
