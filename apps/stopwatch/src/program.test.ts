import { hours, minutes, seconds } from 'tea-core/testing';
import { describe, expect, test } from 'vitest';
import { flags, open } from './test-support.ts';

const paragraphs = (app) => app.findAll({ role: 'paragraph' }).map(({ text }) => text);
const rows = (app) => app.findAll({ role: 'row' }).slice(1).length;
const timers = (app) =>
  app
    .subscriptions()
    .map(({ name }) => name)
    .filter((name) => name.startsWith('Time.'));

function runLaps(app, ...times) {
  for (const time of times) {
    app.jumpClock(time);
    app.press('l');
  }
}

describe('the current time', () => {
  test('is unknown until the task answers', () => {
    const app = open({ hold: ['Time.now'] });
    expect(app.model.clock).toEqual({ type: 'Unknown' });
    expect(app.text('Current time')).toBe('Unknown');
    app.resolve(app.pending('Time.now')[0], Date.parse('2025-06-01T08:30:15Z'));
    expect(app.text('Current time')).toBe('08:30:15');
  });

  test('ticks on the second, not a second after the page opened', () => {
    const app = open({ now: Date.parse('2025-01-01T12:00:00.700Z') });
    app.advance(299);
    expect(app.text('Current time')).toBe('12:00:00');
    app.advance(1);
    expect(app.text('Current time')).toBe('12:00:01');
  });

  test('follows the locale and zone in the flags, until the user chooses', () => {
    const app = open({ flags: { ...flags, locale: 'en-US', zone: 'Asia/Tokyo' } });
    expect(app.text('Current time')).toMatch(/^9:00:00\sPM$/);
    app.click('24-hour');
    app.reload();
    expect(app.text('Current time')).toBe('21:00:00');
  });
});

describe('the stopwatch', () => {
  test('paused at 5 s, resumes at 5 s', () => {
    const app = open();
    app.click('Start');
    app.advance(seconds(5));
    app.click('Pause');
    app.advance(seconds(10));
    expect(app.title).toBe('00:05 paused · Stopwatch');
    app.click('Start');
    expect(app.text('Elapsed')).toBe('00:05.00');
    app.advance(1230);
    app.click('Pause');
    expect(app.text('Elapsed')).toBe('00:06.23');
    app.click('Reset');
    expect(app.text('Elapsed')).toBe('00:00.00');
  });

  test('starts from the moment of the press, not from the last tick', () => {
    const app = open();
    app.advance(900);
    app.press('Space');
    app.advance(50);
    app.press('s');
    expect(app.text('Elapsed')).toBe('00:00.05');
  });

  test('asks for frames only while it runs and can be seen', () => {
    const app = open();
    expect(timers(app)).toEqual(['Time.every']);
    app.click('Start');
    expect(timers(app)).toEqual(['Time.frames']);
    app.setVisible(false);
    expect(timers(app)).toEqual(['Time.every']);
    app.click('Pause');
    expect(timers(app)).toEqual([]);
    app.setVisible(true);
    expect(timers(app)).toEqual(['Time.every']);
  });

  test('keeps the title of a hidden tab on its own seconds', () => {
    const app = open();
    app.advance(400);
    app.click('Start');
    app.setVisible(false);
    app.advance(minutes(2) - 1);
    expect(app.title).toBe('01:59 · Stopwatch');
    app.advance(1);
    expect(app.title).toBe('02:00 · Stopwatch');
  });

  test('goes on from where it was when the clock is set back in a hidden tab', () => {
    const app = open();
    app.click('Start');
    app.setVisible(false);
    app.advance(seconds(30));
    app.jumpClock(-hours(1));
    app.advance(seconds(30));
    app.setVisible(true);
    // The one span in which the clock moved is lost.
    expect(app.text('Elapsed')).toBe('00:59.00');
  });
});

