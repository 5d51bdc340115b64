import { expect, test } from '@tea-core/tooling/playwright';
import fc from 'fast-check';

const some = (fields) => fc.record(fields, { requiredKeys: [] });
const word = fc.constantFrom('', 'a', 'b', null);
const flag = fc.constantFrom(true, false, null);
const length = fc.constantFrom('1px', '2px', null);
const key = fc.constantFrom(0, 1, 2, '1', 'x');
const wrap = fc.constantFrom(null, null, 'lazy', 'map');

/** The same fields in any order, since the order in which they are written must not matter. */
const shuffled = (records) =>
  records.chain((record) => {
    const entries = Object.entries(record);
    return fc.shuffledSubarray(entries, { minLength: entries.length }).map(Object.fromEntries);
  });

const common = some({
  key,
  class: fc.oneof(word, fc.array(word, { maxLength: 2 })),
  title: word,
  'aria-busy': fc.boolean(),
  style: shuffled(
    some({ margin: length, 'margin-top': length, fontSize: length, '--n': fc.nat(1) }),
  ),
  onClick: word,
});

const element = (tags, own, children = fc.constant([])) =>
  fc.record({
    tag: fc.constantFrom(...tags),
    wrap,
    attributes: shuffled(fc.tuple(common, own).map(([shared, more]) => ({ ...shared, ...more }))),
    children,
  });

const options = (own) =>
  fc
    .uniqueArray(fc.constantFrom('a', 'b', 'c'), { maxLength: 3 })
    .chain((texts) =>
      fc.tuple(...texts.map((text) => element(['option'], own, fc.constant([text])))),
    );

const live = fc.oneof(
  element(
    ['input'],
    fc.record({
      type: fc.constantFrom('text', 'number', 'range', 'checkbox', 'hidden', null),
      value: fc.constantFrom(7, 150, '30'),
      max: fc.constantFrom(10, 200, null),
      checked: flag,
      indeterminate: flag,
    }),
  ),
  element(['input', 'textarea'], some({ value: fc.oneof(word, fc.constant('\na\r\nb')) })),
  element(['select'], fc.record({ value: fc.constantFrom('a', 'b', 'z') }), options(some({}))),
  element(
    ['select'],
    fc.record({ multiple: fc.constant(true), value: fc.subarray(['a', 'b', 'c']) }),
    options(some({})),
  ),
  element(
    ['select'],
    fc.record({ multiple: fc.boolean() }),
    options(fc.record({ selected: fc.boolean() })),
  ),
  element(['details'], fc.record({ open: fc.boolean() })),
  element(['dialog'], some({ open: flag })),
  element(['video'], some({ muted: flag })),
  element(['svg'], some({}), fc.array(fc.oneof(word, element(['g'], some({}))), { maxLength: 2 })),
);

/** A view as JSON, which the page turns into Html. */
const { plan } = fc.letrec((tie) => ({
  plan: element(
    ['div', 'div', 'span'],
    some({}),
    fc.array(fc.oneof({ maxDepth: 3 }, word, fc.nat(1), live, live, tie('plan'), tie('plan')), {
      maxLength: 5,
    }),
  ),
}));

test('patching, drawing afresh and hydrating give the same page', async ({ page }) => {
  await page.goto('./');
  await page.evaluate(() => {
    function toHtml(plan) {
      if (!plan?.tag) return plan;
      const { tag, wrap, attributes, children } = plan;
      if (wrap === 'lazy') {
        return h.lazy(fromJson, [JSON.stringify({ ...plan, wrap: null })], attributes.key);
      }
      const html = (h[tag] ?? h.Svg[tag])(attributes, children.map(toHtml));
      return wrap === 'map' ? h.Html.map(html, (msg) => `(${msg})`) : html;
    }
    const fromJson = (json) => toHtml(JSON.parse(json));
    const LIVE = ['value', 'checked', 'indeterminate', 'selected', 'open', 'muted'];

    /** All that can be seen after some views, and what a click on each part says. */
    function draw(plans, markup) {
      const [said, errors] = [[], []];
      const view = (index) => h.div({ onDoubleClick: 1 }, [toHtml(plans[index])]);
      const update = (msg, index) => (msg === 1 ? index + 1 : said.push(msg) && index);
      node.innerHTML = markup ? h.renderToString(h.div({}, [toHtml(markup)])) : '';
      const served = [...node.querySelectorAll('*')];
      const app = (markup ? h.hydrate : h.mount)(h.sandbox({ init: 0, update, view }), {
        node,
        onError: (error) => errors.push(error.message),
      });
      const lost = served.filter((element) => !element.isConnected).length;
      for (const _ of plans.slice(1)) node.firstChild.dispatchEvent(new Event('dblclick'));

      const describe = (at) => {
        if (at.nodeType === 3) return at.data;
        at.dispatchEvent(new Event('click'));
        const written = [...at.attributes].filter(({ name }) => name !== 'style');
        return {
          tag: at.nodeName,
          attributes: written.map(({ name, value }) => `${name}=${value}`).sort(),
          style: [...at.style].map((name) => `${name}:${at.style.getPropertyValue(name)}`).sort(),
          live: LIVE.map((name) => at[name]),
          said: said.splice(0),
          children: [...at.childNodes].map(describe).filter(Boolean),
        };
      };
      const page = describe(node.firstChild);
      app.stop();
      return { page, errors, lost };
    }

    window.drawEveryWay = (plans) => {
      const [first, last] = [plans[0], plans.at(-1)];
      const { page, errors } = draw([last], first);
      return {
        fresh: draw([last]),
        patched: draw(plans),
        hydrated: draw([last], last),
        hydratedThenPatched: draw(plans, first),
        mended: { page, errors: errors.filter((text) => !text.startsWith('hydrate')), lost: 0 },
      };
    };
  });

  const property = fc.asyncProperty(
    fc.array(plan, { minLength: 2, maxLength: 3 }),
    async (plans) => {
      const { fresh, ...others } = JSON.parse(
        await page.evaluate(
          (json) => JSON.stringify(drawEveryWay(JSON.parse(json))),
          JSON.stringify(plans),
        ),
      );
      expect(fresh.errors).toEqual([]);
      for (const [way, drawing] of Object.entries(others)) {
        expect({ [way]: drawing }).toEqual({ [way]: fresh });
      }
    },
  );
  await fc.assert(property, { seed: 9, numRuns: 250 });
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
