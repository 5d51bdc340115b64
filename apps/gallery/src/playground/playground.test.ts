import { Result } from 'tea-core';
import { seconds } from 'tea-core/testing';
import { expect, test } from 'vitest';
import { open, SITE } from '../test-support.ts';

const KEY = 'gallery:edit/pomodoro';
const LESSON = { source: 'lesson', listing: [[['lesson', null]]], script: 'script of lesson' };

/** As version 1 stores an edit. */
const stored = (source, isStarting = false) => ({
  [KEY]: `{"version":1,"data":"${source}"}`,
  ...(isStarting && { 'gallery:starting/pomodoro': '{"version":1,"data":true}' }),
});

function arrive(app) {
  app.respond(/^lessons\//, { json: LESSON });
  return app;
}

const openLesson = (options) => arrive(open('?lesson=pomodoro', options));
const fromFrame = (app, data) => app.emit('Frame.messages', { data });
const posted = (app) => app.effects('Frame.post').map(({ args }) => args);
const editor = (app) => app.find('Editor');
const shown = (app) => editor(app).attributes.properties.shown;

function compile(app) {
  const [{ args: source }] = app.pending('Editor.compile');
  app.resolve('Editor.compile', Result.ok(`script of ${source}`));
}

function type(app, source) {
  if (!app.has('Editor')) {
    app.click('Edit');
    app.resolve('Editor.load');
  }
  app.trigger('Editor', 'code-edit', { detail: source });
}

function edit(app, source) {
  type(app, source);
  app.advance(300);
  compile(app);
}

test('a lesson runs with no editor or compiler, and an edit runs once typing pauses', () => {
  const app = openLesson();
  fromFrame(app, { type: 'Ready' });
  expect(app.effects(/^Editor/)).toEqual([]);

  type(app, 'first');
  edit(app, 'second');
  expect(posted(app).map(({ script }) => script)).toEqual(['script of lesson', 'script of second']);
});

test('an edit survives a reload, and a reset can be undone', () => {
  const app = openLesson();
  type(app, 'mine');
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('mine'));

  app.reload();
  arrive(app).resolve('Editor.load');
  compile(app);
  fromFrame(app, { type: 'Ready' });
  fromFrame(app, { type: 'Started', run: 1 });
  expect(posted(app).at(-1).script).toBe('script of mine');

  app.click('Reset');
  expect([shown(app).source, app.storage.entries.size]).toEqual(['lesson', 0]);
  app.click('Undo reset');
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('mine'));
});

test('an edit that may have frozen the tab waits to be asked for after a reload', () => {
  const app = openLesson();
  fromFrame(app, { type: 'Ready' });
  edit(app, 'frozen');
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('frozen', true));

  app.reload();
  expect(arrive(app).pending('Editor.compile')).toEqual([]);
  app.click('Run this code');
  compile(app);
  fromFrame(app, { type: 'Ready' });
  fromFrame(app, { type: 'Started', run: 1 });
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('frozen', false));
});

test('a frame that does not answer is removed, and the next edit gets a new one', () => {
  const app = openLesson();
  fromFrame(app, { type: 'Ready' });
  edit(app, 'frozen');
  fromFrame(app, { type: 'Started', run: 1 });
  app.advance(seconds(10));
  expect(app.text({ role: 'alert' })).toContain('did not answer');
  expect(app.has(/, running$/)).toBe(false);

  edit(app, 'mended');
  expect(app.has(/, running$/)).toBe(true);
});

test('a throw is listed with its line, unless it is from older code or is not a report', () => {
  const app = openLesson();
  fromFrame(app, { type: 'Ready' });
  edit(app, 'throws');
  fromFrame(app, { type: 'Threw', run: 1, message: 'old', line: 1 });
  fromFrame(app, { type: 'Threw', run: 2, message: 'odd', line: -1 });
  fromFrame(app, 'anything');
  expect(app.text('Mistakes')).toBe('');

  fromFrame(app, { type: 'Threw', run: 2, message: '<b>Oh</b>', line: 3 });
  expect(app.text('Mistakes')).toBe('Line 3: <b>Oh</b>');
});

