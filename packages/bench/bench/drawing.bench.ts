import { expect, median, report, test } from '@tea-core/tooling/playwright';
import { interleave, open, printTable, rounded, withSpread } from './harness.ts';

// Garbage is never collected on purpose, so a library pays for what it makes.

/** For a quick look: `ROUNDS=7 ENTRANTS=tea-core,inferno pnpm bench drawing -g 'with memoised'`. */
const ROUNDS = Number(process.env.ROUNDS ?? 25);
const isWanted = (name) => process.env.ENTRANTS?.split(',').includes(name) ?? true;

const PEERS = ['solid', 'preact', 'hyperapp', 'foldkit'];

/** What is clicked beforehand, what is timed, and how many clicks make one sample. */
const OPERATIONS = {
  'create 1,000': ['#clear', () => '#create', 1],
  replace: ['#create', () => '#create', 1],
  'update every tenth': ['#create', () => '#update', 5],
  select: ['#create', (n) => `tr:nth-child(${n + 2}) .label a`, 5],
  swap: ['#create', () => '#swap', 5],
  remove: ['#create', () => 'tr:nth-child(4) .remove a', 5],
  'append 1,000': ['#create', () => '#append', 1],
  clear: ['#create', () => '#clear', 1],
  'create 10,000': ['#clear', () => '#many', 1],
};

async function sample([before, selectors]) {
  await draw(before);
  await painted();
  const timings = [];
  for (const selector of selectors) timings.push(await draw(selector));
  // Read at once, so that a library which had not finished would be found out.
  const markup = document
    .querySelector('table')
    .innerHTML.replaceAll(' class=""', '')
    .replace(/ [^<>]*(?=>)/g, (attributes) => attributes.split(' ').sort().join(' '));
  const digest = await crypto.subtle.digest('SHA-1', new TextEncoder().encode(markup));
  await draw('#clear');
  await painted();
  const mean = (part) => timings.reduce((sum, timing) => sum + timing[part], 0) / timings.length;
  return {
    script: mean('script'),
    withLayout: mean('withLayout'),
    dom: `${new Uint8Array(digest)}`,
  };
}

const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Gives each operation's samples, by entrant. All must leave the same markup. */
async function race({ browser, site }, entrants, option = '') {
  const pages = {};
  for (const name of entrants) {
    pages[name] = await open(browser, site, `drawing/${name}${option}`);
    await pages[name].waitForFunction(() => draw() && document.querySelector('table'), null, {
      polling: 10,
    });
  }
  const results = {};
  for (const [operation, [before, selector, clicks]] of Object.entries(OPERATIONS)) {
    const plan = [before, Array.from({ length: clicks }, (_, n) => selector(n))];
    const counts =
      plan[1][0] === '#many'
        ? { warmUp: 1, rounds: Math.ceil(ROUNDS / 3) }
        : { warmUp: Math.min(5, Math.ceil(ROUNDS / 3)), rounds: ROUNDS };
    const samples = await interleave(entrants, counts, (name) =>
      pages[name].evaluate(sample, plan),
    );
    const doms = (name) => samples[name].map(({ dom }) => dom);
    for (const name of entrants)
      expect(doms(name), `${name}: ${operation}`).toEqual(doms('inferno'));
    results[operation] = samples;
  }
  for (const page of Object.values(pages)) await page.close();
  return results;
}

const times = (samples, name, part = 'script') => samples[name].map((timing) => timing[part]);

/** An entrant's time for each operation, as a multiple of Inferno's. */
const ratios = (results, name, part = 'script', average = median) =>
  Object.values(results).map(
    (samples) => average(times(samples, name, part)) / average(times(samples, 'inferno', part)),
  );

function printResults(title, results, entrants, part) {
  const summary = (average) =>
    entrants.map((name) => geometricMean(ratios(results, name, part, average)).toFixed(2));
  printTable(`${title}, ms`, [
    ['', ...entrants],
    ...Object.entries(results).map(([operation, samples]) => [
      operation,
      ...entrants.map((name) => withSpread(times(samples, name, part))),
    ]),
    ['geometric mean ÷ Inferno', ...summary(median)],
    // A median leaves out the samples that a long collection fell in.
    ['the same, of means', ...summary(mean)],
  ]);
}

test.describe.configure({ timeout: 1_800_000 });

test('drawing, with memoised rows', async ({ browser, site }) => {
  const entrants = ['tea-core', 'inferno', ...[...PEERS, 'by-hand'].filter(isWanted)];
  const results = await race({ browser, site }, entrants);
  printResults('Script time', results, entrants, 'script');
  printResults('Script, style and layout', results, entrants, 'withLayout');

  const each = ratios(results, 'tea-core');
  const ours = geometricMean(each);
  report('Drawing', `${rounded(ours)} × Inferno`, { target: 'at most 0.95', met: ours <= 0.95 });
  const worst = Math.max(...each);
  const operation = Object.keys(results)[each.indexOf(worst)];
  report(`The slowest operation, ${operation}`, `${rounded(worst)} × Inferno`, {
    target: 'at most 1.2',
    met: worst <= 1.2,
  });
  for (const peer of PEERS.filter(isWanted)) {
    const share = ours / geometricMean(ratios(results, peer));
    report('Drawing', `${rounded(share)} × ${peer}`, { target: 'below 1', met: share < 1 });
  }

  const growth = (name) =>
    median(times(results['create 10,000'], name)) / median(times(results['create 1,000'], name));
  report(
    '10 × the rows',
    `${rounded(growth('tea-core'))} × the time (Inferno ${rounded(growth('inferno'))})`,
    { target: 'at most 12', met: growth('tea-core') <= 12 },
  );
});

test('drawing, with no lazy', async ({ browser, site }) => {
  const entrants = ['tea-core', 'inferno'];
  const results = await race({ browser, site }, entrants, '&unmemoised');
  printResults('Script time with no row memoised', results, entrants, 'script');
});