describe('laps', () => {
  test('can be recorded only while it runs', () => {
    const app = open();
    runLaps(app, 1000);
    expect(app.find({ role: 'button', name: 'Lap' }).disabled).toBe(true);
    expect(paragraphs(app)).toContain('No laps yet');
  });

  test('two within one hundredth are both kept, also over a reload', () => {
    const app = open();
    app.click('Start');
    runLaps(app, 1000, 0, 0);
    app.reload();
    expect(rows(app)).toBe(3);
  });

  test('come 50 to a page, which stays put as more arrive', () => {
    const app = open();
    app.click('Start');
    runLaps(app, ...Array(120).fill(1000));
    expect(rows(app)).toBe(50);
    app.click('Older');
    runLaps(app, 1000);
    expect(paragraphs(app)).toContain('21–70 of 121');
    app.click('Oldest');
    expect(paragraphs(app)).toContain('1–50 of 121');
    app.click('Newest');
    runLaps(app, 1000);
    expect(paragraphs(app)).toContain('73–122 of 122');
    app.click('Older');
    app.click('Reset');
    app.click('Start');
    runLaps(app, 1000);
    expect(rows(app)).toBe(1);
  });
});

describe('undoing a reset', () => {
  function resetAfterTwoLaps() {
    const app = open();
    app.click('Start');
    runLaps(app, 1000, 2000);
    app.click('Reset');
    return app;
  }

  test('brings back the laps, and the time as if it had run on', () => {
    const app = resetAfterTwoLaps();
    expect(paragraphs(app)).toContain('2 laps cleared');
    app.advance(seconds(4));
    app.click('Undo');
    expect(app.focusedId).toBe('start');
    app.reload();
    expect(app.text('Elapsed')).toBe('00:07.00');
    expect(rows(app)).toBe(2);
  });

  test('leaves a paused stopwatch paused', () => {
    const app = open();
    app.click('Start');
    runLaps(app, 1000);
    app.click('Pause');
    app.press('r');
    app.advance(seconds(4));
    app.press('Ctrl+z');
    app.advance(seconds(4));
    expect(app.text('Elapsed')).toBe('00:01.00');
    expect(rows(app)).toBe(1);
  });

  test('is on offer through more slips of the finger, until the next lap', () => {
    const app = resetAfterTwoLaps();
    app.click('Reset');
    app.click('Start');
    app.click('Reset');
    app.click('Start');
    expect(paragraphs(app)).toContain('2 laps cleared');
    runLaps(app, 1000);
    app.press('Ctrl+z');
    expect(app.has('Undo')).toBe(false);
    expect(rows(app)).toBe(1);
  });
});

describe('world clocks', () => {
  function add(app, text) {
    app.type('City or time zone', text);
    app.click('Add');
  }

  test('can be added and removed, down to none, and are remembered', () => {
    const app = open();
    add(app, 'lisbon');
    expect(app.text('City or time zone')).toBe('');
    for (const name of ['New York', 'London', 'Tokyo']) app.click(`Remove ${name}`);
    app.reload();
    expect(app.findAll(/^Remove/).map(({ name }) => name)).toEqual(['Remove Lisbon']);
    app.click('Remove Lisbon');
    app.reload();
    expect(app.findAll(/^Remove/)).toEqual([]);
  });

  test.each([
    [' ', 'Type the name of a city.'],
    ['Atlantis', '“Atlantis” is not on the list. Try a large city near it.'],
    ['san', 'Several cities match, such as San Francisco and Santiago.'],
    ['tokyo', 'Tokyo is here already.'],
  ])('"%s" is refused, with the reason, and stays in the field', (text, reason) => {
    const app = open();
    add(app, text);
    expect(paragraphs(app)).toContain(reason);
    expect(app.find('City or time zone').attributes.value).toBe(text);
    expect(app.findAll(/^Remove/)).toHaveLength(3);
  });

  test('stop at twelve', () => {
    const app = open();
    const cities = 'Rome Milan Madrid Berlin Munich Osaka Dubai Miami Boston Dallas'.split(' ');
    for (const city of cities) add(app, city);
    expect(app.findAll(/^Remove/)).toHaveLength(12);
    expect(paragraphs(app)).toContain('There is room for 12 clocks. Remove one first.');
  });
});
