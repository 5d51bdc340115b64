import { NEVER } from 'rxjs';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { faults } from '../../test/faults/index.ts';
import { paste, storyOf } from '../../test/stories.ts';
import { button, details, dialog, div, form, input, summary } from '../html/index.ts';
import { Cmd, Dom, Files, Http, Port, Random, Task, Time } from '../index.ts';
import { explore } from './index.ts';

/** A program whose model is the list of its messages. */
const recording = (view, more = {}) => ({
  init: () => [[], Cmd.none],
  update: (msg, said) => [[...said, msg], Cmd.none],
  view,
  ...more,
});

const startingWith = (cmd) => recording(undefined, { init: () => [[], cmd] });
const press = (name, attributes = {}) => button({ onClick: name, ...attributes }, [name]);
const never = (msg) => ({ always: (app) => expect(app.model).not.toContainEqual(msg) });

/** The lines of the story that is found, once it has been seen to fail again. */
function linesOf(program, options) {
  const { story, cause } = storyOf(() => explore(program, options));
  expect(() => paste(story, program, options)).toThrow(cause.message);
  return story.split('\n');
}

test('the same seed gives the same stories, and another seed gives others', () => {
  const { program, options } = faults.find(({ name }) => name.startsWith('an old reply'));
  function modelsSeen(seed) {
    const models = [];
    explore(program(false), {
      ...options,
      seed,
      runs: 10,
      always: (app) => models.push(app.model),
    });
    return models;
  }
  expect(modelsSeen(1)).toEqual(modelsSeen(1));
  expect(modelsSeen(1)).not.toEqual(modelsSeen(2));
});

describe('does only what a person could', () => {
  const reached = (view, options = {}) => explore(recording(view), { runs: 30, ...options });

  test('with controls that are disabled, shut away or not listened to', () => {
    const report = reached(() =>
      div({}, [
        press('Plain'),
        press('Disabled', { disabled: true }),
        press('Busy', { 'aria-disabled': true }),
        press('Hidden', { hidden: true }),
        press('Styled away', { style: { display: 'none' } }),
        button({}, ['Deaf']),
        dialog({ open: false }, [press('In a closed dialog')]),
        details({ open: false }, [summary({}, ['More']), press('In closed details')]),
      ]),
    );
    expect(report).toMatchObject({ runs: 30, messages: ['Plain'], controls: ['More', 'Plain'] });
  });

  test('behind a modal dialog', () => {
    const view = () =>
      div({}, [
        press('Behind'),
        dialog({ open: true, modal: true, onClose: 'Closed' }, [press('Inside')]),
      ]);
    expect(reached(view).messages).toEqual(['Closed', 'Inside']);
  });

  test("with a form that the browser's checks would stop", () => {
    const view = (field) => () => form({ onSubmit: 'Sent' }, [input(field), button({}, ['Send'])]);
    expect(reached(view({ required: true, value: 'tea' })).messages).toEqual(['Sent']);
    expect(reached(view({ required: true, value: '' })).messages).toEqual([]);
    expect(reached(view({ type: 'number', min: 1, value: '0' })).messages).toEqual([]);
    expect(reached(view({ pattern: '\\d+', value: '1a' })).messages).toEqual([]);
  });

  test('in fields that take only some texts', () => {
    const typed = (field) =>
      reached(() => input({ ...field, onInput: String }), { texts: ['sencha', '42'] }).messages;
    expect(typed({ type: 'number' })).toEqual(['', '-1', '0', '1', '1000', '2', '2.5', '42']);
    expect(typed({ type: 'range', min: 1, max: 10, step: 2 })).toEqual(['1', '5', '9']);
    expect(typed({ maxlength: 3 })).toContain('sen');
  });
});