test('code over the limit is kept, but is neither run nor shared', () => {
  const app = openLesson();
  type(app, 'é'.repeat(25_001));
  app.advance(300);
  app.click('Share');
  expect(app.text('Mistakes')).toBe('The code is over the limit of 50 kB.');
  expect(app.has({ text: 'This is too long to share' })).toBe(true);
  expect([app.effects('Editor.compile'), app.effects('Link.pack')]).toEqual([[], []]);
  expect(app.storage.entries.get(KEY)).toContain('é'.repeat(25_001));
});

test('the link is shown for copying by hand if the clipboard refuses', () => {
  const app = arrive(open('?lesson=pomodoro&source=sample'));
  type(app, 'mine');
  app.click('Share');
  app.resolve('Link.pack', 'PACKED');
  app.reject('Clipboard.write', { type: 'Denied' });
  expect(app.has({ text: 'Copy this link' })).toBe(true);
  expect(app.text('Link')).toBe(`${SITE}?lesson=pomodoro#PACKED`);
});

function openLink() {
  const app = open('?lesson=pomodoro#PACKED', { storage: stored('mine') });
  app.resolve('Link.unpack', 'theirs');
  arrive(app).resolve('Editor.load');
  return app;
}

test('code from a link runs only when asked, and is stored only when changed', () => {
  const app = openLink();
  app.advance(seconds(5));
  expect(shown(app)).toMatchObject({ source: 'theirs', isLocked: true });
  expect([app.effects('Editor.compile'), app.has(/, running$/)]).toEqual([[], false]);

  app.click('Run this code');
  compile(app);
  fromFrame(app, { type: 'Ready' });
  fromFrame(app, { type: 'Started', run: 1 });
  expect(posted(app).at(-1).script).toBe('script of theirs');
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('mine'));

  type(app, 'ours');
  expect(Object.fromEntries(app.storage.entries)).toEqual(stored('ours'));
  expect([app.url, shown(app).source]).toEqual([`${SITE}?lesson=pomodoro`, 'ours']);
});

test('discarding a link brings back the visitor’s own edit', () => {
  const app = openLink();
  app.click('Discard');
  expect([app.url, shown(app).source]).toEqual([`${SITE}?lesson=pomodoro`, 'mine']);
  expect(app.pending('Editor.compile')).toMatchObject([{ args: 'mine' }]);
});

test('a link that cannot be read says so, and the lesson runs', () => {
  const app = open('?lesson=pomodoro#PACK');
  app.reject('Link.unpack', 'Damaged');
  expect(arrive(app).has({ text: 'The code in this link cannot be opened' })).toBe(true);
  expect(app.has(/, running$/)).toBe(true);
});

test('a second tab follows an edit, so it cannot save an old one over it', () => {
  const app = openLesson();
  const other = arrive(app.openTab());
  type(app, 'mine');
  other.resolve('Editor.load');
  expect(shown(other).source).toBe('mine');

  other.advance(300);
  compile(other);
  const written = JSON.stringify(other.effects('Storage.write')).match(/gallery:\w+/g);
  expect(new Set(written)).toEqual(new Set(['gallery:starting']));
});

test('full storage is reported, and the edit still runs', () => {
  const app = openLesson({ storageFault: 'Full' });
  fromFrame(app, { type: 'Ready' });
  edit(app, 'mine');
  expect(app.has({ text: 'This browser’s storage is full' })).toBe(true);
  expect(posted(app).at(-1).script).toBe('script of mine');
});

test.each([
  ['geo-tracker', 1],
  ['pomodoro', 0],
])('when the frame of %s wants a position, the page starts %i watch', (name, watches) => {
  const app = arrive(open(`?lesson=${name}`));
  fromFrame(app, { type: 'WantsPosition', isWanted: true });
  expect(app.subscriptions('Geolocation.changes')).toHaveLength(watches);
});
