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

test.describe('navigation under a sub-path', () => {
  test.beforeEach(async ({ page }) => {
    await page.goto('./shop/');
    await page.evaluate(() => {
      const { Cmd, Navigation, Sub } = tea;
      const links = {
        plain: { href: 'tea/green?size=2' },
        outside: { href: '/shopping' },
        site: { href: 'https://example.test/shop/' },
        download: { href: 'menu', download: true },
        target: { href: 'menu', target: '_blank' },
        jump: { href: '#below' },
        mail: { href: 'mailto:tea@example.test' },
      };
      const view = (url) =>
        h.div({}, [
          ...Object.entries(links).map(([name, link]) => h.p({}, [h.a(link, [name])])),
          h.output({}, [url && JSON.stringify([Navigation.segments(url, '/shop'), url.query])]),
        ]);
      show(null, view, {
        update: (msg, url) => (msg.href ? [msg, Cmd.none] : [url, msg]),
        subscriptions: () =>
          Sub.batch([
            Navigation.changes((url) => url),
            Navigation.links('/shop', (url) => Navigation.push(url.href)),
          ]),
      });
    });
  });

  test('a link is pushed, replace adds no step, and Back returns', async ({ page }) => {
    await page.getByText('plain').click();
    await expect(page.getByRole('status')).toHaveText('[["tea","green"],{"size":"2"}]');
    await page.evaluate(() => app.dispatch(tea.Navigation.replace('?')));
    await expect(page).toHaveURL(/\/shop\/tea\/green$/);
    await page.goBack();
    await expect(page.getByRole('status')).toHaveText('[[],{}]');
  });

  test('every other click is left to the browser', async ({ page }) => {
    const taken = await page.evaluate(() => {
      const taken = [];
      addEventListener('click', (event) => {
        if (event.defaultPrevented) taken.push(event.target.textContent);
        event.preventDefault();
      });
      const [plain, ...others] = node.querySelectorAll('a');
      const click = (link, more) =>
        link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...more }));
      for (const link of others) click(link);
      for (const key of ['ctrlKey', 'metaKey', 'shiftKey', 'altKey', 'button']) {
        click(plain, { [key]: 1 });
      }
      click(plain);
      return taken;
    });
    expect(taken).toEqual(['plain']);
  });
});
