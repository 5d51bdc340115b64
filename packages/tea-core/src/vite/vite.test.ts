import { expect, test, vi } from 'vitest';
import teaCore from './index.ts';

function transform(code, path = '/src/start.ts', options = {}) {
  const plugin = teaCore({ historyLimit: 5 });
  plugin.configResolved({ root: '/app', command: 'serve' });
  return plugin.transform(code, `/app${path}`, options)?.code;
}

/** Runs a module, and gives the debugger's functions as it has called them. */
function run(code) {
  const devtools = { mount: vi.fn(), hydrate: vi.fn() };
  const body = code
    .replace(/import (?:\* as \w+|\{[^}]*\}|\w+) from \S+?;/g, '')
    .replaceAll('import.meta.hot', 'undefined')
    .replace('export ', '');
  new Function('__devtools', '__Html', 'location', 'app', body)(
    devtools,
    {},
    { search: '' },
    'program',
  );
  return devtools;
}

const PROGRAM = "import { counter as app } from './counter.ts';\n";

test.each([
  ['mount', "import { mount } from 'tea-core/html';\nmount(app, { node: 1 });"],
  [
    'hydrate',
    'import {\n  div,\n  hydrate,\n} from "tea-core/html";\nexport const running = hydrate(app, { node: 1 });',
  ],
  [
    'mount',
    "import { type Html, mount as begin } from 'tea-core/html';\nbegin(\n  app,\n  { node: 1 },\n);",
  ],
  ['hydrate', "import * as Html from 'tea-core/html';\nHtml.hydrate(app, { node: 1 });"],
])('%s gets the debugger, and no line moves: %j', (starter, source) => {
  const code = transform(PROGRAM + source);
  expect(code.split('\n')).toHaveLength(source.split('\n').length + 1);
  expect(run(code)[starter]).toHaveBeenCalledExactlyOnceWith('program', {
    node: 1,
    freeze: true,
    showErrors: true,
    historyLimit: 5,
    testImport: { name: 'counter', from: './counter.ts' },
  });
});

test('only main.ts may start its program from inside a function', () => {
  const source =
    "import { mount } from 'tea-core/html';\n[1].forEach(() => {\n  mount(app, {});\n});";
  expect(transform(source)).toBeUndefined();
  expect(run(transform(source, '/src/main.ts')).mount).toHaveBeenCalledOnce();
});

test('views, installed packages and code for a server are left alone', () => {
  const source = "import { mount } from 'tea-core/html';\nmount(app, {});";
  expect(transform("import { div } from 'tea-core/html';\nmount();")).toBeUndefined();
  expect(transform(source, '/node_modules/widget/index.js')).toBeUndefined();
  expect(transform(source, '/src/main.ts', { ssr: true })).toBeUndefined();
});
