// What a field holds follows the model, and what the user is typing is left alone.
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

const textIn = (page, selector) => page.evaluate((selector) => find(selector).value, selector);

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

/** A field that refuses digits and shouts a to m, in a view that is drawn every frame. */
const showField = (page, tag) =>
  page.evaluate((tag) => {
    const view = ({ text, now }) =>
      tag === 'div'
        ? h.div({ contenteditable: true, title: `${now}`, onInput: String }, [text])
        : h[tag]({ value: text, title: `${now}`, onInput: String });
    window.app?.stop();
    show({ text: '', now: 0 }, view, {
      update(msg, model) {
        if (typeof msg === 'number') return [{ ...model, now: msg }, tea.Cmd.none];
        const text = msg.replace(/[a-m]/g, (letter) => letter.toUpperCase());
        return [/\d/.test(msg) ? model : { ...model, text }, tea.Cmd.none];
      },
      subscriptions: () => tea.Time.frames((now) => now),
    });
    node.firstChild.focus();
  }, tag);

test('no keystroke is lost and the caret stays, also where update changes or rejects the edit', async ({
  page,
}) => {
  for (const tag of ['input', 'textarea', 'div']) {
    await showField(page, tag);
    await page.keyboard.type('wxyz');
    await press(page, 'ArrowLeft', 'ArrowLeft');
    await page.keyboard.type('no1ab2p');
    const text = await page.evaluate(() => node.firstChild.value ?? node.firstChild.textContent);
    expect([tag, text]).toEqual([tag, 'wxnoABpyz']);
  }
});

test('text that is being composed is left alone until it is done', { tag: '@chromium' }, async ({
  page,
}) => {
  const session = await page.context().newCDPSession(page);
  for (const tag of ['input', 'div']) {
    await showField(page, tag);
    const shown = () =>
      page.evaluate(async () => {
        await frame().then(frame);
        return node.firstChild.value ?? node.firstChild.textContent;
      });
    for (const text of ['c', 'ch', 'cha2']) {
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      await session.send('Input.imeSetComposition', { text, ...caret });
      expect(await shown()).toBe(text);
    }
    await session.send('Input.insertText', { text: '茶a' });
    expect(await shown()).toBe('茶A');
  }
});

test('what is typed is left alone while it means the value in the model', async ({ page }) => {
  for (const [type, read, keys, typed, model] of [
    ['number', 'Number', '1.05', '1.05', 1.05],
    ['number', 'Number', '-0.50', '-0.50', -0.5],
    ['number', 'Number', '1e3', '1e3', 1000],
    ['number', 'parseFloat', '-2.0', '-2.0', -2],
    ['number', 'String', '-1.05', '-1.05', '-1.05'],
    ['text', 'Number', '-1.050', '-1.050', -1.05],
    ['email', 'String', 'a b@c.d', 'a b@c.d', 'a b@c.d'],
    ['url', 'String', 'a b', 'a b', 'a b'],
  ]) {
    await page.evaluate(
      ([type, read]) => {
        window.app?.stop();
        show(8, (value) =>
          h.div({}, [h.input({ type, value, onInput: window[read] }), h.input({})]),
        );
        find('input').focus();
        find('input').select();
      },
      [type, read],
    );
    await press(page, 'Backspace');
    expect(await textIn(page, 'input')).toBe('');
    await page.keyboard.type(keys);
    expect(await page.evaluate(() => [find('input').value, app.model])).toEqual([typed, model]);
    await press(page, 'Tab');
    expect(await textIn(page, 'input')).toBe(`${model}`);
  }
});

test('a new value reaches a field that has the focus, whatever is typed in it', async ({
  page,
}) => {
  await page.evaluate(() => {
    show(5, (value) => h.input({ type: 'number', value, onInput: Number }));
    find('input').focus();
    find('input').select();
  });
  await page.keyboard.type('-');
  const shown = await page.evaluate(async () => {
    const shown = [];
    for (const value of ['', 0, 2]) {
      await redraw(value);
      shown.push([find('input').value, find('input').validity.badInput]);
    }
    return shown;
  });
  expect(shown).toEqual([
    ['', false],
    ['0', false],
    ['2', false],
  ]);
});

test('a date can be typed over, part by part', { tag: '@chromium' }, async ({ page }) => {
  await page.evaluate(() => {
    show('2020-03-03', (value) =>
      h.input({ type: 'date', value, onInput: (text) => text || null }),
    );
  });
  await page.focus('input');
  await page.keyboard.type('05051999');
  expect(await page.evaluate(() => [find('input').value, app.model])).toEqual([
    '1999-05-05',
    '1999-05-05',
  ]);
});

