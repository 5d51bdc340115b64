import { expect, expectAccessible, test } from '@tea-core/tooling/playwright';
import { gpxFile, trackOf, trackPoint } from '../src/fixtures/gpx.ts';
import { importFile, installReceiver, paintedTrack } from './support.ts';

/** Large enough to be read in several pieces. */
const HILL = Array.from({ length: 10_001 }, (_, index) =>
  trackPoint(index / 100, { seconds: index, ele: 600 - Math.abs(index - 5000) / 10 }),
);

test('an imported file shows its map, figures and profile, and opens again after a reload', async ({
  page,
  context,
}) => {
  await installReceiver(context);
  await page.goto('./');
  await importFile(
    page,
    gpxFile(trackOf('<b>Over the hill</b>', HILL).replace(/<(\/?b)>/g, '&lt;$1>')),
  );
  const entry = page.getByRole('button', { name: '<b>Over the hill</b>' });
  await expect(entry).toHaveAttribute('aria-current', 'true');
  await expectAccessible(page);

  await page.reload();
  await entry.click();
  await expect(page.getByRole('heading', { name: 'Saved track', exact: true })).toBeFocused();
  await expect(page.getByLabel('Distance')).toHaveText('11.13 km');
  await expect(page.getByLabel('Climb')).toHaveText('500 m');
  await expect(
    page.getByRole('img', { name: 'Elevation profile, from 100 m to 600 m' }),
  ).toBeVisible();
  await expect.poll(async () => (await paintedTrack(page)).width).toBeGreaterThan(250);

  await page.getByText('Miles', { exact: true }).click();
  await expect(page.locator('.map-scale')).toHaveText('1 mi');
});
