import { expect, takePictures, test } from '@tea-core/tooling/playwright';
import { button, installReceiver, receive, startRecording } from '../e2e/support.ts';
import { NOON } from '../src/fixtures/receiver.ts';
import { setOff, stride } from '../src/simulation/walk.ts';

test('most of the way round the park', async ({ page, context }) => {
  await installReceiver(context);
  await page.clock.install({ time: NOON - 60_000 });
  await page.goto('./');
  await expect(page.getByText('Nothing to show yet')).toBeVisible();
  await expect(button(page, 'Record')).toBeEnabled();
  await page.clock.pauseAt(NOON);
  await startRecording(page);

  let walker = setOff(NOON);
  for (let minute = 0; minute < 15; minute++) {
    const fixes = Array.from({ length: 30 }, () => {
      walker = stride(walker);
      return walker.position;
    });
    await receive(page, fixes);
    await page.clock.fastForward(60_000);
  }
  await button(page, 'Show the whole track').click();
  // The map needs its animation frames, but the readouts should stand still.
  await page.clock.setFixedTime(walker.position.time);
  await page.clock.resume();

  // The thumbnail is a square around the loop, clear of the map's buttons.
  await page.locator('.map-frame').evaluate((frame) => {
    const square = Object.assign(document.createElement('div'), { id: 'square' });
    square.style.cssText = 'position:absolute;inset:0;margin:auto;width:370px;height:370px';
    frame.append(square);
  });
  await takePictures(page, page.locator('#square'));
});
