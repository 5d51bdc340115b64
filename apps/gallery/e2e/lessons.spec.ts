import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { editLesson, frameOf, paste, press, programWith, readout } from './support.ts';

const mistakes = (page) => page.getByLabel('Mistakes');

// site.spec.ts tries the type checker. Here a worker that finds nothing saves the time to start it.
test.beforeEach(({ context }) =>
  context.route('**/checker/worker.js', (route) =>
    route.fulfill({
      contentType: 'text/javascript',
      body: 'onmessage = ({ ports }) => ports[0].postMessage([]);',
    }),
  ),
);

test('each lesson runs in its turn, and none loads the editor', async ({ page, context }) => {
  await context.grantPermissions(['geolocation']);
  await context.setGeolocation({ latitude: 51.5, longitude: -0.25 });
  const frame = frameOf(page);
  const next = () => page.getByRole('link', { name: /^Next/ }).click();

  await page.goto('./?lesson=ip-fetcher&source=sample');
  const scripts = [];
  page.on('request', (request) => request.url().endsWith('.js') && scripts.push(request.url()));
  await press(frame, 'Get IP address');
  await expect(readout(page, 'IP address')).toHaveText('203.0.113.42');
  await next();
  await expect(readout(page, 'Estimate')).toHaveText(/^\d\.\d+$/);
  await next();
  await expect(readout(page, 'Current time')).toHaveText(/^\d\d:\d\d:\d\d$/);
  await next();
  await expect(readout(page, 'Timer')).toHaveText('25:00');
  await next();
  await readout(page, 'Username').fill('sample-teapot');
  await press(frame, 'Gather data');
  await expect(readout(page, 'Name')).toHaveText('Tilly Teapot');
  await next();
  await expect(frame.getByRole('listitem').first()).toHaveText('Bulbasaur');
  await next();
  await expect(readout(page, 'Latitude')).toHaveText('51.50000°');
  await context.setGeolocation({ latitude: 52, longitude: -0.25 });
  await expect(readout(page, 'Latitude')).toHaveText('52.00000°');
  await next();
  await expect(readout(page, 'Card')).toHaveText('Wettervorhersage');
  expect(scripts).toEqual([]);
});

test('an edit keeps the model, survives a reload, and can be shared and reset', async ({
  page,
}) => {
  await page.goto('./?lesson=flash-cards');
  await press(frameOf(page), 'Flip');
  const source = await editLesson(page);
  await paste(page, source.replace("'Flip'", "'Wenden ✓'"));
  const edited = frameOf(page).getByRole('button', { name: 'Wenden ✓' });
  await expect(edited).toBeVisible();
  await expect(readout(page, 'Card')).toHaveText('Weather forecast');

  await expect(page.getByLabel('State')).toHaveText('Running your edit');
  await page.reload();
  await expect(edited).toBeVisible();
  await press(page, 'Share');
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await expectAccessible(page);

  await press(page, 'Reset');
  await expect(frameOf(page).getByRole('button', { name: 'Flip' })).toBeVisible();

  await page.goto(link);
  await expect(page.getByText('This code came from a link')).toBeVisible();
  await expect(page.locator('iframe')).toHaveCount(0);
  await press(page, 'Run this code');
  await expect(edited).toBeVisible();
});

test('each kind of mistake shows at its line, and mending it goes on', async ({ page }) => {
  await page.goto('./?lesson=pomodoro');
  await editLesson(page);
  const run = async (expression) => {
    await paste(page, programWith(expression));
    await expect(page.getByLabel('State')).toHaveText('Running your edit');
    await press(frameOf(page), 'Go');
  };

  await paste(page, programWith('1 +'));
  await expect(mistakes(page)).toHaveText('Line 6: Unexpected token');
  await expect(page.locator('.cm-lintRange-error')).toHaveText(';');
  await expect(readout(page, 'Timer')).toHaveText('25:00');

  await paste(page, programWith('1; const init = 2'));
  await expect(mistakes(page)).toHaveText("Line 6: Identifier 'init' has already been declared");

  await run("JSON.parse('null').tea");
  await expect(mistakes(page)).toHaveText(/^Line 6: Cannot read properties of null/);

  await run('{ while (true) {} }');
  await expect(mistakes(page)).toHaveText(/^Line 6: This ran for over a second/);

  await run('6 * 7');
  await expect(readout(page, 'Result')).toHaveText('42');
  await expect(mistakes(page)).toHaveText('');
});

test('edited code cannot reach the site’s storage or its page', async ({ page }) => {
  await page.goto('./?lesson=pomodoro');
  await editLesson(page);
  const attempts = `[() => localStorage.length, () => indexedDB.open('flash-cards'), () => caches,
    () => document.cookie, () => parent.document].map((attempt) => {
    try { attempt(); return 'allowed'; } catch (error) { return error.name; } })`;
  await paste(page, programWith(attempts));
  await press(frameOf(page), 'Go');
  await expect(readout(page, 'Result')).toHaveText(Array(5).fill('SecurityError').join());
});

test('outside a sandbox, the frame’s page runs nothing', async ({ page }) => {
  await page.goto('./sandbox/');
  const title = await page.evaluate(async () => {
    const delivered = new Promise((resolve) => addEventListener('message', resolve));
    postMessage({ type: 'Run', run: 1, script: 'document.title = "ran"', sampleApi: null }, '*');
    await delivered;
    return document.title;
  });
  expect(title).toBe('A lesson');
});
