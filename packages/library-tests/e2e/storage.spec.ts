import { expect, test } from '@tea-core/tooling/playwright';

async function open(page, area) {
  await page.goto('./');
  await page.evaluate((name) => {
    const { Storage } = tea;
    const area = name === 'local' ? Storage.local : Storage.indexedDb('tests');
    window.count = Storage.define({ key: 'count', version: 1, schema: v.number(), area });
    show(null, () => h.p({}), { subscriptions: () => Storage.changes(count, (result) => result) });
  }, area);
  return page;
}

for (const area of ['local', 'indexedDb']) {
  test.describe(area, () => {
    test('a value outlives a reload, and only other tabs hear of it', async ({ page, context }) => {
      const other = await open(await context.newPage(), area);
      await open(page, area);
      await page.evaluate(() => resultOf(tea.Storage.save(count, 7)));
      await expect.poll(() => other.evaluate(() => app.model)).toEqual({ ok: true, value: 7 });
      expect(await page.evaluate(() => app.model)).toBeNull();
      await open(page, area);
      expect(await page.evaluate(() => resultOf(tea.Storage.load(count)))).toMatchObject({
        value: 7,
      });
    });

    test('a newer record is kept aside, and the rest load', async ({ page }) => {
      await open(page, area);
      const [records, problems, kept] = await page.evaluate(async () => {
        const { Storage } = tea;
        const newer = { ...count, version: 2 };
        await resultOf(Storage.saveRecords(count, Object.entries({ a: 1, '\uffff\uffff!': 2 })));
        await resultOf(Storage.save(Storage.record(newer, 'b'), 9));
        const { records, problems } = (await resultOf(Storage.loadRecords(count))).value;
        const kept = await resultOf(Storage.load({ ...newer, key: problems[0].keptAt }));
        return [[...records.values()].sort(), problems, kept.value];
      });
      expect([records, problems, kept]).toMatchObject([[1, 2], [{ type: 'Newer' }], 9]);
    });

    test('blocked storage is a typed error', async ({ page }) => {
      await open(page, area);
      const result = await page.evaluate(() => {
        const get = () => {
          throw new DOMException('', 'SecurityError');
        };
        Object.defineProperties(window, { localStorage: { get }, indexedDB: { get } });
        return resultOf(tea.Storage.save(count, 1));
      });
      expect(result).toEqual({ ok: false, error: { type: 'Blocked' } });
    });
  });
}

test('records that do not all fit are not written at all', async ({ page }) => {
  await page.goto('./');
  const outcome = await page.evaluate(async () => {
    const texts = tea.Storage.define({ key: 'texts', version: 1, schema: v.string() });
    const records = Object.entries({ small: 'x', huge: 'x'.repeat(11_000_000) });
    return [await resultOf(tea.Storage.saveRecords(texts, records)), localStorage.length];
  });
  expect(outcome).toEqual([{ ok: false, error: { type: 'Full' } }, 0]);
});

test('two tabs that update IndexedDB at the same instant lose nothing', async ({ context }) => {
  const openTab = async () => open(await context.newPage(), 'indexedDb');
  const tabs = [await openTab(), await openTab()];
  const addMany = async () => {
    for (let n = 0; n < 100; n++) await resultOf(tea.Storage.update(count, (now) => now + 1));
  };
  await Promise.all(tabs.map((tab) => tab.evaluate(addMany)));
  expect(await tabs[0].evaluate(() => resultOf(tea.Storage.load(count)))).toMatchObject({
    value: 200,
  });
});

test('a large write to IndexedDB touches only its own records', async ({ page }) => {
  await open(page, 'indexedDb');
  const [size, sum, problems] = await page.evaluate(async () => {
    const { Storage } = tea;
    const evens = (value) => Array.from({ length: 600 }, (_, n) => [`${2 * n}`, value]);
    await resultOf(Storage.save(Storage.record({ ...count, version: 2 }, '31'), 0));
    await resultOf(Storage.saveRecords(count, [...evens(1), ['33', 5]]));
    await resultOf(Storage.saveRecords(count, evens(2)));
    const { records, problems } = (await resultOf(Storage.loadRecords(count))).value;
    return [records.size, [...records.values()].reduce((a, b) => a + b), problems];
  });
  expect([size, sum, problems]).toMatchObject([601, 1205, [{ key: 'count/31' }]]);
});
