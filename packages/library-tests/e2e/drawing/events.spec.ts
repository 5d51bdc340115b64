// A draw never changes what the event in hand does.
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    /** Shows a view of whether any message has come. The model is the list of them. */
    window.showAfter = (view) => {
      window.app?.stop();
      show([], (said) => view(said.length > 0), {
        update: (msg, said) => [[...said, msg], tea.Cmd.none],
      });
    };
  });
});

const said = (page) => page.evaluate(() => frame().then(() => app.model));

test('a click sends a form only if the button that was clicked would have', async ({ page }) => {
  for (const [before, after, expected] of [
    [{ type: 'button' }, { type: 'submit' }, ['click']],
    [{ type: 'button' }, { type: 'reset' }, ['click']],
    [{ type: 'submit' }, { type: 'button' }, ['click', 'submit']],
    [{}, { disabled: true }, ['click', 'submit']],
    [{}, { form: 'other' }, ['click', 'submit']],
    [{}, null, ['click', 'submit']],
  ]) {
    for (const how of ['pointer', 'Enter', 'script']) {
      await page.evaluate(
        ([before, after]) =>
          showAfter((clicked) =>
            h.form({ onSubmit: 'submit', on: { reset: () => 'reset' } }, [
              (!clicked || after) &&
                h.button({ onClick: 'click', ...(clicked ? after : before) }, [h.b({}, ['Edit'])]),
            ]),
          ),
        [before, after],
      );
      if (how === 'pointer') await page.click('b');
      else if (how === 'script') await page.evaluate(() => find('b').click());
      else await page.focus('button').then(() => page.keyboard.press('Enter'));
      expect([how, after, await said(page)]).toEqual([how, after, expected]);
    }
  }
});

test('a link goes where it led when it was clicked', async ({ page }) => {
  for (const [before, after, hash] of [
    [null, '#made', ''],
    ['#old', '#new', '#old'],
    ['#gone', null, '#gone'],
  ]) {
    await page.evaluate(
      ([before, after]) =>
        showAfter((clicked) => h.a({ href: clicked ? after : before, onClick: 'click' }, ['Go'])),
      [before, after],
    );
    await page.click('a');
    const outcome = await page.evaluate(async (hash) => {
      await frame();
      await until(() => !hash || location.hash === hash);
      return [location.hash, find('a').getAttribute('href')];
    }, hash);
    expect(outcome).toEqual([hash, after]);
  }
});

test('a label, a checkbox, a summary and a popover button act as they stood', async ({ page }) => {
  await page.evaluate(() =>
    showAfter((clicked) =>
      h.div({}, [
        h.label({ for: clicked ? 'b' : 'a', onClick: 'click' }, ['Tick']),
        h.input({
          id: 'a',
          type: 'checkbox',
          checked: false,
          disabled: clicked,
          onCheck: () => 'a',
        }),
        h.input({ id: 'b', type: 'checkbox', onCheck: () => 'b' }),
      ]),
    ),
  );
  await page.click('label');
  expect(await said(page)).toEqual(['click', 'a']);

  await page.evaluate(() =>
    showAfter((clicked) =>
      h.div({ onClick: 'row' }, [h.input({ type: 'checkbox', checked: clicked, onCheck: String })]),
    ),
  );
  await page.click('input');
  expect(await said(page)).toEqual(['row', 'true']);

  await page.evaluate(() =>
    showAfter((open) => h.details({ open }, [h.summary({ onClick: 'click' }, ['More'])])),
  );
  await page.click('summary');
  expect(await page.evaluate(() => frame().then(() => find('details').open))).toBe(true);

  await page.evaluate(() =>
    showAfter((clicked) =>
      h.div({}, [
        h.button({ popovertarget: clicked ? 'b' : 'a', onClick: 'click' }, ['Show']),
        ...['a', 'b'].map((id) => h.p({ id, popover: 'auto' }, [id])),
      ]),
    ),
  );
  await page.click('button');
  expect(await page.evaluate(() => find(':popover-open').id)).toBe('a');
});

test('a key that is only watched still sends the form, or types its letter', async ({ page }) => {
  for (const [key, expected] of [
    ['Enter', ['key', 'submit']],
    ['a', ['key', 'a']],
  ]) {
    await page.evaluate(() =>
      showAfter((pressed) =>
        h.form({ onSubmit: 'submit' }, [
          h.input({ readonly: pressed, onInput: String, on: { keydown: () => 'key' } }),
          h.button({ disabled: pressed }),
        ]),
      ),
    );
    await page.focus('input');
    await page.keyboard.press(key);
    expect(await said(page)).toEqual(expected);
  }
});

test('a draw that waited for the browser is made before the next press', async ({ page }) => {
  await page.evaluate(() => {
    // With no frames, only the second press can bring the draw about.
    window.requestAnimationFrame = () => 1;
    showAfter((clicked) => h.a({ href: '#', onClick: clicked ? 'second' : 'first' }, ['Go']));
    find('a').focus();
  });
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  expect(await page.evaluate(() => app.model)).toEqual(['first', 'second']);
});

test('on the body, a handler can prevent scrolling', async ({ page }) => {
  const prevented = await page.evaluate(() => {
    const types = ['wheel', 'touchstart', 'touchmove'];
    const on = Object.fromEntries(types.map((type) => [type, (event) => event.preventDefault()]));
    h.sandbox({ init: 0, update: () => 0, view: () => h.p({ on }) }, { node: document.body });
    return types.map(
      (type) => !find('p').dispatchEvent(new Event(type, { bubbles: true, cancelable: true })),
    );
  });
  expect(prevented).toEqual([true, true, true]);
});

test('a custom element has its properties when it connects, and any event is heard', async ({
  page,
}) => {
  const seen = await page.evaluate(async () => {
    const heard = [];
    customElements.define(
      'x-chart',
      class extends HTMLElement {
        connectedCallback() {
          this.dispatchEvent(new CustomEvent('camelEvent', { detail: this.points }));
        }
      },
    );
    const on = { camelEvent: ({ detail }) => heard.push(detail) && null };
    show({ properties: { points: [1] }, effect: 'fade', on }, h.customElement('x-chart'));
    const effect = find('x-chart').getAttribute('effect');
    await redraw({});
    return [heard, effect, find('x-chart').points ?? 'unset'];
  });
  expect(seen).toEqual([[[1]], 'fade', 'unset']);
});
