import { expect, setHidden, test } from '@tea-core/tooling/playwright';

test.beforeEach(({ page }) => page.goto('./'));

test('promise 1: an event that a patch sets off waits its turn', async ({ page }) => {
  const log = await page.evaluate(async () => {
    const log = [];
    customElements.define(
      'x-loud',
      class extends HTMLElement {
        connectedCallback() {
          this.dispatchEvent(new CustomEvent('x-arrived', { bubbles: true }));
          app.dispatch('dispatched');
          log.push('patch goes on');
        }
      },
    );
    const loud = h.customElement('x-loud')({ on: { 'x-arrived': () => 'arrived' } });
    show(false, (shown) => h.div({}, [shown && loud]), {
      update: (msg) => [log.push(msg) > 0, tea.Cmd.none],
    }).dispatch('show');
    await frame();
    return log;
  });
  expect(log).toEqual(['show', 'patch goes on', 'arrived', 'dispatched']);
});

test('promise 6: a throw leaves the last drawing, and data among children is skipped', async ({
  page,
}) => {
  const [texts, errors] = await page.evaluate(async () => {
    const errors = [];
    console.error = (error) => errors.push(error.message);
    const name = (model) => h.b({}, [model.name.trim()]);
    show({ name: 'a', n: 1 }, (model) => h.p({}, [model.n.toFixed(), h.lazy(name, [model])]));
    const texts = [];
    for (const model of [
      {},
      { n: 2 },
      { name: 'c', n: 3 },
      { name: 'c', n: { toFixed: () => ({ kind: 'img' }) } },
    ]) {
      app.dispatch(model);
      await frame();
      texts.push(node.textContent);
    }
    return [texts, errors];
  });
  expect(texts).toEqual(['1a', '2a', '3c', 'c']);
  expect(errors).toEqual([
    expect.stringContaining('toFixed'),
    expect.stringContaining('trim'),
    expect.stringContaining('Expected Html'),
  ]);
});

test('promise 7: stop leaves no listener or frame; the page never stops it', {
  tag: '@chromium',
}, async ({ page }) => {
  const session = await page.context().newCDPSession(page);
  const listeners = async () => {
    const lists = ['window', 'document', 'node'].map(async (expression) => {
      const { result } = await session.send('Runtime.evaluate', { expression });
      const found = await session.send('DOMDebugger.getEventListeners', result);
      return found.listeners.map(({ type }) => type);
    });
    return (await Promise.all(lists)).flat();
  };
  await page.evaluate(() => frame());
  const before = await listeners();

  const afterLifeCycle = await page.evaluate(() => {
    const { Dom, Navigation, Storage, Sub, Time } = tea;
    const store = Storage.define({ key: 'k', version: 1, schema: v.number() });
    const quiet = () => null;
    window.work = 0;
    show('first', () => h.input({ onClick: 1, onInput: quiet, title: `${work++}` }), {
      subscriptions: () =>
        Sub.batch([
          Dom.keys({ a: 1 }),
          Dom.visibility(quiet),
          Navigation.changes(quiet),
          Navigation.links('/', quiet),
          Storage.changes(store, quiet),
          Time.frames(() => quiet(work++)),
        ]),
    });
    for (const type of ['beforeunload', 'pagehide', 'unload', 'freeze']) {
      document.dispatchEvent(new Event(type, { bubbles: true }));
    }
    app.dispatch('alive');
    return app.model;
  });
  expect(afterLifeCycle).toBe('alive');
  expect(await listeners()).toContain('keydown');

  const afterStop = await page.evaluate(async () => {
    app.dispatch('never drawn');
    app.stop();
    app.stop();
    window.work = 0;
    await frame();
    await frame();
    return [work, node.innerHTML];
  });
  expect(afterStop).toEqual([0, '']);
  expect(await listeners()).toEqual(before);
});

test.describe('promise 8', () => {
  test('many messages are drawn once a frame, and a click at once', async ({ page }) => {
    const drawn = await page.evaluate(async () => {
      const drawn = [];
      show(0, (n) => h.button({ onClick: 'clicked' }, [drawn.push(n)]));
      for (let n = 1; n <= 100; n++) app.dispatch(n);
      await frame();
      node.firstChild.click();
      return [...drawn];
    });
    expect(drawn).toEqual([0, 100, 'clicked']);
  });

  test('focus and scrolling wait for the draw that they need', async ({ page }) => {
    const outcome = await page.evaluate(async () => {
      const { Cmd, Dom, Task } = tea;
      const box = h.div({ id: 'box', style: { height: '50px', overflow: 'auto' } }, [
        h.input({ id: 'a:b', style: { height: '500px' } }),
      ]);
      const tasks = Task.all([Dom.focus('a:b'), Dom.scrollTo('box', { top: 70 })]);
      show(false, (open) => h.div({}, [open && box]), {
        update: () => [true, Cmd.batch([Task.ignore(tasks)])],
      }).dispatch('open');
      await frame();
      const missing = await resultOf(Dom.focus('nothing'));
      return [document.activeElement.id, document.querySelector('#box').scrollTop, missing.error];
    });
    expect(outcome).toEqual(['a:b', 70, { type: 'NotFound', id: 'nothing' }]);
  });

  test('a Task from init finds the first view', async ({ page }) => {
    await page.evaluate(() => {
      show(null, () => h.input({ id: 'first' }), {
        init: () => [null, tea.Task.ignore(tea.Dom.focus('first'))],
      });
    });
    expect(await page.evaluate(() => document.activeElement.id)).toBe('first');
  });

  test('the title follows the model in a hidden tab', { tag: '@chromium' }, async ({ page }) => {
    await page.evaluate(() => void show('25:00', (time) => h.p({}, [time]), { title: String }));
    await setHidden(page, true);
    await page.evaluate(() => app.dispatch('24:59'));
    await expect(page).toHaveTitle('24:59');
    await expect(page.getByRole('paragraph')).toHaveText('25:00');
    await setHidden(page, false);
    await expect(page.getByRole('paragraph')).toHaveText('24:59');
  });
});

