import { expect, test } from '@tea-core/tooling/playwright';

async function open(page, area) {
  await page.goto('./');
  await page.evaluate((name) => {
    const { Storage } = tea;
    const area = name === 'indexedDb' ? Storage.indexedDb('tests') : Storage[name];
    window.count = Storage.define({ key: 'count', version: 1, schema: v.number(), area });
    show(null, () => h.p({}), { subscriptions: () => Storage.changes(count, (result) => result) });
  }, area);
  return page;
}

for (const area of ['local', 'atomicLocal', 'indexedDb']) {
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

    test('a newer record is kept aside while the rest load, and can be put back', async ({
      page,
    }) => {
      await open(page, area);
      const [records, problems, kept] = await page.evaluate(async () => {
        const { KeptAside, Storage } = tea;
        const newer = { ...count, version: 2 };
        await resultOf(Storage.saveRecords(count, Object.entries({ a: 1, '\uffff\uffff!': 2 })));
        await resultOf(Storage.save(Storage.record(newer, 'b'), 9));
        const { records, problems } = (await resultOf(Storage.loadRecords(count))).value;
        const aside = await resultOf(KeptAside.list([newer]));
        await resultOf(KeptAside.putBack([newer], aside.value));
        const kept = await resultOf(Storage.load(Storage.record(newer, 'b')));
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

test('a transaction that does not all fit writes nothing', async ({ page }) => {
  await open(page, 'local');
  const outcome = await page.evaluate(async () => {
    const texts = tea.Storage.define({ key: 'texts', version: 1, schema: v.string() });
    const writing = tea.Storage.transaction((write) => [
      write.save(count, 1),
      write.saveRecords(texts, Object.entries({ small: 'x', huge: 'x'.repeat(11_000_000) })),
    ]);
    return [await resultOf(writing), localStorage.length];
  });
  expect(outcome).toEqual([{ ok: false, error: { type: 'Full' } }, 0]);
});

for (const area of ['atomicLocal', 'indexedDb']) {
  test(`two tabs that update ${area} at the same instant lose nothing`, async ({ context }) => {
    const openTab = async () => open(await context.newPage(), area);
    const tabs = [await openTab(), await openTab()];
    const addMany = async () => {
      const add = tea.Storage.update(count, (now) => now + 1);
      const counts = [];
      while (counts.length < 100) counts.push((await resultOf(add)).value);
      return counts;
    };
    const counts = (await Promise.all(tabs.map((tab) => tab.evaluate(addMany)))).flat();
    expect(counts.sort((a, b) => a - b)).toEqual(Array.from({ length: 200 }, (_, n) => n + 1));
  });
}

test.describe('atomicLocal', () => {
  const appendDigits = () =>
    [1, 2, 3, 4].map((digit) => resultOf(tea.Storage.update(count, (now) => now * 10 + digit)));
  const stored = (page) => page.evaluate(() => JSON.parse(localStorage.count).data);

  test('keeps the order of changes, also when the first has to start again', async ({ page }) => {
    await open(page, 'atomicLocal');
    await page.evaluate(`{
      const changes = (${appendDigits})();
      localStorage.count = '{"version":1,"data":9}';
      Promise.all(changes);
    }`);
    expect(await stored(page)).toBe(91234);
  });

  test('makes the changes that are waiting when the page closes', async ({ page }) => {
    await open(page, 'atomicLocal');
    // Their turn never comes.
    await page.evaluate(`indexedDB.open = () => ({}); (${appendDigits})(); null`);
    await page.reload();
    expect(await stored(page)).toBe(1234);
  });

  test('goes on after localStorage was cleared', async ({ page }) => {
    await page.clock.install();
    await open(page, 'atomicLocal');
    await page.evaluate(`Promise.all((${appendDigits})())`);
    await page.evaluate(`localStorage.clear(); window.changes = (${appendDigits})(); null`);
    await page.clock.fastForward(5000);
    await page.evaluate('Promise.all(changes)');
    expect(await stored(page)).toBe(1234);
  });
});

test('a database that another tab holds up counts as blocked', async ({ page }) => {
  await page.clock.install();
  await open(page, 'indexedDb');
  await page.evaluate(async () => {
    await resultOf(tea.Storage.save(count, 1));
    const opening = indexedDB.open('tests');
    await new Promise((opened) => opening.addEventListener('success', opened));
    const table = opening.result.transaction('entries', 'readwrite').objectStore('entries');
    const holdOn = () => window.released || table.get('').addEventListener('success', holdOn);
    holdOn();
    window.saving = resultOf(tea.Storage.save(count, 2));
  });
  await page.clock.runFor(30_000);
  expect(await page.evaluate(() => saving)).toEqual({ ok: false, error: { type: 'Blocked' } });
  await page.evaluate('window.released = true');
  expect(await page.evaluate(() => resultOf(tea.Storage.load(count)))).toMatchObject({ value: 1 });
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
