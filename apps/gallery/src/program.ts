// The gallery is a parent with one page open at a time. The route says which.
import { Cmd, Dom, Embed, Step, Sub, Task } from 'tea-core';
import type { Html, ViewProgram } from 'tea-core/html';
import { exhibitNamed } from './catalogue.ts';
import * as App from './exhibit/page.ts';
import * as Front from './front/page.ts';
import type { ChoseSource } from './header.ts';
import * as Manual from './manual/page.ts';
import * as Lesson from './playground/page.ts';
import { type Route, router } from './route.ts';
import { type Flags, HEADING, type Site } from './site.ts';

const PAGES = { Front, Lesson, App, Manual };

interface Model extends Site {
  readonly page: Embed.Page<typeof PAGES>;
}

type Msg = { readonly type: 'ChangedRoute'; readonly route: Route } | ChoseSource;

const page = Embed.pages('page', PAGES, { props: ({ flags, route }: Site) => ({ flags, route }) });

const init = (flags: Flags): Step<Model, Msg> =>
  open({ flags, route: withinReach(router.parse(flags.href), flags) });

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'ChangedRoute': {
      const next = { ...model, route: withinReach(msg.route, model.flags) };
      return isSamePage(model.route, next.route)
        ? follow(next)
        : Step.also(open(next), Task.ignore(Dom.focus(HEADING)));
    }

    case 'ChoseSource':
      return [model, router.replace({ ...model.route, source: msg.source })];
  }
}

/** Sample data can be asked for only where it is served. */
const withinReach = (route: Route, { sampleApi }: Flags): Route =>
  sampleApi === null ? { ...route, source: 'real' } : route;

const nameOf = (route: Route): string => (route.type === 'Front' ? '' : route.name);

const isSamePage = (one: Route, other: Route): boolean =>
  one.type === other.type && nameOf(one) === nameOf(other);

function open(site: Site): Step<Model, Msg> {
  const { route } = site;
  if (route.type === 'Manual') return page.start(site, 'Manual', Manual.init(route));

  const exhibit = exhibitNamed(nameOf(route));
  if (route.type === 'Front' || !exhibit) return page.start(site, 'Front', Front.init());

  return route.type === 'Lesson'
    ? page.start(site, 'Lesson', Lesson.init(exhibit, route.code, site))
    : page.start(site, 'App', App.init(exhibit, route.file, site));
}

/** Tells the open page of a change to its own parameters. */
function follow(model: Model): Step<Model, Msg> {
  const { route } = model;

  switch (route.type) {
    case 'Lesson':
      return page.step(model, 'Lesson', (lesson) => Lesson.follow(lesson, route.code, model));
    case 'App':
      return page.step(model, 'App', (app) => App.follow(app, route.file, model));
    case 'Manual':
      return page.step(model, 'Manual', (manual) => Manual.follow(manual, route));
    case 'Front':
      return [model, Cmd.none];
  }
}

const subscriptions = (): Sub<Msg> =>
  Sub.batch([router.links, router.changes((route) => ({ type: 'ChangedRoute', route }))]);

const view = (model: Model): Html<Msg> => page.view(model);

function title({ page, flags }: Model): string {
  switch (page.type) {
    case 'Front':
      return 'tea-core: The Elm Architecture for TypeScript';
    case 'Lesson':
      return `${page.model.setting.exhibit.title}, the lesson · tea-core`;
    case 'App':
      return `${page.model.exhibit.title} · tea-core`;
    case 'Manual':
      return `${Manual.title(page.model, flags.contents.chapters)} · tea-core`;
  }
}

export const gallery: ViewProgram<Model, Msg, Flags> = Embed.parent(
  { init, update, subscriptions, view, title },
  [page],
);
