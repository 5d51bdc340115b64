import { expect, median } from '@tea-core/tooling/playwright';

/** Opens an entrant in a process of its own. */
export async function open(browser, site, name) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  await page.goto(`${site}?${name}`);
  await page.evaluate(() => entrant.then(() => {}));
  return page;
}

/** Gives every entrant its turn in each round, starting with a different one each time. */
export async function interleave(names, { warmUp, rounds }, measure) {
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < warmUp + rounds; round++) {
    for (const [index] of names.entries()) {
      const name = names[(index + round) % names.length];
      const sample = await measure(name);
      if (round >= warmUp) samples[name].push(sample);
    }
  }
  return samples;
}

export const rounded = (value) => Number(value.toPrecision(3));

/** The median, and half the range of the middle half as a share of it. */
export function withSpread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = Math.floor(sorted.length / 4);
  const spread = (sorted.at(-1 - quarter) - sorted[quarter]) / 2 / median(values);
  return `${rounded(median(values))} ±${Math.round(spread * 100)}%`;
}

export function printTable(title, rows) {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => `${row[at]}`.length)));
  const line = (row) => `| ${row.map((cell, at) => `${cell}`.padEnd(widths[at])).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  console.log(`\n${title}\n${[rows[0], rule, ...rows.slice(1)].map(line).join('\n')}`);
}
