import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import Slugger from 'github-slugger';
import { expect, test } from 'vitest';
import { MANUAL, READMES, read, root, tokensOf } from './pages.ts';

const PAGES = [...MANUAL, ...READMES];

const linksOf = (page, markdown = read(page)) =>
  tokensOf(markdown)
    .filter(({ type, href }) => (type === 'link' || type === 'image') && !/^[a-z]+:/i.test(href))
    .map(({ href }) => {
      const [path, anchor] = decodeURI(href).split('#');
      return { href, anchor, target: path ? posix.join(posix.dirname(page), path) : page };
    });

function anchorsOf(page) {
  const slugger = new Slugger();
  return tokensOf(read(page))
    .filter(({ type }) => type === 'heading')
    .map(({ text }) => slugger.slug(text));
}

const resolves = ({ target, anchor }) =>
  existsSync(join(root, target)) &&
  (!anchor || !target.endsWith('.md') || anchorsOf(target).includes(anchor));

const broken = (links) => links.filter((link) => !resolves(link)).map(({ href }) => href);

test.each(PAGES)('every relative link in %s resolves', (page) => {
  expect(broken(linksOf(page))).toEqual([]);
});

test('a missing file, picture or heading is found', () => {
  const page = '[a](guide.md#http) [b](guide.md#ftp) ![c](no.webp)\n\n| x |\n|-|\n| [d](no.md) |';
  expect(broken(linksOf('docs/api.md', page))).toEqual(['guide.md#ftp', 'no.webp', 'no.md']);
});

test('the README lists every page of the manual', () => {
  const listed = ['README.md', ...linksOf('README.md').map(({ target }) => target)];
  expect(MANUAL.filter((page) => !listed.includes(page))).toEqual([]);
});

test('all that is linked to is an input in turbo.json, so a cached pass is never stale', () => {
  const inputs = JSON.parse(read('docs/turbo.json')).tasks.test.inputs.map((input) => {
    const glob = input.replace('$TURBO_DEFAULT$', 'docs/**').replace('$TURBO_ROOT$/', '');
    return new RegExp(
      `^${glob.replace(/\/\*\*$|\*/g, (at) => (at === '*' ? '[^/]+' : '(/.*)?'))}$`,
    );
  });
  const targets = PAGES.flatMap((page) => [page, ...linksOf(page).map(({ target }) => target)]);
  expect(targets.filter((target) => !inputs.some((input) => input.test(target)))).toEqual([]);
});
