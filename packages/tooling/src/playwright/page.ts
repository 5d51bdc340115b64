import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';

/** Clicks a button, and gives the file that the page then hands over. */
export async function downloadOf(
  page: Page,
  button: string,
): Promise<{ readonly name: string; readonly text: string }> {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button, exact: true }).click(),
  ]);
  return {
    name: download.suggestedFilename(),
    text: await readFile(await download.path(), 'utf8'),
  };
}

/**
 * Makes a page behave as a hidden tab does, which a driven browser never has: it says that it is
 * hidden, and gets no animation frames until it is shown again.
 */
export const setHidden = (page: Page, hidden: boolean): Promise<void> =>
  page.evaluate((hidden) => {
    if (hidden === document.hidden) return;
    if (hidden) {
      const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = window;
      const held = new Map<number, FrameRequestCallback>();
      window.requestAnimationFrame = (callback) => {
        const id = request(() => {});
        held.set(id, callback);
        return id;
      };
      window.cancelAnimationFrame = (id) => held.delete(id) || cancel(id);
      const release = (): void => {
        if (document.hidden) return;
        document.removeEventListener('visibilitychange', release);
        window.requestAnimationFrame = request;
        request((time) => {
          for (const [id, callback] of held) {
            held.delete(id);
            callback(time);
          }
        });
      };
      document.addEventListener('visibilitychange', release);
    }
    Object.defineProperties(document, {
      hidden: { value: hidden, configurable: true },
      visibilityState: { value: hidden ? 'hidden' : 'visible', configurable: true },
    });
    document.dispatchEvent(new Event('visibilitychange'));
  }, hidden);
