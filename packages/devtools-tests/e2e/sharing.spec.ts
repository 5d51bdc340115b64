import { execFile } from 'node:child_process';
import { truncate, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { downloadOf, expect } from '@tea-core/tooling/playwright';
import { test } from './copy.ts';
import { button, dock, importFile, messages, notice, shown } from './room.ts';
import { visit } from './visit.ts';

test('a recording is exported, and replayed in a fresh page with no effect', async ({ page }) => {
  const orders = await visit(page);
  await shown(page, 'Menu').setInputFiles({
    name: 'menu.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('tea'),
  });
  const { text } = await downloadOf(page, 'Export');
  const loss = '1 value could not be saved: message 17.file (File).';
  await expect(notice(page)).toHaveText(`Exported 17 messages. ${loss}`);

  await page.reload();
  await button(page, 'Pour').click();
  await importFile(page, text);
  await expect(notice(page)).toHaveText(
    `Imported 17 messages. With today’s code they end differently, first at menu. ${loss}`,
  );
  await expect(shown(page, 'Your tea')).toHaveText('Oolong');
  await expect(page.getByRole('button', { name: /#8 Ordered, cancelled at #11/ })).toBeVisible();
  await page.getByRole('slider', { name: 'Time travel' }).fill('3');
  await expect(shown(page, 'Your tea')).toHaveText('Spilt');
  expect(orders).toHaveLength(3);

  await button(page, 'Resume').click();
  await expect(shown(page, 'Your tea')).toHaveText('None');
  await expect(messages(page)).toHaveText([/init/, /Poured/]);
});

test('a wrong, newer, damaged or huge file is refused, and nothing is lost', async ({
  page,
}, info) => {
  await page.goto('./?debugger=open');
  await button(page, 'Pour').click();
  const { text } = await downloadOf(page, 'Export');

  for (const [file, message] of [
    ['<html>', 'This file is not a recording.'],
    [text.replace('"version":2', '"version":3'), 'Update tea-core to open it.'],
    [text.slice(0, -20), 'This recording is damaged'],
    [text.replace('Poured', 'Flipped'), 'Message 1 (Flipped) fails'],
  ]) {
    await importFile(page, file);
    await expect(notice(page)).toContainText(message);
  }
  const huge = info.outputPath('huge.json');
  await writeFile(huge, '');
  await truncate(huge, 50_000_001);
  await page.getByLabel('Import').setInputFiles(huge);
  await expect(notice(page)).toContainText('A recording can be up to 50 MB.');

  await button(page, 'Dismiss').click();
  await expect(dock(page)).toBeFocused();
  await button(page, 'Pour').click();
  await expect(shown(page, 'Cups')).toHaveText('2');
});

test('a copied test passes under Vitest as it stands', async ({ page, context, copy }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await visit(page);
  await button(page, 'Copy as test').click();
  await expect(notice(page)).toContainText('Copied a test of 16 messages.');
  const code = await page.evaluate(() => navigator.clipboard.readText());
  expect(code).toContain("import { teaRoom } from './program.ts';");
  await writeFile(join(copy.root, 'src/recorded.test.ts'), code);

  const manifest = createRequire(import.meta.url).resolve('vitest/package.json');
  const { stdout } = await promisify(execFile)(
    process.execPath,
    [join(manifest, '../vitest.mjs'), 'run', '--reporter=json'],
    { cwd: copy.root },
  );
  expect(JSON.parse(stdout)).toMatchObject({ numPassedTests: 1, numFailedTests: 0 });
});

test('with no clipboard, the test is saved as a file', async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await page.goto('./?debugger=open');
  await button(page, 'Pour').click();
  expect(await downloadOf(page, 'Copy as test')).toEqual({
    name: 'recorded.test.ts',
    text: expect.stringContaining("app.send({ type: 'Poured' });"),
  });
  await expect(notice(page)).toContainText('The clipboard is not available');
});
