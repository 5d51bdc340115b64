import { Result } from 'tea-core';
import { simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { program } from './lesson.ts';

const unknown = { altitude: null, altitudeAccuracy: null, speed: null, heading: null };
const greenwich = { latitude: 51.4779, longitude: -0.0015, accuracy: 12, time: 0, ...unknown };

test('it asks once, then follows, and shows what is known', () => {
  const app = simulate(program);
  expect(app.subscriptions()).toEqual([]);

  app.resolve('Geolocation.now', greenwich);
  const shown = ['Latitude', 'Longitude', 'Accuracy'].map((name) => app.text(name));
  expect(shown).toEqual(['51.47790°', '-0.00150°', '12 m']);
  expect(app.has('Speed')).toBe(false);

  app.emit('Geolocation.changes', Result.ok({ ...greenwich, speed: 0 }));
  expect(app.text('Speed')).toBe('0.0 m/s');
});

test.each([
  ['Denied', 'Allow it'],
  ['Unavailable', 'location services'],
  ['Timeout', 'outdoors'],
  ['Unsupported', 'Try another'],
  ['InsecureOrigin', 'HTTPS'],
])('%s has its own advice', (type, advice) => {
  const app = simulate(program);
  app.reject('Geolocation.now', { type });
  expect(app.text({ role: 'alert' })).toContain(advice);
});
