import { emptyState, Icons, icon, loadingState, notice } from '@tea-core/ui';
import {
  a,
  button,
  type Child,
  div,
  form,
  type Html,
  h1,
  input,
  lazy,
  li,
  main,
  mark,
  nav,
  ol,
  p,
  span,
  ul,
} from 'tea-core/html';
import { fetchedView } from '../fetching.ts';
import { siteHeader } from '../header.ts';
import { type RouteTo, router } from '../route.ts';
import { type Chapter, HEADING, type Site } from '../site.ts';
import { textOf } from './document.ts';
import { proseView } from './prose.ts';
import type { Hit } from './search.ts';
import { isSearching, type Model, type Msg, SEARCH_FIELD } from './update.ts';

type ManualRoute = RouteTo<'Manual'>;

export function title(model: Model, chapters: readonly Chapter[]): string {
  if (isSearching(model)) return 'Search';
  if (model.document.type === 'Success') return model.document.value.title;
  return chapters.find(({ name }) => name === model.route.name)?.title ?? 'Manual';
}

export function view(model: Model, { flags }: Site): Html<Msg> {
  const { chapters } = flags.contents;

  return div({ class: 'page manual' }, [
    siteHeader(model.route),
    div({ class: 'manual-columns' }, [
      nav({ class: 'manual-side', 'aria-label': 'Manual' }, [
        searchField(model.route.search),
        button(
          {
            type: 'button',
            class: 'button contents-button',
            'aria-expanded': model.showsContents,
            onClick: { type: 'ToggledContents' },
          },
          ['Contents'],
        ),
        ul(
          { class: 'contents' },
          chapters.map((chapter) => chapterLink(chapter, model)),
        ),
      ]),
      main({}, [
        h1({ id: HEADING, tabindex: -1 }, [title(model, chapters)]),
        isSearching(model) ? hitsView(model) : documentView(model),
        !isSearching(model) &&
          model.document.type === 'Success' &&
          neighbours(chapters, model.route),
      ]),
    ]),
  ]);
}

const searchField = (search: string): Html<Msg> =>
  form({ class: 'search', role: 'search', onSubmit: { type: 'Submitted' } }, [
    icon(Icons.search),
    input({
      id: SEARCH_FIELD,
      type: 'search',
      class: 'input',
      'aria-label': 'Search the manual',
      placeholder: 'Search',
      autocomplete: 'off',
      value: search,
      onInput: (search) => ({ type: 'Typed', search }),
    }),
  ]);

const hrefOf = (name: string, section: string, { source }: ManualRoute): string =>
  router.href({ type: 'Manual', name, section, source });

function chapterLink({ name, title }: Chapter, model: Model): Html<never> {
  const isOpen = name === model.route.name && !isSearching(model);

  return li({}, [
    a({ href: hrefOf(name, '', model.route), 'aria-current': isOpen && 'page' }, [title]),
    isOpen && sectionLinks(model),
  ]);
}

function sectionLinks({ document, route }: Model): Child<never> {
  if (document.type !== 'Success') return null;

  const links = document.value.parts.flatMap((part) =>
    typeof part !== 'string' && part.tag === 'heading' && part.depth === 2
      ? [li({}, [a({ href: hrefOf(route.name, part.id, route) }, [textOf(part)])])]
      : [],
  );
  return links.length > 0 && ul({}, links);
}

function documentView({ document, route }: Model): Html<Msg> {
  const isMissing =
    document.type === 'Failure' &&
    document.error.type === 'BadStatus' &&
    document.error.status === 404;

  return isMissing
    ? emptyState(Icons.search, {
        title: `The manual has no page called “${route.name}”`,
        text: 'Search for it, or choose one from the contents.',
      })
    : fetchedView(document, (loaded) => lazy(proseView, [loaded, route.name, route.source]));
}

function neighbours(chapters: readonly Chapter[], route: ManualRoute): Child<never> {
  const index = chapters.findIndex(({ name }) => name === route.name);
  if (index === -1) return null;
  const link = (way: string, to: Chapter | undefined): Html<never> =>
    to
      ? a({ class: 'button', href: hrefOf(to.name, '', route) }, [`${way}: ${to.title}`])
      : span({});

  return div({ class: 'row spread neighbours' }, [
    link('Previous', chapters[index - 1]),
    link('Next', chapters[index + 1]),
  ]);
}

function hitsView({ hits, route }: Model): Html<never> {
  switch (hits.type) {
    case 'NotAsked':
    case 'Loading':
      return loadingState('Searching…');

    case 'Failure':
      return notice('error', {
        title: 'The search did not load',
        text: 'Check your connection, and reload the page.',
      });

    case 'Success':
      return div({}, [
        p({ class: 'muted', role: 'status' }, [countOf(hits.value, route.search.trim())]),
        ol(
          { class: 'hits', 'aria-label': 'Results' },
          hits.value.map((hit) => hitView(hit, route)),
        ),
      ]);
  }
}

function countOf({ length }: readonly Hit[], search: string): string {
  if (length === 0) return `Nothing in the manual matches “${search}”.`;
  return `${length === 1 ? 'One section' : `The best ${length} sections`} for “${search}”`;
}

const hitView = (hit: Hit, route: ManualRoute): Html<never> =>
  li({}, [
    a({ href: hrefOf(hit.name, hit.section, route) }, [
      hit.heading === '' ? hit.title : `${hit.title} › ${hit.heading}`,
    ]),
    p(
      { class: 'muted' },
      hit.excerpt.map((piece, index) => (index % 2 ? mark({}, [piece]) : piece)),
    ),
  ]);
