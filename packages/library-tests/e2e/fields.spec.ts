// Promise 8, for the fields of a form.
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

/** A field that refuses digits and shouts the rest, in a view that is drawn every frame. */
const showField = (page) =>
  page.evaluate(() => {
    const view = ({ text, now }) => h.input({ value: text, title: `${now}`, onInput: String });
    show({ text: '', now: 0 }, view, {
      update(msg, model) {
        if (typeof msg === 'number') return [{ ...model, now: msg }, tea.Cmd.none];
        const text = msg.replace(/[a-m]/g, (letter) => letter.toUpperCase());
        return [/\d/.test(msg) ? model : { ...model, text }, tea.Cmd.none];
      },
      subscriptions: () => tea.Time.frames((now) => now),
    });
    node.firstChild.focus();
  });

test('no keystroke is lost and the caret stays, also where update changes or rejects the edit', async ({
  page,
}) => {
  await showField(page);
  await page.keyboard.type('stuvwxyz');
  for (let step = 0; step < 4; step++) await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('no1ab2p');
  await expect(page.getByRole('textbox')).toHaveValue('stuvnoABpwxyz');
});

test('text that is being composed is left alone until it is done', async ({ page }) => {
  await showField(page);
  const session = await page.context().newCDPSession(page);
  for (const text of ['c', 'ch', 'cha2']) {
    await session.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    await page.evaluate(() => frame().then(frame));
    await expect(page.getByRole('textbox')).toHaveValue(text);
  }
  await session.send('Input.insertText', { text: '茶a' });
  await expect(page.getByRole('textbox')).toHaveValue('茶A');
});

test('a checkbox, radio button, select and textarea show the model after a refusal', async ({
  page,
}) => {
  await page.evaluate(() => {
    const same = () => 'same';
    show('same', () =>
      h.form({}, [
        h.input({ type: 'checkbox', checked: false, onCheck: same }),
        h.input({ type: 'radio', name: 'r', checked: true, onCheck: same }),
        h.input({ type: 'radio', name: 'r', checked: false, onCheck: same }),
        h.select({ value: 'b', onChange: same }, [h.option({}, ['a']), h.option({}, ['b'])]),
        h.textarea({ value: 'kept', onInput: same }),
      ]),
    );
  });
  await page.getByRole('checkbox').click();
  await page.getByRole('radio').last().click();
  await page.getByRole('combobox').selectOption('a');
  await page.getByRole('textbox').fill('typed');
  await expect(page.getByRole('checkbox')).not.toBeChecked();
  await expect(page.getByRole('radio').first()).toBeChecked();
  await expect(page.getByRole('combobox')).toHaveValue('b');
  await expect(page.getByRole('textbox')).toHaveValue('kept');
});

test('a checkbox inside something clickable is still heard', async ({ page }) => {
  await page.evaluate(() => {
    const view = ({ on }) =>
      h.div({ onClick: {} }, [
        h.input({ type: 'checkbox', checked: on, onCheck: (on) => ({ on }) }),
      ]);
    show({ on: false }, view, { update: (msg, model) => [{ ...model, ...msg }, tea.Cmd.none] });
  });
  await page.getByRole('checkbox').click();
  expect(await page.evaluate(() => app.model)).toEqual({ on: true });
});

test('an edit that is reported only when finished survives other draws', async ({ page }) => {
  await page.evaluate(() => {
    show(0, (now) => h.input({ value: 'a', title: `${now}`, onChange: String }), {
      subscriptions: () => tea.Time.frames((now) => now),
    });
  });
  await page.getByRole('textbox').fill('abc');
  await page.evaluate(() => frame().then(frame));
  await expect(page.getByRole('textbox')).toHaveValue('abc');
  await page.getByRole('textbox').blur();
  await expect(page.getByRole('textbox')).toHaveValue('a');
});

test('a range gets its value after its limits, and a form is not sent by the browser', async ({
  page,
}) => {
  await page.evaluate(() => {
    const range = h.input({ value: 500, type: 'range', max: 1000 });
    show('', (said) => h.form({ onSubmit: 'sent' }, [range, h.button({}, [said])]));
  });
  await page.getByRole('button').click();
  await expect(page.getByRole('button')).toHaveText('sent');
  await expect(page.getByRole('slider')).toHaveValue('500');
});
