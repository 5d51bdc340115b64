import { expect, test } from 'vitest';
import {
  a,
  br,
  button,
  customElement,
  div,
  Html,
  iframe,
  img,
  input,
  lazy,
  option,
  p,
  renderToString,
  Svg,
  select,
  textarea,
} from './index.ts';

test.each([
  [p({ class: 'a', key: 1 }, ['x', 0, null, false, br({})]), '<p class="a">x0<br></p>'],
  [button({ onClick: 'go', disabled: true, hidden: false }), '<button disabled=""></button>'],
  [div({ 'aria-pressed': false }), '<div aria-pressed="false"></div>'],
  [
    div({ style: { color: 'red', top: null, '--n': 0 } }),
    '<div style="color: red; --n: 0;"></div>',
  ],
  [input({ value: 'tea', checked: true }), '<input checked="" value="tea">'],
  [textarea({ value: '\n</textarea>' }), '<textarea>\n\n&lt;/textarea&gt;</textarea>'],
  [
    select({ value: 'b' }, [option({}, ['a']), option({}, ['b'])]),
    '<select><option>a</option><option selected="">b</option></select>',
  ],
  [Svg.svg({ viewBox: '0 0 1 1' }), '<svg viewBox="0 0 1 1"></svg>'],
  [Html.map(lazy(p, [{}, ['lazy']]), String), '<p>lazy</p>'],
])('%#: markup', (html, markup) => {
  expect(renderToString(html)).toBe(markup);
});

test.each([
  [p({ title: '"><b>' }, ['<b>&']), '<p title="&quot;&gt;&lt;b&gt;">&lt;b&gt;&amp;</p>'],
  [p({ onclick: 'x()', ONLOAD: 'x()', innerHTML: '<b>', 'a b': '', 'x"': '' }), '<p></p>'],
  [iframe({ srcdoc: '<b>', src: 'data:text/html,<b>' }), '<iframe></iframe>'],
  [a({ href: ' \u0001JaVa\tScRi\npt:x()' }), '<a></a>'],
  [a({ href: '/about-javascript:' }), '<a href="/about-javascript:"></a>'],
  [img({ src: 'data:image/svg+xml,x' }), '<img src="data:image/svg+xml,x">'],
  [p({ style: { color: 'red; position: fixed' } }), '<p></p>'],
])('promise 10, %#: text stays text', (html, markup) => {
  expect(renderToString(html)).toBe(markup);
});

test('promise 10: data cannot pass for an element', () => {
  const forged = JSON.parse('{"kind":"Element","tag":"script","attributes":{},"children":["x()"]}');
  expect(() => renderToString(p({}, [forged]))).toThrow('Expected Html');
  expect(() => customElement('script')).toThrow('is not a custom element');
});