test.describe('promise 9', () => {
  test('one Html value stands in two places, each with its own messages', async ({ page }) => {
    await page.evaluate(() => {
      const shared = h.button({ onClick: 'hit' }, ['Shared']);
      const side = (name) => h.Html.map(shared, (msg) => `${name} ${msg}`);
      show('', (last) => h.div({}, [side('left'), side('right'), h.output({}, [last])]));
    });
    for (const [index, name] of ['left', 'right'].entries()) {
      await page.click(`button:nth-child(${index + 1})`);
      expect(await page.evaluate(() => node.querySelector('output').value)).toBe(`${name} hit`);
    }
  });

  test('the view recovers from a translator and from an extension', async ({ page }) => {
    const texts = await page.evaluate(async () => {
      show(1, (n) =>
        h.div({}, [
          h.h1({}, ['Tea']),
          h.p({}, ['Cups: ', n, n > 2 && h.b({}, ['!'])]),
          h.ul(
            {},
            [n, n + 1].map((key) => h.li({ key }, [key])),
          ),
        ]),
      );
      const translate = () => {
        for (const text of [...node.querySelectorAll('*')].flatMap((at) => [...at.childNodes])) {
          if (text.nodeType !== 3 || text.parentNode.localName === 'font') continue;
          const font = document.createElement('font');
          font.append(text.data.replace('Tea', 'Thé'));
          text.replaceWith(font);
        }
      };
      const texts = [];
      for (const meddle of [
        translate,
        translate,
        () => node.querySelector('li').remove(),
        () => node.replaceChildren('gone'),
      ]) {
        meddle();
        app.dispatch(app.model + 1);
        await frame();
        texts.push(node.textContent);
      }
      return texts;
    });
    expect(texts).toEqual(['ThéCups: 223', 'ThéCups: 3!34', 'ThéCups: 4!45', 'ThéCups: 5!56']);
  });

  test('mounting works inside a shadow root', async ({ page }) => {
    const text = await page.evaluate(() => {
      const view = (n) => h.button({ onClick: 1 }, [n]);
      const root = node.attachShadow({ mode: 'open' });
      h.sandbox({ init: 0, update: (by, n) => n + by, view }, { node: root });
      root.firstChild.click();
      return root.firstChild.textContent;
    });
    expect(text).toBe('1');
  });
});

test('promise 10: text stays text', async ({ page }) => {
  const markup = await page.evaluate(() => {
    const schemes = ['javascript:x', ' JAVASCRIPT:x', 'java\nscript:x', '\u0001javascript:x'];
    show(null, () =>
      h.div({ innerHTML: '<b>', dangerouslySetInnerHTML: { __html: '<b>' }, onclick: 'x()' }, [
        '<img src=x>',
        ...schemes.map((href) => h.a({ href })),
        h.form({ action: 'javascript:x' }, [h.button({ formaction: 'vbscript:x' })]),
        h.iframe({ srcdoc: '<b>', src: 'data:text/html,x' }),
        h.Svg.a({ href: 'javascript:x', 'xlink:href': 'javascript:x' }),
        h.customElement('x-y')({ properties: { innerHTML: '<b>' } }),
      ]),
    );
    return [node.innerHTML, 'script' in h, 'script' in h.Svg];
  });
  expect(markup).toEqual([
    `<div>&lt;img src=x&gt;${'<a></a>'.repeat(4)}<form><button></button></form><iframe></iframe><a></a><x-y></x-y></div>`,
    false,
    false,
  ]);
});

test('keys keep elements, and lazy skips a view but not the newest Html.map', async ({ page }) => {
  const outcome = await page.evaluate(async () => {
    let calls = 0;
    const row = (id) => h.button({ onClick: id, 'data-call': calls++ }, [id]);
    const view = (ids) =>
      h.Html.map(
        h.div(
          {},
          [...ids].map((id) => h.lazy(row, [id], id)),
        ),
        (id) => ids + id.toUpperCase(),
      );
    show('abc', view);
    const [first] = node.querySelectorAll('button');
    app.dispatch('cba');
    await frame();
    const kept = [node.firstChild.lastChild === first, calls];
    first.click();
    return [...kept, app.model];
  });
  expect(outcome).toEqual([true, 3, 'cbaA']);
});

test('mount names a missing or occupied node', async ({ page }) => {
  const errors = await page.evaluate(() => {
    show(0, () => h.p({}));
    return [node, null].map((node) => {
      try {
        return h.mount({}, { node });
      } catch (error) {
        return error.message;
      }
    });
  });
  expect(errors).toEqual([
    'A program is mounted in this node already: stop it first.',
    'mount needs a node to draw in, and got null.',
  ]);
});
