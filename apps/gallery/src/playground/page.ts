// A lesson's page. It gathers the lesson, the visitor's stored edit and the code of a shared link,
// and then opens a playground with them.
import { loadingState } from '@tea-core/ui';
import { Cmd, Dom, Embed, type HttpError, type Result, Step, Storage, Sub, Task } from 'tea-core';
import { div, type Html, main } from 'tea-core/html';
import type { Exhibit } from '../catalogue.ts';
import { type AskedAgain, failureView, fetchFile } from '../fetching.ts';
import { type ChoseSource, exhibitHeader } from '../header.ts';
import { lessonPath } from '../paths.ts';
import { router } from '../route.ts';
import { HEADING, type Site } from '../site.ts';
import { editOf, startingMarkOf } from '../storage.ts';
import { lessonSchema } from './code.ts';
import { unpack } from './link.ts';
import type { Findings, News, Model as PlaygroundModel, Setting } from './model.ts';
import * as Playground from './update.ts';
import { view as playgroundView } from './view.ts';

export interface Model {
  readonly setting: Setting;
  /** The packed code in the address, which is empty unless this is a shared link. */
  readonly code: string;
  readonly failure: HttpError | null;
  readonly playground: PlaygroundModel | null;
}

type Msg =
  | { readonly type: 'Gathered'; readonly result: Result<Findings, HttpError> }
  | AskedAgain
  | ChoseSource
  | News;

const playground = Embed.one(
  'playground',
  { ...Playground.program, view: playgroundView },
  { props: ({ setting }: { readonly setting: Setting }) => ({ setting }) },
);

const settingOf = (exhibit: Exhibit, { flags, route }: Site): Setting => ({
  exhibit,
  href: flags.href,
  sampleApi: route.source === 'sample' ? flags.sampleApi : null,
});

export function init(exhibit: Exhibit, code: string, site: Site): Step<Model, Msg> {
  const findings = Task.all([
    fetchFile(lessonPath(exhibit.name), lessonSchema),
    Storage.load(editOf(exhibit.name)).toResult(),
    Storage.load(startingMarkOf(exhibit.name)).toResult(),
    code === '' ? Task.succeed(null) : unpack(code).toResult(),
  ]).map(([lesson, stored, mark, shared]) => ({
    lesson,
    stored,
    wasStarting: mark.ok && mark.value === true,
    shared,
  }));
  const cmd = Task.attempt(findings, (result) => ({ type: 'Gathered', result }));

  return [
    { setting: settingOf(exhibit, site), code, failure: null, playground: null },
    Cmd.latest('findings', cmd),
  ];
}

/** Follows a change of address within one lesson: to other shared code, or to other data. */
export function follow(model: Model, code: string, site: Site): Step<Model, Msg> {
  const setting = settingOf(model.setting.exhibit, site);
  if (code !== model.code) return init(setting.exhibit, code, site);
  if (setting.sampleApi === model.setting.sampleApi) return [model, Cmd.none];

  return playground.step({ ...model, setting }, Playground.restart);
}

function ownUpdate(msg: Msg, model: Model, site: Site): Step<Model, Msg, ChoseSource> {
  const { exhibit } = model.setting;

  switch (msg.type) {
    case 'Gathered':
      return msg.result.ok
        ? playground.start(model, Playground.init(msg.result.value, model.setting))
        : [{ ...model, failure: msg.result.error }, Cmd.none];

    case 'AskedAgain':
      return Step.also(init(exhibit, model.code, site), Task.ignore(Dom.focus(HEADING)));

    case 'LeftLink':
      return [
        { ...model, code: '' },
        router.replace({ type: 'Lesson', name: exhibit.name, source: site.route.source }),
      ];

    case 'ChoseSource':
      return [model, Cmd.none, msg];
  }
}

export const { update, subscriptions } = Embed.parent(
  { update: ownUpdate, subscriptions: (_model: Model): Sub<Msg> => Sub.none },
  [playground],
);

export function view(model: Model, site: Site): Html<Msg> {
  const { exhibit } = model.setting;

  return div({ class: 'exhibit tinted', style: { '--hue': exhibit.hue } }, [
    exhibitHeader(exhibit, site, exhibit.lesson),
    playground.view(model) ??
      main({}, [model.failure ? failureView(model.failure) : loadingState('Loading the lesson…')]),
  ]);
}
