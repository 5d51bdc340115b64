import { hours, minutes } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { answer, begin, counts } from '../test-support.ts';

test('Space flips, and a number grades only a card whose back shows', () => {
  const app = begin();
  app.press('3');
  expect(app.text('Card')).toBe('Haus');
  app.press('Space');
  expect(app.findAll({ role: 'button', within: /^How well/ }).map(({ name }) => name)).toEqual([
    'Again 1 min',
    'Hard 6 min',
    'Good 10 min',
    'Easy 8 days',
  ]);
  app.press('4');
  expect(app.text('Card')).toBe('Baum');
  expect(counts(app)).toEqual([0, 2, 0, 1]);
  expect(app.focusedId).toBe('flip');
});

test('a card that falls due is counted at once, but waits for the one being read', () => {
  const app = begin();
  answer(app, 'Again');
  app.click('Flip');
  app.advance(minutes(1) - 1);
  expect(counts(app)).toEqual([0, 2, 1, 0]);
  app.advance(1);
  expect(counts(app)).toEqual([1, 2, 0, 0]);
  expect(app.text('Card')).toBe('tree');
  app.expectIdle();
  app.press('3');
  expect(app.text('Card')).toBe('Haus');
});

test('a finished deck says when it goes on, and does so with one message', () => {
  const app = begin();
  answer(app, 'Easy', 'Good', 'Easy');
  expect(app.text('Study')).toContain('The next card is due 1 Jan 2025, 12:10.');
  expect(app.focusedId).toBe('study');
  const handled = app.messages.length;
  app.advance(hours(1));
  expect(app.text('Card')).toBe('Baum');
  expect(app.messages.length - handled).toBe(1);
});

test('after sleep, the longest overdue comes first', () => {
  const app = begin();
  answer(app, 'Easy', 'Good', 'Hard');
  app.reload({ away: hours(24 * 9) });
  expect(counts(app)).toEqual([3, 0, 0, 0]);
  expect(app.text('Card')).toBe('Hund');
});

test('studying ahead works, also with the clock set back', () => {
  const app = begin();
  answer(app, 'Easy', 'Easy', 'Easy');
  app.jumpClock(-hours(24 * 30));
  app.click('Study ahead');
  answer(app, 'Again');
  app.advance(minutes(10));
  expect(counts(app)).toEqual([1, 0, 0, 2]);
});

test('undo takes back one grade after another, in storage too', () => {
  const app = begin();
  answer(app, 'Again');
  const afterOne = new Map(app.storage.entries);
  app.advance(minutes(1));
  answer(app, 'Easy', 'Easy');
  app.press('Ctrl+z');
  expect(app.text('Card')).toBe('Haus');
  app.click('Undo');
  expect(app.text('Card')).toBe('Baum');
  expect(app.storage.entries).toEqual(afterOne);
  app.press('u');
  expect(app.find('Undo').disabled).toBe(true);
  app.reload();
  expect(counts(app)).toEqual([0, 3, 0, 0]);
});

test('a learned card is due from 04:00 local time on its day', () => {
  const app = begin({ timeZone: 'Asia/Tokyo' });
  answer(app, 'Easy', 'Easy', 'Easy');
  expect(app.text('Study')).toContain('The next card is due 9 Jan 2025, 04:00.');
  // It is 21:00 in Tokyo.
  app.advance(hours(7 * 24 + 7) - 1);
  expect(counts(app)).toEqual([0, 0, 0, 3]);
  app.advance(1);
  expect(counts(app)).toEqual([3, 0, 0, 0]);
});

test('the daily limit holds back new cards, across a reload and until the day turns', () => {
  const app = begin();
  expect(app.text('Daily limit')).toBe('20');
  app.type('Daily limit', '1');
  answer(app, 'Easy');
  app.reload();
  expect(app.has('Card')).toBe(false);
  app.advance(hours(16) - 1);
  expect(app.has('Card')).toBe(false);
  app.advance(1);
  expect(app.text('Card')).toBe('Baum');
});

test('the daily limit spares due cards, and gives way to an undo or to "Keep going"', () => {
  const app = begin();
  app.type('Daily limit', '1');
  answer(app, 'Easy');
  app.click('Undo');
  answer(app, 'Again');
  app.advance(minutes(1));
  answer(app, 'Easy');
  app.click('Keep going');
  answer(app, 'Easy');
  expect(app.text('Card')).toBe('Hund');
  app.type('Daily limit', '0');
  expect(app.has('Card')).toBe(false);
  app.type('Daily limit', '');
  expect(app.text('Card')).toBe('Hund');
});

test('removing a deck asks first, and leaves none of its records', () => {
  const app = begin();
  answer(app, 'Good');
  app.click('Remove deck');
  app.click('Keep it');
  expect(counts(app)).toEqual([0, 2, 1, 0]);
  app.click('Remove deck');
  app.click('Yes, remove it');
  expect(app.text('Study')).toContain('No deck is open');
  expect([...app.storage.entries.keys()]).toEqual(['flash-cards:settings']);
  app.press('u');
  expect(app.has('Card')).toBe(false);
  app.expectIdle();
});
