// biome-ignore-all lint/correctness/noComponentHookFactories: each is defined once, in the page
import { expect, test } from '@tea-core/tooling/playwright';

test.beforeEach(async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    window.log = [];
    const logged = (name) => () =>
      new rx.Observable(() => {
        log.push(`start ${name}`);
        return () => log.push(`stop ${name}`);
      });
    window.counter = {
      init: (from) => [from, tea.Cmd.fromObservable('load', logged('load'))],
      update: (by, count) => [count + by, tea.Cmd.none],
      subscriptions: () => tea.Sub.fromObservable('watch', logged('watch'), Number),
      view: (count) => h.button({ onClick: 1 }, [count]),
    };
  });
});

const logOf = (page) => page.evaluate(() => log);
const WHOLE_LIFE = ['start watch', 'start load', 'stop load', 'stop watch'];

test('useProgram starts once and stops once under StrictMode', async ({ page }) => {
  await page.evaluate(() => {
    const { createElement, StrictMode, useEffect } = React;
    window.effects = 0;
    function Counter() {
      const [count, dispatch] = useProgram(counter, { flags: 5 });
      useEffect(() => void effects++, []);
      return createElement('button', { onClick: () => dispatch(1) }, count);
    }
    window.root = createRoot(node);
    root.render(createElement(StrictMode, null, createElement(Counter)));
  });
  await page.getByRole('button', { name: '5' }).click();
  await expect(page.getByRole('button')).toHaveText('6');
  expect(await page.evaluate(() => effects), 'StrictMode is at work').toBe(2);
  await page.evaluate(() => root.unmount());
  expect(await logOf(page)).toEqual(WHOLE_LIFE);
});

test('useProgram takes a message from a child’s first effect', async ({ page }) => {
  await page.evaluate(() => {
    function Child({ dispatch }) {
      React.useEffect(() => dispatch(10), [dispatch]);
    }
    function Parent() {
      const [count, dispatch] = useProgram(counter, { flags: 0 });
      return React.createElement('output', null, count, React.createElement(Child, { dispatch }));
    }
    createRoot(node).render(React.createElement(Parent));
  });
  await expect(page.getByRole('status')).toHaveText('10');
});

test('a custom element has flags, attributes and styles, and runs while it is on the page', async ({
  page,
}) => {
  await page.evaluate(() => {
    h.defineElement('tea-counter', counter, {
      flags: (element) => Number(element.dataset.from),
      attributes: { add: Number },
      styles: 'button { color: rgb(0, 128, 0) }',
    });
    node.innerHTML = '<tea-counter data-from="5" add="100"></tea-counter>';
  });
  await page.getByRole('button', { name: '105' }).click();
  await page.evaluate(() => {
    node.firstChild.setAttribute('add', '1000');
    document.body.append(node.firstChild);
  });
  await expect(page.getByRole('button')).toHaveText('1106');
  await expect(page.getByRole('button')).toHaveCSS('color', 'rgb(0, 128, 0)');
  await page.evaluate(() => document.querySelector('tea-counter').remove());
  expect(await logOf(page)).toEqual(WHOLE_LIFE);
});

test('a program inside another’s view keeps its messages to itself', async ({ page }) => {
  await page.evaluate(() => {
    show('outer', (said) => h.div({}, [h.output({}, [said]), h.div({ id: 'inner' })]));
    h.mount(counter, { node: document.querySelector('#inner'), flags: 0 });
  });
  await page.getByRole('button').click();
  await expect(page.getByRole('status')).toHaveText('outer');
  await page.evaluate(() => app.dispatch('again'));
  await expect(page.locator('#app')).toHaveText('again1');
});
