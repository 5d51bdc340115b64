import { expect, test } from 'vitest';
import { HOUR } from '../duration.ts';
import { describeDifference, formatTime, timeOfDay, usualHours } from './clock.ts';

test('a locale has its usual hours', () => {
  expect(['en-US', 'en-GB', 'de', 'ko'].map(usualHours)).toEqual([12, 24, 24, 12]);
});

test('midnight is 00 or 12, and never 24 or 0, whatever the locale is used to', () => {
  const justAfter = Date.parse('2025-01-01T00:05Z');
  expect(formatTime(justAfter, 'UTC', { locale: 'en-US', hours: 24 })).toBe('00:05');
  expect(formatTime(justAfter, 'UTC', { locale: 'en-GB', hours: 12 })).toMatch(/^12:05\sam$/);
});

test.each([
  ['2025-01-01T12:00Z', 'Europe/London', 'UTC', 'Today, same time'],
  ['2025-01-01T20:00Z', 'Asia/Kathmandu', 'UTC', 'Tomorrow, 5 h 45 min ahead'],
  ['2025-01-01T01:00Z', 'America/St_Johns', 'UTC', 'Yesterday, 3 h 30 min behind'],
  ['2025-01-01T12:00Z', 'Asia/Kolkata', 'Asia/Kathmandu', 'Today, 15 min behind'],
  ['2025-01-01T10:30Z', 'Pacific/Kiritimati', 'Pacific/Pago_Pago', 'In two days, 25 h ahead'],
  // New York changes to summer time three weeks before London.
  ['2025-03-09T06:59Z', 'America/New_York', 'Europe/London', 'Today, 5 h behind'],
  ['2025-03-09T07:00Z', 'America/New_York', 'Europe/London', 'Today, 4 h behind'],
])('at %s, %s seen from %s is "%s"', (moment, zone, home, text) => {
  expect(describeDifference(Date.parse(moment), zone, home)).toBe(text);
});

test('the hands agree with the digits in every zone', () => {
  const now = Date.parse('2025-07-01T03:10Z');
  for (const zone of Intl.supportedValuesOf('timeZone')) {
    const [hours, minutes] = formatTime(now, zone, { locale: 'en', hours: 24 }).split(':');
    expect(timeOfDay(now, zone) / HOUR, zone).toBeCloseTo(Number(hours) + Number(minutes) / 60);
  }
});
