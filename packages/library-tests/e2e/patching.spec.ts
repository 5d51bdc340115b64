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
