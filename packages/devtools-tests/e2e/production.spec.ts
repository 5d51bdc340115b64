import { expect } from '@tea-core/tooling/playwright';
import { build } from 'vite';
import { test } from './copy.ts';

const buildIn = (root: string) => build({ root, logLevel: 'silent' });

test('an ordinary build holds none of the debugger, even if it is imported for dev', async ({
  copy,
}) => {
  const guarded =
    "import { mount as debug } from 'tea-core/devtools';\nif (import.meta.hot) debug();";
  await copy.edit('src/main.ts', 'exposeToTests(app);', guarded);
  const { output } = await buildIn(copy.root);
  const code = output.map((file) => file.code ?? '').join('');
  expect(code).toContain('Tea room');
  expect(code).not.toContain('tea-debugger');
});

for (const [how, from, to] of [
  ['at the start', "'tea-core/html'", "'tea-core/devtools'"],
  ['on demand', 'exposeToTests(app);', "import('tea-core/devtools').then(console.log);"],
]) {
  test(`an ordinary build fails if it would load the debugger ${how}`, async ({ copy }) => {
    await copy.edit('src/main.ts', from, to);
    await expect(buildIn(copy.root)).rejects.toThrow('must hold none of the debugger');
  });
}
