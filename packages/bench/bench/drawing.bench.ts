import { expect, median, report, test } from '@tea-core/tooling/playwright';
import { launchOptions } from '../../tooling/src/chromium.mjs';
import { interleave, open, printTable, rounded, withSpread } from './harness.ts';

// Each sample starts with no garbage, and so pays for its own alone.
const launch = launchOptions();
test.use({ launchOptions: { ...launch, args: [...launch.args, '--js-flags=--expose-gc'] } });

const PEERS = ['preact', 'hyperapp', 'foldkit'];
const ENTRANTS = ['tea-core', 'inferno', ...PEERS, 'by-hand'];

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
  gc();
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

test('drawing', async ({ browser, site }) => {
  test.setTimeout(1_800_000);
  const pages = {};
  for (const name of ENTRANTS) {
    pages[name] = await open(browser, site, `drawing/${name}`);
    await pages[name].waitForFunction(() => draw() && document.querySelector('table'), null, {
      polling: 10,
    });
  }

  const results = {};
  for (const [operation, [before, selector, clicks]] of Object.entries(OPERATIONS)) {
    const plan = [before, Array.from({ length: clicks }, (_, n) => selector(n))];
    const counts = plan[1][0] === '#many' ? { warmUp: 1, rounds: 9 } : { warmUp: 5, rounds: 25 };
    const samples = await interleave(ENTRANTS, counts, (name) =>
      pages[name].evaluate(sample, plan),
    );
    const doms = (name) => samples[name].map(({ dom }) => dom);
    for (const name of ENTRANTS)
      expect(doms(name), `${name}: ${operation}`).toEqual(doms('by-hand'));
    results[operation] = samples;
  }

  const times = (samples, name, part) => samples[name].map((timing) => timing[part]);
  const score = (name, part) =>
    geometricMean(Object.values(results).map((samples) => median(times(samples, name, part))));
  const ratio = (name, part = 'script') => score(name, part) / score('inferno', part);

  for (const part of ['script', 'withLayout']) {
    printTable(part === 'script' ? 'Script time, ms' : 'Script, style and layout, ms', [
      ['', ...ENTRANTS],
      ...Object.entries(results).map(([operation, samples]) => [
        operation,
        ...ENTRANTS.map((name) => withSpread(times(samples, name, part))),
      ]),
      ['geometric mean ÷ Inferno', ...ENTRANTS.map((name) => ratio(name, part).toFixed(2))],
    ]);
  }
  const ours = ratio('tea-core');
  report('Drawing', `${rounded(ours)} × Inferno`, { target: 'at most 1.10', met: ours <= 1.1 });
  for (const peer of PEERS) {
    const share = ours / ratio(peer);
    report('Drawing', `${rounded(share)} × ${peer}`, { target: 'below 1', met: share < 1 });
  }

  const growth = (name) =>
    median(times(results['create 10,000'], name, 'script')) /
    median(times(results['create 1,000'], name, 'script'));
  const others = ['inferno', 'by-hand'].map((name) => `${name} ${rounded(growth(name))}`);
  report('10 × the rows', `${rounded(growth('tea-core'))} × the time (${others.join(', ')})`, {
    target: 'at most 12',
    met: growth('tea-core') <= 12,
  });
});
