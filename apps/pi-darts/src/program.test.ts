import { renderToString } from 'tea-core/html';
import { hours, minutes, seconds, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { begin, throwDarts } from './experiment.ts';
import { SPEEDS } from './pace.ts';
import { piDarts } from './program.ts';
import { SEED_RULE } from './seed/seed.ts';

function open(query = '?seed=42', entropy = 1) {
  const address = `https://example.test/${query}`;
  return simulate(piDarts, { url: address, flags: { address, entropy } });
}

const setSpeed = (app, speed) => app.type('Speed', String(SPEEDS.indexOf(speed)));
const count = (app, name) => Number(app.text(name).replaceAll(',', ''));
const remarks = (app) => app.findAll({ role: 'paragraph' }).map(({ text }) => text);
const LISTENERS = { except: ['Dom.keys', 'Dom.visibility'] };

test('it starts by itself, one dart a tick, with no command', () => {
  const app = open();
  app.advance(seconds(5));
  expect(app.text('Darts')).toBe('1,000');
  expect(app.messages.filter(({ type }) => type === 'Ticked')).toHaveLength(1000);
  expect(count(app, 'Hits') + count(app, 'Misses')).toBe(1000);
  expect(app.text('Estimate')).toBe(((4 * count(app, 'Hits')) / 1000).toFixed(6));
  expect(app.effects()).toEqual(app.subscriptions());
});

test('nothing is NaN before the first dart, or after it', () => {
  const app = open();
  expect(app.text('Estimate')).toBe('—');
  expect(app.text('Darts')).toBe('0');
  expect(renderToString(piDarts.view(app.model))).not.toMatch(/NaN|Infinity/);
  app.click('Throw one');
  expect(renderToString(piDarts.view(app.model))).not.toMatch(/NaN|Infinity/);
});

test('a pause runs no timer, and is not made up for', () => {
  const app = open();
  app.advance(seconds(1));
  app.click('Pause');
  app.expectIdle(LISTENERS);
  app.advance(500);
  app.click('Start');
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('400');
});

test('“Throw one” stops the run, so that the dart can be seen', () => {
  const app = open();
  app.advance(seconds(1));
  app.click('Throw one');
  app.click('Throw one');
  app.advance(minutes(1));
  expect(app.text('Darts')).toBe('202');
  expect(app.has('Start')).toBe(true);
});

test('“Reset” plays the same run again', () => {
  const app = open('');
  app.advance(seconds(2));
  const first = app.model.experiment;
  app.click('Reset');
  expect(app.text('Darts')).toBe('0');
  expect(app.text('Estimate')).toBe('—');
  app.advance(seconds(2));
  expect(app.model.experiment).toEqual(first);
});

test('a seed gives the same darts, counts and samples at any speed', () => {
  const expected = JSON.stringify(throwDarts(begin(42), 100_000));
  for (const speed of [5000, 200_000, 10_000_000]) {
    const app = open('?seed=42', speed);
    setSpeed(app, speed);
    app.advance(seconds(100_000 / speed));
    expect(JSON.stringify(app.model.experiment)).toBe(expected);
  }
});

test('the speed can change in mid-run', () => {
  const app = open();
  setSpeed(app, 1);
  app.advance(seconds(3));
  setSpeed(app, 10_000_000);
  app.advance(seconds(1));
  setSpeed(app, 1);
  app.advance(seconds(2));
  expect(app.text('Darts')).toBe('10,000,005');
  expect(app.text({ role: 'figure', nth: 0 })).toContain('The first 10,000 are drawn');
});

test('a hidden tab runs no timer, and goes on where it left off', () => {
  const app = open();
  app.advance(seconds(1));
  app.setVisible(false);
  app.expectIdle(LISTENERS);
  app.advance(hours(1));
  app.setVisible(true);
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('400');
});

test('coming back to the tab does not end a pause', () => {
  const app = open();
  app.click('Pause');
  app.setVisible(false);
  app.setVisible(true);
  app.expectIdle(LISTENERS);
  expect(app.has('Start')).toBe(true);
});

test('there is no burst after sleep', () => {
  const app = open();
  app.advance(seconds(1));
  app.jumpClock(hours(8));
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('400');
});

test('it says when the machine cannot keep up, until it can', () => {
  const app = open();
  setSpeed(app, 10_000_000);
  for (let ticks = 0; ticks < 50; ticks++) {
    app.jumpClock(45);
    app.advance(5);
  }
  expect(remarks(app)).toContain('This machine cannot keep up. It manages 3 million a second.');
  setSpeed(app, 1000);
  app.advance(seconds(2));
  expect(app.has({ role: 'status', text: 'This machine cannot keep up.' })).toBe(false);
});

test('ripples are few at any speed', () => {
  const app = open();
  setSpeed(app, 100_000);
  app.advance(seconds(5));
  expect(app.model.ripples).toHaveLength(16);
});

test('with no seed in the address, each visit has its own, and a link to it', () => {
  const app = open('?theme=x', 1);
  expect(app.text('Seed')).not.toBe(open('', 2).text('Seed'));
  expect(app.find('link to this run').attributes.href).toBe(`?theme=x&seed=${app.text('Seed')}`);
});

test('a bad seed in the address is named, and the run goes on with another', () => {
  const app = open('?seed=banana');
  expect(app.text({ role: 'alert' })).toContain('“banana” in the address is not a seed');
  expect(app.text({ role: 'alert' })).toContain(`This run uses ${app.text('Seed')} instead`);
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('200');

  app.click('Pick another');
  expect(app.has({ role: 'alert' })).toBe(false);
  expect(app.url).toBe(`https://example.test/?seed=${app.text('Seed')}`);
});

test('a typed seed begins its run; a mistake keeps both the run and the text', () => {
  const app = open();
  app.advance(seconds(1));
  app.type('Seed', '7.5');
  app.click('Use it');
  expect(remarks(app)).toContain(SEED_RULE);
  expect(app.text('Seed')).toBe('7.5');
  expect(app.text('Darts')).toBe('200');

  app.type('Seed', '7');
  app.click('Use it');
  expect(app.model.experiment).toEqual(begin(7));
  expect(app.url).toBe('https://example.test/?seed=7');
});

test('the chart follows the run, or shows all of it', () => {
  const app = open();
  setSpeed(app, 50_000);
  app.advance(seconds(1));
  const labels = () => renderToString(piDarts.view(app.model)).match(/(?<=middle">)\w+/g);
  expect(labels()).toEqual(['100', '1K', '10K', '100K']);
  app.click('Whole run');
  expect(labels()).toEqual(['1', '10', '100', '1K', '10K', '100K']);
});

test('keys do what the buttons do', () => {
  const app = open();
  app.press('Space');
  app.press('t');
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('1');
  app.press('r');
  app.press('Space');
  app.advance(seconds(1));
  expect(app.text('Darts')).toBe('200');
});

test('the model is plain data', () => {
  const app = open();
  app.advance(seconds(3));
  expect(JSON.parse(JSON.stringify(app.model))).toEqual(app.model);
});
