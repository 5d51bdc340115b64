import { minutes, simulate } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { chimeStandIns, newListener } from '../effects/chime-stand-ins.ts';
import { pomodoro } from '../program.ts';

const open = () => simulate(pomodoro, { standIns: [chimeStandIns] });
const heard = (app) => app.world.perBrowser(newListener);
const argsOf = (app, name) => app.effects(name).map(({ args }) => args);

test('the chime falls into a break and rises out of it, and a skip is silent', () => {
  const app = open();
  app.click('Start');
  app.advance(minutes(31));
  app.click('Skip');
  expect(heard(app)).toEqual(['Falling', 'Rising']);
  expect(app.effects('Notification.askPermission')).toEqual([]);
  expect(app.effects('Notification.show')).toEqual([]);
});

test('the chime can be switched off, and is heard when switched on', () => {
  const app = open();
  app.click('Play a chime');
  app.click('Start');
  app.advance(minutes(25));
  expect(heard(app)).toEqual([]);
  app.click('Play a chime');
  expect(heard(app)).toEqual(['Falling']);
});

test('a notification says what comes next', () => {
  const app = open();
  app.type('Task', 'Write');
  app.click('Show a notification');
  app.resolve('Notification.askPermission');
  app.click('Start');
  app.advance(minutes(30));
  expect(argsOf(app, 'Notification.show')).toMatchObject([
    { title: 'Time to relax', body: '5 min' },
    { title: 'Time to focus', body: '25 min · Write' },
  ]);
});

test.each([
  ['Denied', 'Notifications are blocked'],
  ['Unanswered', 'Notifications need your permission'],
  ['Insecure', 'Notifications need a secure address'],
  ['Unsupported', 'This browser does not support notifications'],
])('%s is explained, and unticks the box until the next try', (type, explanation) => {
  const app = open();
  app.click('Show a notification');
  app.reject('Notification.askPermission', { type });
  expect(app.has({ role: 'paragraph', text: explanation })).toBe(true);
  expect(app.find('Show a notification').attributes.checked).toBe(false);
  app.click('Show a notification');
  expect(app.has({ role: 'paragraph', text: explanation })).toBe(false);
});

test('both tabs offer to ring for the same moment, once each, whichever saw it first', () => {
  const first = open();
  const second = first.openTab();
  first.click('Start');
  first.jumpClock(minutes(25));
  const moment = first.now;
  first.send({ type: 'Ticked' });
  first.advance(minutes(1));
  for (const tab of [first, second]) {
    expect(argsOf(tab, 'Chime.ring')).toEqual([{ tune: 'Falling', moment }]);
  }
});
