import { expect, standIn, takePictures, test } from '@tea-core/tooling/playwright';

test('pictures', async ({ page }) => {
  await standIn(page, 'https://jsonip.com', '/jsonip');
  await standIn(page, 'https://api6.ipify.org', '/ipify6');
  await page.goto('./');
  await page.getByRole('button', { name: 'Get IP address' }).click();
  await expect(page.getByLabel('IPv6')).toHaveText('2001:db8::42');
  // A narrower page makes the panels a square, in which the address can be read as a thumbnail.
  await page.addStyleTag({ content: '.page { max-width: 32.25rem }' });
  await takePictures(page, page.getByRole('main'));
});
