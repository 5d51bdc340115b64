import { Cmd, Storage, Task } from 'tea-core';
import { button, output } from 'tea-core/html';
import { simulate } from 'tea-core/testing';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { page } from '../page.ts';
import { withStorageNotices } from './index.ts';

const count = Storage.define({ key: 'count', version: 1, schema: v.number() });
const tags = Storage.define({ key: 'tags', version: 1, schema: v.string() });

/** It knows nothing of storage problems, and its `update` keeps no field but its own. */
const counter = {
  init: () => [
    { count: 0 },
    Cmd.batch([
      Task.attempt(Storage.load(count), ({ value }) => value ?? null),
      Task.ignore(Storage.loadRecords(tags)),
    ]),
  ],
  update(msg, model) {
    if (typeof msg === 'number') return [{ count: msg }, Cmd.none];
    if (msg === 'Tag') return [model, Task.ignore(Storage.saveRecords(tags, [['a', 'tea']]))];
    const next = msg === 'Add' ? model.count + 1 : model.count;
    return [{ count: next }, Task.ignore(Storage.save(count, next))];
  },
  view: (model) =>
    page({ name: 'Counter', tagline: '', mark: '' }, [
      output({ 'aria-label': 'Count' }, [model.count]),
      button({ onClick: 'Add' }, ['Add']),
      button({ onClick: 'Tag' }, ['Tag']),
    ]),
};

const options = {
  name: 'counter',
  stores: { 'the count': [count], 'your tags': [tags] },
  backUp: 'Write the count down.',
  tryAgain: 'Save',
};
const open = (world, more) => simulate(withStorageNotices(counter, { ...options, ...more }), world);
const alerts = (app) => app.findAll({ role: 'alert' }).map(({ text }) => text);

describe('storage that refuses', () => {
  test('is reported until all that it refused has been saved', () => {
    const app = open({ storageFault: 'Full' });
    app.click('Add');
    app.click('Tag');
    expect(alerts(app)).toEqual([expect.stringMatching(/is full.*the count and your tags/)]);
    app.storage.fault = null;
    app.click('Add');
    expect(alerts(app)).toEqual([expect.stringContaining('changes to your tags')]);
    app.click('Tag');
    expect(alerts(app)).toEqual([]);
  });

  test('can be tried again, with the message that the app chose', () => {
    const app = open({ storageFault: 'Blocked' });
    expect(alerts(app)).toEqual([expect.stringContaining('storage is blocked')]);
    app.click('Add');
    app.click('Try again');
    expect(alerts(app)).toHaveLength(1);
    app.storage.fault = null;
    app.click('Try again');
    expect([alerts(app), app.focusedId]).toEqual([[], 'page-heading']);
    app.reload();
    expect(app.text('Count')).toBe('1');
  });

  test('offers the app’s own rescue', () => {
    const rescue = { name: 'Make it seven', msg: 7 };
    const app = open({ storageFault: 'Blocked' }, { rescue, tryAgain: undefined });
    app.click('Make it seven');
    expect([app.text('Count'), alerts(app).length]).toEqual(['7', 1]);
    app.click('Dismiss');
    expect(alerts(app)).toEqual([]);
  });
});

describe('kept-aside data', () => {
  const storage = { count: '{"version":1,"data":41', 'tags/a': '?', 'tags/b': '!' };

  function putBack(app, text) {
    app.upload('Put back from a file', new File([text], 'kept.json'));
    app.resolve('Files.read', new TextEncoder().encode(text));
  }

  test('has one notice for each subject, and is listed after a reload', () => {
    const app = open({ storage });
    expect(alerts(app)).toEqual([
      expect.stringContaining('Could not read the count'),
      expect.stringContaining('Could not read your tags'),
    ]);
    app.reload();
    app.click('Stored data: 3 entries kept aside');
    expect(alerts(app)).toEqual([]);
    expect(app.findAll({ role: 'listitem' }).map(({ text }) => text)).toEqual([
      'The count · 1 entry, damaged',
      'Your tags · 2 entries, damaged',
    ]);
  });

  test('is saved to a file, mended and put back, and that can be undone', () => {
    const app = open({ storage: { count: storage.count } });
    app.click('Save to a file');
    app.click('Add');
    const { name, content } = app.effects('Files.download')[0].args;
    expect(name).toBe('counter-kept-aside.json');

    app.click(/^Stored data/);
    putBack(app, content);
    expect(app.findAll({ role: 'paragraph' }).at(-1).text).toBe(
      'Nothing was put back. “count” is still damaged. It is not JSON.',
    );
    putBack(app, content.replace('41', '41}'));
    expect(app.effects('Navigation.reload')).toHaveLength(1);
    app.reload();
    expect(app.text('Count')).toBe('41');

    app.click(/^Stored data/);
    app.click('Put back the count');
    app.reload();
    expect(app.text('Count')).toBe('1');
  });

  test('is reported, and left where it is, when a newer tab stores it', () => {
    const app = open({ hold: ['Storage.changes'] });
    const newer = '{"version":2,"data":1}';
    app.storage.entries.set('count', newer);
    app.emit({ name: 'Storage.changes', args: { keys: ['count'] } }, [['count', newer]]);
    expect(alerts(app)).toEqual([expect.stringContaining('A newer version')]);
    expect(app.storage.entries.get('count')).toBe(newer);
  });

  test('can be deleted, once it is in a file', () => {
    const app = open({ storage });
    app.reload();
    app.click(/^Stored data/);
    expect(app.has(/^Delete/)).toBe(false);
    app.click('Save to a file');
    app.click(/^Delete/);
    expect([app.storage.entries.size, app.has({ role: 'listitem' })]).toEqual([0, false]);
  });
});

describe('asking the browser to keep the data', () => {
  test.each([true, false])('happens once, at the first save; granted: %s', (granted) => {
    const app = open();
    app.storage.persists = granted;
    expect(app.effects('Storage.persist')).toEqual([]);
    app.click('Add');
    app.click('Add');
    expect(app.effects('Storage.persist')).toHaveLength(1);
    expect(app.text('Browser storage').includes('Write the count down.')).toBe(!granted);
  });

  test('is left out for data that needs no backup', () => {
    const app = open({}, { backUp: undefined });
    app.click('Add');
    expect([app.effects('Storage.persist'), app.has('Browser storage')]).toEqual([[], false]);
  });
});