test('every kind of field shows the model after a rejected edit, and after a reset', async ({
  page,
}) => {
  const [first, edited, rejected, reset] = await page.evaluate(async () => {
    const no = () => null;
    const VALUES = {
      text: ['kept', 'x'],
      password: ['kept', 'x'],
      search: ['kept', 'x'],
      number: ['1', '2'],
      range: ['10', '20'],
      color: ['#112233', '#445566'],
      date: ['2020-01-02', '2021-01-02'],
      time: ['10:00', '11:00'],
      'datetime-local': ['2020-01-02T10:00', '2021-01-02T10:00'],
      month: ['2020-01', '2021-01'],
      week: ['2020-W01', '2021-W01'],
    };
    const options = (...marked) =>
      [...'abc'].map((text) =>
        h.option({ selected: marked.length > 0 ? marked.includes(text) : null }, [text]),
      );
    show(null, () =>
      h.form({}, [
        ...Object.entries(VALUES).map(([type, [value]]) =>
          h.input({ type, value, 'data-type': type, onInput: no }),
        ),
        h.textarea({ value: 'kept', onInput: no }),
        h.input({ type: 'checkbox', checked: true, onCheck: no }),
        h.input({ type: 'radio', name: 'r', checked: true, onCheck: no }),
        h.input({ type: 'radio', name: 'r', checked: false, onCheck: no }),
        h.select({ value: 'c', onChange: no }, options()),
        h.select({ onChange: no }, options('c')),
        h.select({ multiple: true, value: ['a', 'c'], onChoose: no }, options()),
        h.select({ multiple: true, onChoose: no }, options('a', 'c')),
      ]),
    );
    const fields = [...find('form').elements];
    const read = (field) => {
      if (field.options) return [...field.selectedOptions].map(({ value }) => value).join('');
      return /checkbox|radio/.test(field.type) ? field.checked : field.value;
    };
    const first = fields.map(read);
    const edited = fields.map((field) => {
      if (field.options) field.value = 'b';
      else if (/checkbox|radio/.test(field.type)) field.checked = !field.checked;
      else field.value = VALUES[field.dataset.type]?.[1] ?? 'x';
      const edit = read(field);
      for (const type of ['input', 'change']) {
        field.dispatchEvent(new Event(type, { bubbles: true }));
      }
      return edit;
    });
    const rejected = fields.map(read);
    find('form').reset();
    return [first, edited, rejected, fields.map(read)];
  });
  expect(first.slice(-8)).toEqual(['kept', true, true, false, 'c', 'c', 'ac', 'ac']);
  expect(edited.filter((edit, index) => edit === first[index])).toEqual([]);
  expect(rejected).toEqual(first);
  expect(reset).toEqual(first);
});

test('a reset button leaves the model, and empties only what the browser keeps', async ({
  page,
}) => {
  await page.evaluate(() => {
    document.body.append(Object.assign(document.createElement('form'), { id: 'outside' }));
    show('first', (value) =>
      h.div({}, [
        h.input({ form: 'outside', value }),
        h.input({ form: 'outside', id: 'free' }),
        h.textarea({ form: 'outside' }, ['default']),
        h.button({ form: 'outside', type: 'reset' }, ['Reset']),
      ]),
    );
    find('#free').value = 'typed';
    find('textarea').value = 'typed';
    return redraw('kept');
  });
  await page.click('button');
  const values = await page.evaluate(() => [...find('form').elements].map(({ value }) => value));
  expect(values).toEqual(['kept', '', 'default', '']);
});

test('a select reports all its choices, and with no handler keeps what the user chose', async ({
  page,
}) => {
  const outcome = await page.evaluate(async () => {
    const options = [h.option({}, ['a']), h.option({ selected: true }, ['b']), h.option({}, ['c'])];
    show(['a'], (value) =>
      h.div({}, [
        h.select({ multiple: true, value, onChoose: (values) => values }, options),
        h.select({}, options),
      ]),
    );
    const selects = [...node.querySelectorAll('select')];
    for (const select of selects.toReversed()) {
      select.options[2].selected = true;
      select.dispatchEvent(new Event('change', { bubbles: true }));
    }
    return [app.model, selects[1].value];
  });
  expect(outcome).toEqual([['a', 'c'], 'c']);
});

test('details and media follow the model where a handler rejects a change', async ({ page }) => {
  const outcome = await page.evaluate(async () => {
    const heard = new Set();
    const reject = (name) => () => heard.add(name) && null;
    show(null, () =>
      h.div({}, [
        h.details({ id: 'free', open: false }),
        h.details({ id: 'held', open: false, onToggle: reject('toggle') }),
        h.video({ muted: true, on: { volumechange: reject('volume') } }),
      ]),
    );
    const wasMuted = find('video').muted;
    find('#free').open = true;
    find('#held').open = true;
    find('video').muted = false;
    await until(() => heard.size === 2);
    return [find('#free').open, find('#held').open, wasMuted, find('video').muted];
  });
  expect(outcome).toEqual([true, false, true, true]);
});

test('an edit that is reported only when finished survives other draws', async ({ page }) => {
  await page.evaluate(() => {
    show(0, (n) => h.input({ value: '', title: `${n}`, onChange: () => null }));
  });
  await page.focus('input');
  await page.keyboard.type('abc');
  await page.evaluate(() => redraw(1));
  expect(await textIn(page, 'input')).toBe('abc');
  await press(page, 'Enter');
  expect(await textIn(page, 'input')).toBe('');
});

test('radio buttons keep their ticks when their groups change names', async ({ page }) => {
  const ticks = await page.evaluate(async () => {
    const radio = (name, checked) => h.input({ type: 'radio', name, checked });
    show('ab', ([first, second]) =>
      h.div({}, [
        radio(first, true),
        radio(first, false),
        radio(second, first === 'a'),
        radio(second, first !== 'a'),
      ]),
    );
    await redraw('ba');
    return [...node.querySelectorAll('input')].map(({ checked }) => checked);
  });
  expect(ticks).toEqual([true, false, false, true]);
});
