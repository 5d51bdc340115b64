// The bars at the top of the gallery's pages.
import { checkbox, Icons, icon } from '@tea-core/ui';
import { a, type Child, div, type Html, h1, header, nav, p } from 'tea-core/html';
import { EXHIBITS, type Exhibit } from './catalogue.ts';
import { OVERVIEW } from './paths.ts';
import { type Route, router } from './route.ts';
import { HEADING, type Site } from './site.ts';

const CUP =
  'M4 10h13v5a5 5 0 0 1-5 5H9a5 5 0 0 1-5-5zM17 11.5h1.5a2.5 2.5 0 0 1 0 5H17M8.5 3.5v3M12.5 3.5v3';
const BOOK =
  'M12 6.5C10 5 7 4.5 3.5 5v13c3.5-.5 6.5 0 8.5 1.5 2-1.5 5-2 8.5-1.5V5C17 4.5 14 5 12 6.5v13';

export type ChoseSource = { readonly type: 'ChoseSource'; readonly source: Route['source'] };

const mark = (): Html<never> => div({ class: 'page-mark' }, [icon(CUP)]);

/** For the front page and the manual. */
export const siteHeader = ({ type, source }: Route): Html<never> =>
  header({ class: 'page-header site-header' }, [
    a({ class: 'brand', href: router.href({ type: 'Front', source }) }, [mark(), 'tea-core']),
    nav({ class: 'row', 'aria-label': 'Site' }, [
      a({ class: 'button button-quiet', href: `${router.href({ type: 'Front', source })}#apps` }, [
        'Lessons',
      ]),
      a(
        {
          class: 'button button-quiet',
          href: manualHref(source),
          'aria-current': type === 'Manual',
        },
        ['Manual'],
      ),
    ]),
  ]);

export const manualHref = (source: Route['source']): string =>
  router.href({ type: 'Manual', name: OVERVIEW, source });

/** For a lesson or a whole app. */
export function exhibitHeader(
  exhibit: Exhibit,
  { flags, route }: Site,
  subtitle: string,
): Html<ChoseSource> {
  const index = EXHIBITS.indexOf(exhibit);
  const front = router.href({ type: 'Front', source: route.source });
  const hasSample = flags.sampleApi !== null && exhibit.sample !== undefined;

  // The app in the frame may have a header too, so this one is told apart by name.
  return header({ class: 'page-header', 'aria-label': 'Gallery' }, [
    a({ href: front, 'aria-label': 'All apps', title: 'All apps' }, [mark()]),
    div({ class: 'page-name' }, [
      h1({ id: HEADING, tabindex: -1 }, [`${exhibit.title}: ${exhibit.topic}`]),
      p({ class: 'note' }, [subtitle]),
    ]),
    hasSample && sampleSwitch(route),
    nav({ class: 'row', 'aria-label': 'Apps' }, [
      div({ class: 'choice-options' }, [
        tab('Lesson', `Lesson ${index + 1}`, exhibit, route),
        tab('App', 'Whole app', exhibit, route),
      ]),
      neighbour('Previous', EXHIBITS[index - 1], route),
      neighbour('Next', EXHIBITS[index + 1], route),
      iconLink('Manual', BOOK, manualHref(route.source)),
    ]),
  ]);
}

const sampleSwitch = ({ source }: Route): Html<ChoseSource> =>
  checkbox('Sample data', source === 'sample', (isOn) => ({
    type: 'ChoseSource',
    source: isOn ? 'sample' : 'real',
  }));

const tab = (type: 'Lesson' | 'App', text: string, { name }: Exhibit, route: Route): Html<never> =>
  a(
    {
      class: 'choice-option',
      href: router.href({ type, name, source: route.source }),
      'aria-current': type === route.type && 'page',
    },
    [text],
  );

function neighbour(way: 'Previous' | 'Next', to: Exhibit | undefined, from: Route): Child<never> {
  const arrow = way === 'Next' ? Icons.forward : Icons.back;
  // An idle arrow holds the place, so that the others stay under the pointer from page to page.
  if (!to) return div({ class: 'button button-icon idle' }, [icon(arrow)]);

  const type = from.type === 'App' ? 'App' : 'Lesson';
  const href = router.href({ type, name: to.name, source: from.source });
  return iconLink(`${way}: ${to.title}`, arrow, href);
}

const iconLink = (name: string, path: string, href: string): Html<never> =>
  a({ class: 'button button-icon', href, 'aria-label': name, title: name }, [icon(path)]);
