import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { renderToString } from 'tea-core/html';
import * as v from 'valibot';
import { expect, onTestFinished, test } from 'vitest';
import { documentSchema } from '../src/manual/document.ts';
import { proseView } from '../src/manual/prose.ts';
import { readManual } from './manual.ts';

function manualOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries({ 'README.md': '# Tea', ...files })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return readManual(root);
}

const drawn = (manual, name) =>
  renderToString(proseView(v.parse(documentSchema, manual.documents.get(name)), name, 'real'));

test('every page of the docs folder is a chapter, in the order of the README’s table', () => {
  const { chapters } = manualOf({
    'README.md':
      '# Tea\nSee [B](docs/b.md).\n\n| Page |\n| - |\n| [C](docs/c.md) |\n| [B](docs/b.md) |',
    'docs/a.md': 'No heading.',
    'docs/b.md': '# The `B`',
    'docs/c.md': '# C',
  });
  expect(chapters.map(({ title }) => title)).toEqual(['Overview', 'C', 'The B', 'a']);
});

test('a link leads to a page, a lesson or a source, and only linked files are published', () => {
  const manual = manualOf({
    'docs/a.md': `# A
[1](#top) [2](../README.md) [3](../apps/stopwatch/README.md#stored-data)
[4](../apps/stopwatch/src/lesson.ts) [5](../apps/stopwatch/src/main.ts) [6](../lib/pot.ts)
[7](https://example.test/) [8](../lib/pot.test.ts) [9](../lib)`,
    'apps/stopwatch/README.md': '# Stopwatch',
    'apps/stopwatch/src/lesson.ts': '',
    'apps/stopwatch/src/main.ts': '',
    'lib/README.md': '# Nobody links here',
    'lib/pot.ts': '',
    'lib/pot.test.ts': '',
  });

  expect([...drawn(manual, 'a').matchAll(/href="([^"]*)"/g)].map(([, href]) => href)).toEqual([
    '?manual=a#top',
    '?manual=overview',
    '?manual=apps-stopwatch#stored-data',
    '?lesson=stopwatch',
    '?app=stopwatch&amp;file=main.ts',
    '?manual=lib-pot-ts',
    'https://example.test/',
  ]);
  expect([...manual.documents.keys()]).toEqual(['overview', 'a', 'apps-stopwatch', 'lib-pot-ts']);
});

test('text stays text, and headings get the ids that GitHub gives them', () => {
  const manual = manualOf({
    'docs/a.md':
      '# A\n## `Cmd.map` & co\n<script>x</script>\n\n## `Cmd.map` & co\n&lt;i&gt; `&lt;`',
  });
  expect(drawn(manual, 'a')).not.toContain('<script');
  expect(manual.sections.slice(-2)).toMatchObject([
    { section: 'cmdmap--co', heading: 'Cmd.map & co', text: '<script>x</script>' },
    { section: 'cmdmap--co-1', text: '<i> &lt;' },
  ]);
});
