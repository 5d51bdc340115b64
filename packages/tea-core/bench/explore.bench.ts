// How fast explore runs, and how many steps it takes to find each fault, with and without steering.
import { expect, test } from 'vitest';
import { search } from '../src/explore/explore.ts';
import { faults } from '../test/faults/index.ts';

const SEEDS = Array.from({ length: Number(process.env.SEEDS ?? 10) }, (_, seed) => seed);
const chosen = faults.filter(({ name }) => name.includes(process.env.FAULT ?? ''));

const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

function measure({ program, options }, steers) {
  const searches = SEEDS.map((seed) => search(program(true), { ...options, seed }, steers));
  const steps = searches.map(({ author, story }) => (story ? author.steps : Infinity));
  const lengths = searches.flatMap(({ story }) => story?.choices.length ?? []);
  return { found: lengths.length, median: median(steps), worst: Math.max(...steps), lengths };
}

test('steps until each fault is found', () => {
  const rows = chosen.map((fault) => {
    const steered = measure(fault, true);
    const chance = measure(fault, false);
    return {
      fault: fault.name.slice(0, 44),
      found: steered.found,
      median: steered.median,
      worst: steered.worst,
      'found by chance': chance.found,
      'median by chance': chance.median,
      'story length': `${Math.min(...steered.lengths)} to ${Math.max(...steered.lengths)}`,
    };
  });
  console.log(`With the default options, over ${SEEDS.length} seeds:`);
  console.table(rows);
  expect(rows.filter(({ found }) => found === 0)).toEqual([]);
});

test('steps a second', () => {
  const rates = chosen.map(({ program, options }) => {
    const before = process.cpuUsage();
    const { author, story } = search(program(false), options);
    const { user, system } = process.cpuUsage(before);
    expect(story?.source()).toBeUndefined();
    return { steps: author.steps, seconds: (user + system) / 1e6 };
  });
  const perSecond = rates.map(({ steps, seconds }) => Math.round(steps / seconds));
  console.log(
    `The correct twins: ${median(perSecond)} steps a second of CPU time`,
    `(${Math.min(...perSecond)} to ${Math.max(...perSecond)}),`,
    `and ${median(rates.map(({ seconds }) => seconds)).toFixed(2)} s for the default runs.`,
  );
});
