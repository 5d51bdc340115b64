import { hours, minutes, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import saved from '../fixtures/session-v1.json';
import { pomodoro } from '../program.ts';

const chart = (app) => app.text('Focus time by day');
const startAt = (time, timeZone) =>
  simulate(pomodoro, { now: Date.parse(time), flags: { timeZone } });

test('a Focus over local midnight is shared between its days', () => {
  const app = startAt('2025-06-10T23:50+05:30', 'Asia/Kolkata');
  app.click('Start');
  app.advance(minutes(25));
  expect(chart(app)).toContain('10 June: 10 min');
  expect(chart(app)).toContain('11 June: 15 min');
  expect(app.text('Today')).toBe('15 min');
});

test.each([
  ['forward', '2025-03-30T01:50+01:00', '2025-03-30T23:50+02:00', '30 March', '31 March'],
  ['back', '2025-10-26T02:50+02:00', '2025-10-26T23:50+01:00', '26 October', '27 October'],
])('totals hold on the day that the clocks go %s', (_, atChange, atNight, day, nextDay) => {
  const app = startAt(atChange, 'Europe/Berlin');
  for (const time of [atChange, atNight]) {
    app.advance(Date.parse(time) - app.now);
    app.click('Start');
    app.advance(minutes(25));
    expect(app.text('Phase')).toBe('Relax');
    app.click('Clear');
  }
  expect(chart(app)).toContain(`${day}: 35 min`);
  expect(chart(app)).toContain(`${nextDay}: 15 min`);
  expect(new Set(chart(app).match(/[A-Z][a-z]+day/g)).size).toBe(7);
});

test('an unknown time zone counts as UTC', () => {
  expect(chart(startAt('2025-06-10T23:50Z', 'Etc/Unknown'))).not.toContain('11 June');
});

test('an idle tab sees the new day when it is shown again', () => {
  const app = simulate(pomodoro);
  app.click('Start');
  app.advance(minutes(5));
  app.click('Pause');
  app.setVisible(false);
  app.advance(hours(24));
  app.setVisible(true);
  expect([app.text('Today'), app.text('Last 7 days')]).toEqual(['0 min', '5 min']);
});

test('time is listed by task, the longest first, and exported as text', () => {
  const app = simulate(pomodoro);
  for (const [task, length] of [
    ['', 2],
    ['=1+1', 3],
    ['Read, write', 4],
    [' =1+1 ', 4.5],
  ]) {
    app.type('Task', task);
    app.click('Start');
    app.advance(minutes(length));
    app.click('Pause');
  }
  const textsOf = (role) => app.findAll({ role }).map(({ text }) => text);
  expect(textsOf('term')).toEqual(['=1+1', 'Read, write', 'No task']);
  expect(textsOf('definition')).toEqual(['7 min', '4 min', '2 min']);
  app.click('Export CSV');
  expect(app.effects('Files.download')[0].args.content.trim().split('\r\n')).toEqual([
    'Day,Task,Minutes',
    '2025-01-01,,2',
    "2025-01-01,'=1+1,7.5",
    '2025-01-01,"Read, write",4',
  ]);
});

test('the chart pages back as far as the history goes', () => {
  const app = simulate(pomodoro, { storage: { 'pomodoro:session': JSON.stringify(saved) } });
  expect(app.find('Later week').disabled).toBe(true);
  app.click('Earlier week');
  expect(app.text('19 Dec – 25 Dec')).toBe('25 min');
  expect(app.find('Earlier week').disabled).toBe(true);
  app.click('Later week');
  expect(app.text('Last 7 days')).toBe('2 h 40 min');
});
