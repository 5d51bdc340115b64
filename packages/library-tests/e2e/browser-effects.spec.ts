import { downloadOf, expect, setHidden, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

const heard = (page) => page.evaluate(() => app.model);

test('shortcuts are quiet in a field, and leave a button its keys', async ({ page }) => {
  await page.evaluate(() => {
    show([], () => h.div({}, [h.input({}), h.button({ onClick: 'click' })]), {
      update: (msg, all) => [[...all, msg], tea.Cmd.none],
      subscriptions: () => tea.Dom.keys({ l: 'l', Space: 'space', 'Ctrl+z': 'undo', '?': '?' }),
    });
  });
  for (const key of ['l', 'Space', 'Control+z', 'Control+l', 'Shift+?']) {
    await page.keyboard.press(key);
  }
  await page.getByRole('textbox').pressSequentially('l l');
  await page.getByRole('button').press('Space');
  await page.getByRole('button').press('l');
  expect(await heard(page)).toEqual(['l', 'space', 'undo', '?', 'click', 'l']);
  await expect(page.getByRole('textbox')).toHaveValue('l l');
});

test('visibility and media queries report at once and at each change', async ({ page }) => {
  await page.evaluate(() => {
    const { Cmd, Dom, Sub } = tea;
    show([], () => h.p({}), {
      update: (msg, all) => [[...all, msg], Cmd.none],
      subscriptions: () =>
        Sub.batch([Dom.visibility(String), Dom.media('(width < 400px)', (is) => `narrow ${is}`)]),
    });
  });
  await page.setViewportSize({ width: 320, height: 600 });
  await expect.poll(() => heard(page)).toEqual(['true', 'narrow false', 'narrow true']);
  await setHidden(page, true);
  expect((await heard(page)).at(-1)).toBe('false');
});

test('the clipboard is written and read, and a refusal is typed', async ({ page, context }) => {
  const copyAndPaste = () =>
    page.evaluate(() => resultOf(tea.Clipboard.write('tea').andThen(() => tea.Clipboard.read)));
  await context.grantPermissions([]);
  expect(await copyAndPaste()).toEqual({ ok: false, error: { type: 'Denied' } });
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  expect(await copyAndPaste()).toEqual({ ok: true, value: 'tea' });
});

test('a file is chosen, read or refused by size, and one is downloaded', async ({ page }) => {
  await page.evaluate(() => {
    const { Cmd, Files, Task } = tea;
    const read = ([file]) =>
      Task.attempt(Files.readText(file, { maxBytes: 5 }), (result) => result);
    const save = Files.download({ name: 'tea.txt', type: 'text/plain', content: 'thé' });
    const view = () =>
      h.div({}, [h.input({ type: 'file', onFiles: read }), h.button({ onClick: save }, ['Save'])]);
    show([], view, {
      update: (msg, all) => ('ok' in msg ? [[...all, msg], Cmd.none] : [all, msg]),
    });
  });
  for (const text of ['too large', 'thé']) {
    const file = { name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from(text) };
    await page.locator('input').setInputFiles(file);
  }
  await expect
    .poll(() => heard(page))
    .toEqual([
      { ok: false, error: { type: 'TooLarge', size: 9, maxBytes: 5 } },
      { ok: true, value: 'thé' },
    ]);
  expect(await downloadOf(page, 'Save')).toEqual({ name: 'tea.txt', text: 'thé' });
});
