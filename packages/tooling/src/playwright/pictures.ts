import { writeFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';

/** Thumbnails are shown at 200 × 200, and saved at twice that for dense screens. */
const THUMBNAIL = 400;
const MARGIN = 12;

/** Saves the README's screenshot of a page, and the gallery's thumbnails of a square around a part. */
export async function takePictures(page: Page, part: Locator): Promise<void> {
  const save = (name: string, box: Box, pixels: number): Promise<void> =>
    saveScreenshot(page, `pictures/${name}.webp`, box, pixels);

  await page.mouse.move(0, 0);
  await page.evaluate(() => window.scrollTo(0, 0));
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    await save(`thumbnail-${colorScheme}`, squareAround(await part.boundingBox()), THUMBNAIL);
  }
  await save('screenshot', { x: 0, y: 0, width: 1200, height: 760 }, 1500);
}

/** Saves a part of a page as WebP, so many pixels wide. */
export async function saveScreenshot(
  page: Page,
  path: string,
  box: Box,
  pixels: number,
): Promise<void> {
  // Playwright's own screenshot waits for fonts and a settled frame, but cannot write WebP.
  await page.screenshot({ animations: 'disabled' });
  const session = await page.context().newCDPSession(page);
  const { data } = await session.send('Page.captureScreenshot', {
    format: 'webp',
    quality: 88,
    captureBeyondViewport: true,
    clip: { ...box, scale: pixels / box.width },
  });
  await writeFile(path, data, 'base64');
}

type Box = Readonly<Record<'x' | 'y' | 'width' | 'height', number>>;

function squareAround(box: Box | null): Box {
  if (!box) throw new Error('The part for the thumbnail is not on the page.');
  const side = Math.max(box.width, box.height) + 2 * MARGIN;
  return {
    x: Math.max(0, box.x + (box.width - side) / 2),
    y: Math.max(0, box.y + (box.height - side) / 2),
    width: side,
    height: side,
  };
}
