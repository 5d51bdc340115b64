// The picture in docs/debugger.md.
import { writeFile } from 'node:fs/promises';
import { expect, test } from '@tea-core/tooling/playwright';
import { button, messages, node } from '../e2e/room.ts';
import { visit } from '../e2e/visit.ts';

test('the debugger, looking back at a reply', async ({ page }) => {
  const size = { width: 1400, height: 800 };
  await page.setViewportSize(size);
  await visit(page);
  await expect(messages(page).last()).toContainText('Poured');
  await button(page, 'Step back').click({ clickCount: 2 });
  await node(page, /^order/).click();
  await page.mouse.move(0, 0);

  // Playwright's own screenshot waits for fonts and a settled frame, but cannot write WebP.
  await page.screenshot({ animations: 'disabled' });
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 88,
    clip: { x: 0, y: 0, ...size, scale: 1.5 },
  });
  await writeFile('../../docs/debugger.webp', data, 'base64');
});
