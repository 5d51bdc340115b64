import { expect, test } from '@tea-core/tooling/playwright';
import fc from 'fast-check';

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const word = fc.constantFrom('', 'a', 'b', null);
const attributes = some({
  key: fc.constantFrom(0, 1, 2, '1', 'x'),
  class: word,
  title: word,
  hidden: fc.boolean(),
  'aria-busy': fc.boolean(),
  style: some({ color: fc.constantFrom('red', 'blue', null), '--n': fc.nat(1) }),
  onClick: word,
  value: word,
  checked: fc.boolean(),
});

/** A view as JSON, which the page turns into Html. */
const { plan } = fc.letrec((tie) => ({
  plan: fc.record({
    tag: fc.constantFrom('div', 'div', 'span', 'input', 'textarea', 'svg'),
    wrap: fc.constantFrom(null, null, 'lazy', 'map'),
    attributes,
    children: fc.array(fc.oneof({ maxDepth: 3 }, word, fc.nat(1), tie('plan'), tie('plan')), {
      maxLength: 5,
    }),
  }),
}));

test('patching one view into another equals drawing it afresh', async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    function toHtml(plan) {
      if (!plan?.tag) return plan;
      const { tag, wrap, attributes, children } = plan;
      if (wrap === 'lazy') {
        return h.lazy(fromJson, [JSON.stringify({ ...plan, wrap: null })], attributes.key);
      }
      const inside = /input|textarea/.test(tag) ? [] : children.map(toHtml);
      const html = (h[tag] ?? h.Svg[tag])(attributes, inside);
      return wrap === 'map' ? h.Html.map(html, (msg) => `(${msg})`) : html;
    }
    const fromJson = (json) => toHtml(JSON.parse(json));

    /** All that can be seen of a drawing, and what a click on each part says. */
    window.draw = (plans) => {
      const [root, said] = [document.createElement('div'), []];
      const view = (index) => h.div({ onDoubleClick: 1 }, [toHtml(plans[index])]);
      const update = (msg, index) => (msg === 1 ? index + 1 : said.push(msg) && index);
      const app = h.sandbox({ init: 0, update, view }, { node: root });
      for (const _ of plans.slice(1)) {
        root.firstChild.dispatchEvent(new Event('dblclick', { bubbles: true }));
      }
      const describe = (at) => {
        if (at.nodeType === 3) return at.data;
        at.dispatchEvent(new Event('click'));
        const written = [...at.attributes]
          .filter(({ name, value }) => name !== 'style' && (name !== 'class' || value))
          .map(({ name, value }) => `${name}=${value}`);
        return {
          tag: at.nodeName,
          attributes: written.sort(),
          style: [at.style.color, at.style.getPropertyValue('--n')],
          field: [at.value, at.localName === 'input' && at.checked],
          said: said.splice(0),
          children: [...at.childNodes].map(describe).filter(Boolean),
        };
      };
      const drawing = describe(root);
      app.stop();
      return JSON.stringify(drawing);
    };
  });

  const property = fc.asyncProperty(
    fc.array(plan, { minLength: 2, maxLength: 3 }),
    async (plans) => {
      const [patched, fresh] = await page.evaluate((json) => {
        const plans = JSON.parse(json);
        return [draw(plans), draw(plans.slice(-1))];
      }, JSON.stringify(plans));
      expect(JSON.parse(patched)).toEqual(JSON.parse(fresh));
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 400 });
});

test('a key keeps its elements however the list changes, and each says what its view last did', async ({
  page,
}) => {
  await page.goto('./');
  const item = fc.record({
    key: fc.constantFrom(-1, -2, 0, 1, 2, 3, 'a', 'b', undefined),
    hinted: fc.boolean(),
  });
  const lists = fc.array(fc.array(item, { maxLength: 9 }), { minLength: 2, maxLength: 5 });

  const property = fc.asyncProperty(lists, fc.boolean(), async (lists, isLazy) => {
    const drawings = await page.evaluate(
      ([lists, isLazy]) => {
        const [root, said, births] = [document.createElement('div'), [], new Map()];
        const row = (key, hinted, index) =>
          h.li({ key }, [h.a({ onClick: `${key} at ${index}` }), ...(hinted ? ['hint'] : [])]);
        const view = (at) =>
          h.ul(
            { onDoubleClick: 1 },
            lists[at].map(({ key, hinted }, index) =>
              isLazy ? h.lazy(row, [key, hinted, index], key) : row(key, hinted, index),
            ),
          );
        const update = (msg, at) => (msg === 1 ? at + 1 : said.push(msg) && at);
        const app = h.sandbox({ init: 0, update, view }, { node: root });
        const drawings = lists.map((_, at) => {
          if (at > 0) root.firstChild.dispatchEvent(new Event('dblclick'));
          return [...root.querySelectorAll('a')].map((link) => {
            if (!births.has(link)) births.set(link, births.size);
            link.click();
            return {
              element: births.get(link),
              said: said.pop(),
              text: link.parentNode.textContent,
            };
          });
        });
        app.stop();
        return drawings;
      },
      [lists, isLazy],
    );

    lists.forEach((list, at) => {
      expect(drawings[at]).toMatchObject(
        list.map(({ key, hinted }, index) => ({
          said: `${key} at ${index}`,
          text: hinted ? 'hint' : '',
        })),
      );
      const elements = (at, key) =>
        drawings[at]
          .filter((_, index) => lists[at][index].key === key)
          .map(({ element }) => element);
      for (const { key } of at > 0 ? list : []) {
        const [before, now] = [elements(at - 1, key), elements(at, key)];
        if (key !== undefined && before.length === 1 && now.length === 1)
          expect(now).toEqual(before);
      }
    });
  });
  await fc.assert(property, { seed: 4, numRuns: 300 });
});

test('data among the children is reported, and the rest is drawn', async ({ page, problems }) => {
  await page.goto('./');
  await page.evaluate(() => {
    show(['a', 'b'], (children) => h.p({}, children)).dispatch([{ kind: 'img' }, 'c']);
    return frame();
  });
  await expect(page.getByRole('paragraph')).toHaveText('c');
  expect(problems.splice(0)).toEqual([expect.stringContaining('Expected Html')]);
});

test('a custom element loses the properties that its view no longer gives', async ({ page }) => {
  await page.goto('./');
  const seen = await page.evaluate(async () => {
    show({ properties: { points: [1] } }, h.customElement('x-chart'));
    const first = node.firstChild.points;
    app.dispatch({});
    await frame();
    return [first, node.firstChild.points];
  });
  expect(seen).toEqual([[1], undefined]);
});
