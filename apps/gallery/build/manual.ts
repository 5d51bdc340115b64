// Collects the manual: the README, every page in the docs folder, and the files that they link to.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { exhibitNamed } from '../src/catalogue.ts';
import type { Document, Section, Target } from '../src/manual/document.ts';
import { OVERVIEW } from '../src/paths.ts';
import type { Chapter } from '../src/site.ts';
import { isForTests } from './apps.ts';
import { highlight } from './highlight.ts';
import { sectionsOf, toDocument } from './markdown.ts';

export interface Manual {
  readonly chapters: readonly Chapter[];
  readonly documents: ReadonlyMap<string, Document>;
  readonly sections: readonly Section[];
  /** The file of each picture, by its address on the site. */
  readonly pictures: ReadonlyMap<string, string>;
}

const README = 'README.md';

/** `docs/guide.md` is `guide`, and `apps/stopwatch/README.md` is `apps-stopwatch`. */
const nameOf = (path: string): string =>
  path === README
    ? OVERVIEW
    : path.replace(/^docs\/|(\/README)?\.md$/g, '').replace(/[^\w-]+/g, '-');

export function readManual(root: string): Manual {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const chapterPaths = [README, ...inReadingOrder(readdirSync(join(root, 'docs')), read(README))];
  const paths = new Set(chapterPaths);
  const documents = new Map<string, Document>();
  const pictures = new Map<string, string>();

  const isPublished = (path: string): boolean =>
    /(\.(md|ts|css|html)|^LICENSE)$/.test(path) &&
    !path.startsWith('..') &&
    !isForTests(path) &&
    existsSync(join(root, path)) &&
    statSync(join(root, path)).isFile();

  function link(href: string, from: string): Target {
    if (URL.canParse(href)) return { type: 'Outside', href };
    const [file = '', section = ''] = href.split('#').map(decodeURIComponent);
    const path = file === '' ? from : posix.join(posix.dirname(from), file);
    if (!isPublished(path)) return { type: 'Repository', path };

    const [, app = '', inApp = ''] = /^apps\/([^/]+)\/src\/(.+)/.exec(path) ?? [];
    if (exhibitNamed(app)) {
      return inApp === 'lesson.ts'
        ? { type: 'Lesson', name: app }
        : { type: 'App', name: app, file: inApp };
    }
    paths.add(path);
    return { type: 'Manual', name: nameOf(path), section };
  }

  function picture(href: string, from: string): string {
    if (URL.canParse(href)) throw new Error(`${from} shows a picture from another host: ${href}`);
    const path = posix.join(posix.dirname(from), href);
    const address = `pictures/${path.replaceAll('/', '-')}`;
    pictures.set(address, join(root, path));
    return address;
  }

  function documentOf(path: string): Document {
    if (!path.endsWith('.md')) {
      const listing = highlight(read(path), posix.extname(path).slice(1));
      return { title: path, parts: [{ tag: 'listing', listing }] };
    }
    const { title, parts } = toDocument(read(path), {
      link: (href) => link(href, path),
      picture: (href) => picture(href, path),
    });
    return { title: title || nameOf(path), parts };
  }

  const chapters: Chapter[] = [];
  const sections: Section[] = [];
  // A Set's loop also visits what the links add on the way.
  for (const path of paths) {
    const [name, document] = [nameOf(path), documentOf(path)];
    if (documents.has(name)) throw new Error(`${path} would be a second page called “${name}”.`);
    documents.set(name, document);
    if (path.endsWith('.md')) sections.push(...sectionsOf(name, document));
    if (chapterPaths.includes(path)) {
      chapters.push({ name, title: path === README ? 'Overview' : document.title });
    }
  }
  return { chapters, documents, sections, pictures };
}

/** The README ends with a table of the pages. Any that it leaves out come last. */
function inReadingOrder(files: readonly string[], readme: string): string[] {
  const placeOf = (path: string): number => {
    const inTable = readme.search(new RegExp(`^\\| *\\[[^\\]]*\\]\\(${path}\\)`, 'm'));
    return inTable === -1 ? readme.length : inTable;
  };

  return files
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`)
    .sort((one, other) => placeOf(one) - placeOf(other) || one.localeCompare(other, 'en'));
}