describe('a story says', () => {
  test('its flags, and the seed of Random if that matters', () => {
    const roll = Random.generate(Random.int(1, 20), (face) => face);
    const [opening] = linesOf(startingWith(roll), { flags: { name: "O'Hara" }, ...never(20) });
    expect(opening).toMatch(
      /^const app = simulate\(program, { flags: { name: 'O\\'Hara' }, seed: \d+ }\);$/,
    );
  });

  test('flags that cannot be written out, by name', () => {
    const program = recording(undefined, { init: ({ fail }) => fail() });
    const flags = { fail: () => JSON.parse('{') };
    expect(linesOf(program, { flags })).toEqual(['const app = simulate(program, { flags });']);
  });

  test('where to get a reply that is too long to print', () => {
    const program = startingWith(Task.attempt(Http.request({ url: '/' }), ({ ok }) => ok));
    const replies = () => [{ text: 'tea '.repeat(1000) }];
    expect(linesOf(program, { replies, ...never(true) })).toContain(
      "app.respond('/', replies(app.pending()[0])[0]);",
    );
  });

  test('what came through a port', () => {
    const port = Port.incoming('weights', v.number());
    const program = recording(undefined, {
      subscriptions: () => port.listen(({ value }) => value),
    });
    expect(linesOf(program, { emits: () => [1, -1], ...never(-1) })).toContain(
      "app.emit('Port.listen', -1);",
    );
  });

  test("a Cmd's messages and its end", () => {
    const options = {
      emits: () => ['Halfway'],
      replies: () => ['Done'],
      atRest: (app) => expect(app.model).toEqual(['Done']),
    };
    expect(
      linesOf(startingWith(Cmd.fromObservable('upload', () => NEVER)), options).slice(1),
    ).toEqual([
      "app.emit('upload', 'Halfway');",
      "app.emit('upload', 'Done');",
      "app.end('upload');",
      'atRest(app);',
    ]);
  });

  test('the file that was chosen and read', () => {
    const program = recording(
      () => input({ type: 'file', 'aria-label': 'Deck', onFiles: ([file]) => file }),
      {
        update: (msg) => [
          [msg],
          msg instanceof File
            ? Task.attempt(Files.readText(msg), ({ value = '' }) => value)
            : Cmd.none,
        ],
      },
    );
    expect(linesOf(program, { files: { 'a.csv': 'Hund' }, ...never('Hund') }).slice(1, -1)).toEqual(
      [
        "app.upload('Deck', new File(['Hund'], 'a.csv'));",
        "app.resolve('Files.read', new TextEncoder().encode('Hund'));",
      ],
    );
  });
});

describe('coming to rest', () => {
  const weigh = Task.fromPromise('weigh', () => Promise.resolve(1));
  const atRest = (app) => expect(app.model).toHaveLength(1);

  test('runs a timeout, where nothing can answer', () => {
    const program = startingWith(Task.attempt(weigh.timeout(5000), () => 'Over'));
    expect(explore(program, { runs: 5, atRest }).unanswered).toEqual([]);
  });

  test('ends a Cmd that has nothing to say, and shows a hidden tab again', () => {
    const program = recording(undefined, {
      init: () => [[], Cmd.fromObservable('chime', () => NEVER)],
      subscriptions: () => Dom.visibility(String),
    });
    const report = explore(program, {
      runs: 20,
      mishaps: ['hiddenTab'],
      atRest: (app) => expect(app.model.at(-1)).toBe('true'),
    });
    expect(report).toMatchObject({ messages: ['false', 'true'], unanswered: [] });
  });

  test('ends for a program that polls for ever', () => {
    const poll = Task.attempt(
      Time.sleep(1000).andThen(() => Http.request({ url: '/news' })),
      () => 'Polled',
    );
    const program = { init: () => [0, poll], update: (_, count) => [count + 1, poll] };
    const counts = [];
    explore(program, { runs: 3, atRest: (app) => counts.push(app.pending().length) });
    expect(counts).toEqual([0, 0, 0]);
  });

  test('is an error if it never happens, since atRest would check nothing', () => {
    const program = startingWith(Task.attempt(weigh, () => 'Weighed'));
    expect(() => explore(program, { runs: 5, atRest })).toThrow('Give replies for weigh');
    expect(explore(program, { runs: 5 }).unanswered).toEqual(['weigh']);
  });
});

test.each([
  [{ runs: 0 }, 'runs must be a whole number of 1 or more, not 0.'],
  [{ steps: 1.5 }, 'steps must be a whole number'],
  [{ seed: Number.NaN }, 'seed must be a whole number'],
  [{ mishaps: ['flood'] }, 'There is no mishap "flood"'],
  [{ replies: () => ({ json: 1 }) }, 'replies must return an array, but for Http.request'],
  [{ always: async () => {} }, 'always must not be async'],
])('refuses %o', (options, message) => {
  const program = startingWith(Task.attempt(Http.request({ url: '/' }), () => 'Answered'));
  expect(() => explore(program, options)).toThrow(message);
});
