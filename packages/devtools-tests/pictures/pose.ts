// The pictures in docs/debugger.md.
import { writeFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import { expect, test } from '@tea-core/tooling/playwright';
import { button, messages, node } from '../e2e/room.ts';
import { visit } from '../e2e/visit.ts';

const size = { width: 1400, height: 800 };

test.use({ viewport: size });

test('the debugger, looking back at a reply', async ({ page }) => {
  await visit(page);
  await expect(messages(page).last()).toContainText('Poured');
  await button(page, 'Step back').click({ clickCount: 2 });
  await node(page, /^order/).click();
  await takePicture(page, 'debugger');
});

test('the Control pane, with an answer being written', async ({ page }) => {
  await page.goto('./?debugger=open');
  for (const name of ['Pour', 'Control', 'Hold', 'Order', 'Fail', '10 min', 'Order', 'Answer']) {
    await button(page, name).click();
  }
  await page.getByLabel('Body').fill('{ "tea": "Matcha" }');
  await expect(messages(page)).toHaveCount(5);
  await takePicture(page, 'debugger-control');
});

async function takePicture(page: Page, name: string): Promise<void> {
  await page.mouse.move(0, 0);

  // Playwright's own screenshot waits for fonts and a settled frame, but cannot write WebP.
  await page.screenshot({ animations: 'disabled' });
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 88,
    clip: { x: 0, y: 0, ...size, scale: 1.5 },
  });
  await writeFile(`../../docs/${name}.webp`, data, 'base64');
}
