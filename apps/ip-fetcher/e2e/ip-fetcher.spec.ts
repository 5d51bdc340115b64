import { expect, expectAccessible, FAULTS, standIn, test } from '@tea-core/tooling/playwright';

const IPV4 = '203.0.113.42';
const IPV6 = '2001:db8::42';

async function open(page) {
  await page.clock.install();
  const services = {
    jsonip: await standIn(page, 'https://jsonip.com', '/jsonip'),
    ipify: await standIn(page, 'https://api.ipify.org', '/ipify'),
    ipify6: await standIn(page, 'https://api6.ipify.org', '/ipify6'),
  };
  await page.goto('./');
  return services;
}

const press = (page, name) => page.getByRole('button', { name }).click();
const sent = ({ requests }) => requests.map((request) => `${request.method()} ${request.url()}`);

test('it asks the real services, shows both addresses and copies one', async ({ page }) => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  const { jsonip, ipify, ipify6 } = await open(page);
  await expect(page.getByLabel('IP address')).toHaveText('Unknown');
  expect(sent(jsonip)).toEqual([]);

  await press(page, 'Get IP address');
  await expect(page.getByLabel('IP address')).toHaveText(IPV4);
  await expect(page.getByLabel('IPv6')).toHaveText(IPV6);
  await expect(page.getByText('Answered by jsonip.com')).toBeVisible();
  expect(sent(jsonip)).toEqual(['GET https://jsonip.com/']);
  expect(sent(ipify6)).toEqual(['GET https://api6.ipify.org/?format=json']);
  expect(sent(ipify)).toEqual([]);

  await press(page, 'Copy');
  await expect(page.getByText('Copied.')).toBeVisible();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(IPV4);
});

test('ipify answers when jsonip.com does not', async ({ page }) => {
  const { jsonip } = await open(page);
  jsonip.fail('500');
  await press(page, 'Get IP address');
  await expect(page.getByText('Answered by ipify')).toBeVisible();
  await expect(page.getByLabel('IP address')).toHaveText(IPV4);
});

test('a change is noted, and the longest address fits', async ({ page }) => {
  const longest = '2001:db8:aaaa:bbbb:cccc:dddd:eeee:ffff';
  await open(page);
  await press(page, 'Get IP address');
  await expect(page.getByLabel('IPv6')).toHaveText(IPV6);
  await page.route('https://jsonip.com/', (route) => route.fulfill({ json: { ip: longest } }));
  await press(page, 'Get IP address');
  await expect(page.getByLabel('IP address')).toHaveText(longest);
  await expect(page.getByText(`It was ${IPV6}.`)).toBeVisible();
  await expectAccessible(page);
});

test('with no network, sample data is a way forward', async ({ page }) => {
  for (const service of Object.values(await open(page))) service.fail('no-network');
  await press(page, 'Get IP address');
  await expect(page.getByLabel('IP address')).toHaveText('No response');
  await expectAccessible(page);
  await press(page, 'Use sample data');
  await expect(page.getByLabel('IP address')).toHaveText(IPV4);
  await expect(page.getByText('Sample data', { exact: true })).toBeVisible();
});

test('?source=sample asks no real service, until “Use real data”, which outlasts a reload', async ({
  page,
}) => {
  await page.goto('./?source=sample');
  await press(page, 'Get IP address');
  await expect(page.getByLabel('IPv6')).toHaveText(IPV6);
  await expect(page.getByText('Sample data', { exact: true })).toBeVisible();

  await page.route(/^https:/, (route) => route.abort());
  await press(page, 'Use real data');
  await expect(page.getByLabel('IP address')).toHaveText('No response');
  await page.reload();
  await expect(page.getByLabel('IP address')).toHaveText('Unknown');
  await expect(page.getByText('Sample data', { exact: true })).toHaveCount(0);
});

