import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

test('what was typed, chosen and focused is kept, and the program hears of it', async ({
  page,
}) => {
  await page.evaluate(() => {
    const set = (name) => (value) => ({ [name]: value });
    const view = ({ name, note, agreed, size, tea, open }) =>
      h.form({}, [
        h.input({ id: 'name', value: name, onInput: set('name') }),
        h.textarea({ value: note, onChange: set('note') }),
        h.input({ id: 'free' }),
        h.input({ id: 'agreed', type: 'checkbox', checked: agreed, onCheck: set('agreed') }),
        ...['small', 'large'].map((id) =>
          h.input({
            id,
            type: 'radio',
            name: 'size',
            checked: size === id,
            onCheck: () => ({ size: id }),
          }),
        ),
        h.select({ value: tea, onChange: set('tea') }, [h.option({}, ['a']), h.option({}, ['b'])]),
        h.details({ open, onToggle: set('open') }),
        h.iframe({ src: 'about:blank' }),
      ]);
    const init = { name: 'z', note: '', agreed: false, size: 'small', tea: 'a', open: false };
    window.program = h.sandbox({ init, update: (msg, model) => ({ ...model, ...msg }), view });
    node.innerHTML = `\n  <!-- served -->${h.renderToString(view(init))}\n`;
    find('textarea').value = 'noted';
    find('#free').value = 'free';
    find('#agreed').click();
    find('#large').click();
    find('select').value = 'b';
    find('details').open = true;
    find('#name').focus();
    find('#name').setSelectionRange(0, 0);
  });
  await page.keyboard.type('ab');
  await page.evaluate(() => {
    window.served = [...node.querySelectorAll('*')];
    window.framed = find('iframe').contentWindow;
    window.app = h.hydrate(program, { node });
    return until(() => app.model.open);
  });
  await page.keyboard.type('c');
  const outcome = await page.evaluate(() => ({
    model: app.model,
    shown: ['#name', 'textarea', '#free', 'select'].map((selector) => find(selector).value),
    ticked: [...node.querySelectorAll('input:checked')].map(({ id }) => id),
    kept: served.every((at) => at.isConnected) && find('iframe').contentWindow === framed,
  }));
  expect(outcome).toEqual({
    model: { name: 'abcz', note: 'noted', agreed: true, size: 'large', tea: 'b', open: true },
    shown: ['abcz', 'noted', 'free', 'b'],
    ticked: ['agreed', 'large'],
    kept: true,
  });
});

test('a mismatch is mended, and reported with its place', async ({ page }) => {
  const [markup, errors] = await page.evaluate(() => {
    node.innerHTML = '<main><ul><li>a</li><li class="old">x</li></ul><hr></main>';
    const items = [h.li({}, ['a']), h.li({ class: 'new' }, ['b'])];
    const view = () => h.main({}, [h.ul({}, items), h.p({})]);
    const errors = [];
    h.hydrate(h.sandbox({ init: 0, view }), {
      node,
      onError: ({ message }) => errors.push(message),
    });
    return [node.innerHTML, errors];
  });
  expect(markup).toBe('<main><ul><li>a</li><li class="new">b</li></ul><p></p></main>');
  expect(errors.map((message) => message.split('\n'))).toEqual([
    [
      'hydrate mended markup that does not match the first view.',
      'In main > ul > li:nth-child(2): expected class="new", found class="old".',
      'In main > ul > li:nth-child(2): expected the text "b", found "x".',
      'In main: expected <p>, found none.',
      'In main: expected nothing more, found <hr>.',
    ],
  ]);
});

test('a model that effects change at once, or a node with no markup, is no mismatch', async ({
  page,
}) => {
  const outcomes = await page.evaluate(() =>
    ['<p>Cups: 0</p>', ''].map((markup) => {
      node.innerHTML = markup;
      const errors = [];
      const program = {
        init: () => [0, tea.Task.perform(tea.Task.succeed(2), Number)],
        update: (cups) => [cups, tea.Cmd.none],
        view: (cups) => h.p({}, ['Cups: ', cups]),
      };
      const app = h.hydrate(program, { node, onError: ({ message }) => errors.push(message) });
      const outcome = [node.innerHTML, ...errors];
      app.stop();
      return outcome;
    }),
  );
  expect(outcomes).toEqual([['<p>Cups: 2</p>'], ['<p>Cups: 2</p>']]);
});
