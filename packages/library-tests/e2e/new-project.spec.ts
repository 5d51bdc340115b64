import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@tea-core/tooling/playwright';
import { createServer, type ViteDevServer } from 'vite';
import { runIn, test, workspace } from './projects.ts';

const library = join(workspace, 'packages/tea-core');

/** Runs `tea-core new` from the packed library. What npm would download is linked from here. */
function createProject(folder) {
  runIn(library, 'pnpm', 'pack', '--config.ignore-scripts=true', '--out', join(folder, 'it.tgz'));
  runIn(folder, 'tar', '-xzf', 'it.tgz');
  runIn(folder, 'node', 'package/bin/tea-core.mjs', 'new', 'Tea_Café');

  const project = join(folder, 'Tea_Café');
  const read = (at) => JSON.parse(readFileSync(join(at, 'package.json'), 'utf8'));
  const manifest = read(project);
  const links = (at, names) =>
    names.map((name) => [name, `link:${realpathSync(join(at, 'node_modules', name))}`]);
  const overrides = Object.fromEntries([
    ...links(library, ['rxjs', ...Object.keys(read(library).dependencies)]),
    ...links(workspace, Object.keys(manifest.devDependencies)),
  ]);
  writeFileSync(
    join(project, 'package.json'),
    JSON.stringify({ ...manifest, pnpm: { overrides } }),
  );
  runIn(project, 'pnpm', 'install');
  return project;
}

test('a new project passes its tests, builds, and keeps its model across saves', async ({
  folder,
  page,
  problems,
}) => {
  const project = createProject(folder);
  expect(runIn(project, 'npm', 'test')).toMatch(/Tests.*2 passed/);
  runIn(project, 'npm', 'run', 'build');
  const assets = join(project, 'dist/assets');
  const built = readdirSync(assets)
    .map((file) => readFileSync(join(assets, file), 'utf8'))
    .join();
  expect(built).toContain('Add one');
  expect(built).not.toContain('tea-debugger');

  let server: ViteDevServer | undefined;
  async function open() {
    // A file watcher may drop a change or report it twice, so `save` tells the server itself.
    const options = { host: '127.0.0.1', port: 0, watch: { ignored: () => true } };
    server = await createServer({ root: project, logLevel: 'silent', server: options });
    await server.listen();
    await Promise.all([logged('[vite] connected.'), page.goto(server.resolvedUrls.local[0])]);
  }
  function edit(file, from, to) {
    const text = readFileSync(join(project, file), 'utf8');
    expect(text).toMatch(from);
    writeFileSync(join(project, file), text.replace(from, to));
  }
  async function save(from, to) {
    const updated = logged('hot updated');
    edit('src/program.ts', from, to);
    server.watcher.emit('change', join(project, 'src/program.ts'));
    await updated;
  }
  const logged = (text) => page.waitForEvent('console', (line) => line.text().includes(text));
  const button = (name) => page.getByRole('button', { name, exact: true });
  const count = page.getByLabel('Count');
  const alert = page.getByRole('alert');
  try {
    await open();
    await expect(page.getByRole('heading')).toHaveText('Tea cafe');
    await expect(button('Debugger')).toBeVisible();
    await button('Add one').click({ clickCount: 2 });
    await save("['Add one']", "['Add']");
    await button('Add').click();
    await expect(count).toHaveText('3');

    await test.step('a mutation is shown with its message and its line', async () => {
      await save('model.count - 1', '--model.count');
      await button('Take one').click();
      await expect(alert.getByRole('heading')).toHaveText(
        'update changed the model on ClickedTake',
      );
      await expect(alert).toContainText(/src\/program\.ts:\d+return .*--model\.count/);
      await expect(count).toHaveText('3');
      await expect.poll(() => problems).toEqual([expect.stringContaining('read only')]);
      problems.length = 0;
      await save('--model.count', 'model.count - 1');
      await expect(alert).toHaveCount(0);
    });

    await test.step('hydrate keeps the markup, and then its model across a save', async () => {
      const markup = await page.evaluate(() => document.querySelector('#app').innerHTML);
      const first = markup.replace('>3<', '>0<').replace('<button', '<button disabled');
      await page.goto('about:blank');
      await server.close();
      edit('src/main.ts', /\bmount\b/g, 'hydrate');
      edit(
        'index.html',
        '</div>',
        `${first}</div><script>sent = document.querySelector('h1')</script>`,
      );
      await open();
      await button('Add').click();
      expect(await page.evaluate(() => window.sent.isConnected)).toBe(true);
      await save("['Add']", "['More']");
      await button('More').click();
      await expect(count).toHaveText('2');
    });
  } finally {
    await page.close();
    await server?.close();
  }
});

test('a folder that is in use, or a wrong command, is refused and nothing is written', ({
  folder,
}) => {
  mkdirSync(join(folder, 'used/work'), { recursive: true });
  const command =
    (...args) =>
    () =>
      runIn(folder, 'node', join(library, 'bin/tea-core.mjs'), ...args);
  expect(command('new', 'used')).toThrow('exists, and is not an empty folder');
  for (const args of [[], ['new'], ['new', '--force'], ['old', 'app']]) {
    expect(command(...args)).toThrow('Usage: tea-core new DIR');
  }
  expect(readdirSync(folder, { recursive: true })).toEqual(['used', join('used', 'work')]);
});