const REASONS = {
  'no-network': 'Could not reach SERVICE',
  'no-answer': 'SERVICE took too long to answer',
  'stalled-body': 'SERVICE took too long to answer',
  404: 'SERVICE has nothing at that address',
  429: 'SERVICE has had too many requests',
  500: 'SERVICE is having trouble',
  'sign-in-page': 'Unexpected reply from SERVICE',
  'wrong-shape': 'Unexpected data from SERVICE',
  empty: 'Unexpected data from SERVICE',
};

for (const fault of FAULTS) {
  test(`${fault}, from each service in turn`, async ({ page }) => {
    const reason = (service) => REASONS[fault].replace('SERVICE', service);
    const { jsonip, ipify, ipify6 } = await open(page);
    await press(page, 'Get IP address');
    await expect(page.getByLabel('IPv6')).toHaveText(IPV6);

    await test.step('the IPv6 request: a remark, and no error', async () => {
      ipify6.fail(fault);
      await press(page, 'Get IP address');
      await ipify6.passTimeout();
      const remark = fault === 'no-network' ? 'may have no IPv6' : reason('ipify');
      await expect(page.getByText(remark)).toContainText('Last known');
      await expect(page.getByLabel('IPv6')).toHaveText(IPV6);
      await expect(page.getByRole('alert')).toHaveCount(0);
      ipify6.recover();
    });

    await test.step('the IPv4 request, after an IPv6 answer: the same', async () => {
      const answer = (route) => route.fulfill({ json: { ip: IPV6 } });
      await page.route('https://jsonip.com/', answer, { times: 1 });
      ipify.fail(fault);
      await press(page, 'Get IP address');
      await ipify.passTimeout();
      await expect(page.getByLabel('IP address')).toHaveText(IPV6);
      const remark = fault === 'no-network' ? 'may have no IPv4' : reason('ipify');
      await expect(page.getByText(remark)).toContainText('Last known');
      await expect(page.getByLabel('IPv4')).toHaveText(IPV4);
      await expect(page.getByRole('alert')).toHaveCount(0);
      ipify.recover();
    });

    await test.step('both services: both reasons, and what was found stays', async () => {
      jsonip.fail(fault);
      ipify.fail(fault);
      await press(page, 'Get IP address');
      await jsonip.passTimeout();
      await expect(page.getByLabel('IP address')).toHaveText('No response');
      await expect(page.getByRole('alert')).toContainText(reason('jsonip.com'));
      await expect(page.getByRole('alert')).toContainText(reason('ipify'));
      await expect(page.getByLabel('IPv4')).toHaveText(IPV4);
      await expect(page.getByLabel('IPv6')).toHaveText(IPV6);
    });

    jsonip.recover();
    await press(page, 'Try again');
    await expect(page.getByLabel('IP address')).toHaveText(IPV4);
    await expect(page.getByRole('button', { name: 'Get IP address' })).toBeFocused();
  });
}

for (const [name, host, label, newer] of [
  ['jsonip', 'jsonip.com', 'IP address', '198.51.100.7'],
  ['ipify', 'api.ipify.org', 'IP address', '198.51.100.7'],
  ['ipify6', 'api6.ipify.org', 'IPv6', '2001:db8::7'],
]) {
  test(`out of order: a late reply from ${host} is dropped`, async ({ page }) => {
    const services = await open(page);
    // With the clock stopped, only the second lookup can be what ends the first.
    await page.clock.pauseAt(Date.now() + 60_000);
    if (name === 'ipify') services.jsonip.fail('500');
    const release = services[name].hold();
    await press(page, 'Get IP address');
    await expect.poll(() => services[name].requests.length).toBe(1);

    await page.route(`https://${host}/**`, (route) => route.fulfill({ json: { ip: newer } }));
    await press(page, 'Get IP address');
    await expect.poll(() => services[name].requests[0].failure()).not.toBeNull();
    await release();
    await page.clock.resume();
    await expect(page.getByLabel(label)).toHaveText(newer);
  });
}
