// A whole app, running with the debugger, beside any file of its source.
import { checkbox, Icons, icon, notice } from '@tea-core/ui';
import { Cmd, Dom, type HttpError, RemoteData, type Result, Step, Task } from 'tea-core';
import {
  a,
  div,
  type Html,
  iframe,
  lazy,
  main,
  optgroup,
  option,
  section,
  select,
} from 'tea-core/html';
import type { Exhibit } from '../catalogue.ts';
import { type AskedAgain, type Fetched, fetchedView, fetchFile } from '../fetching.ts';
import { type ChoseSource, exhibitHeader } from '../header.ts';
import { type Listing, listingSchema } from '../listing.ts';
import { listingView } from '../listing-view.ts';
import { sourcePath } from '../paths.ts';
import { buildHref, router } from '../route.ts';
import type { Site } from '../site.ts';
import { byFolder, nearestFile } from './files.ts';

export interface Model {
  readonly exhibit: Exhibit;
  /** The file that the address names, which the app may not have. It is empty for the first. */
  readonly wanted: string;
  readonly listing: Fetched<Listing>;
  readonly showsSource: boolean;
}

type Msg =
  | { readonly type: 'ChoseFile'; readonly file: string }
  | { readonly type: 'GotListing'; readonly result: Result<Listing, HttpError> }
  | { readonly type: 'SwitchedCode'; readonly isOn: boolean }
  | AskedAgain
  | ChoseSource;

const FILE_FIELD = 'file';

export const init = (exhibit: Exhibit, wanted: string, site: Site): Step<Model, Msg> =>
  load({ exhibit, wanted, listing: RemoteData.notAsked, showsSource: true }, site);

export const follow = (model: Model, wanted: string, site: Site): Step<Model, Msg> =>
  wanted === model.wanted ? [model, Cmd.none] : load({ ...model, wanted }, site);

export function update(msg: Msg, model: Model, site: Site): Step<Model, Msg, ChoseSource> {
  switch (msg.type) {
    case 'ChoseFile': {
      // Back leaves an app in one step, however many of its files were read.
      const { source } = site.route;
      return [
        model,
        router.replace({ type: 'App', name: model.exhibit.name, file: msg.file, source }),
      ];
    }

    case 'GotListing':
      return [{ ...model, listing: RemoteData.fromResult(msg.result) }, Cmd.none];

    case 'SwitchedCode':
      return [{ ...model, showsSource: msg.isOn }, Cmd.none];

    case 'AskedAgain':
      return Step.also(load(model, site), Task.ignore(Dom.focus(FILE_FIELD)));

    case 'ChoseSource':
      return [model, Cmd.none, msg];
  }
}

const filesOf = ({ exhibit }: Model, { flags }: Site): readonly string[] =>
  flags.contents.files[exhibit.name] ?? [];

function load(model: Model, site: Site): Step<Model, Msg> {
  const file = nearestFile(model.wanted, filesOf(model, site));
  const request = fetchFile(sourcePath(model.exhibit.name, file), listingSchema);
  const cmd = Task.attempt(request, (result) => ({ type: 'GotListing', result }));

  return [{ ...model, listing: RemoteData.loading }, Cmd.latest('listing', cmd)];
}

export function view(model: Model, site: Site): Html<Msg> {
  const { exhibit } = model;
  const src = buildHref('live', exhibit, site.route.source);

  return div({ class: 'exhibit tinted', style: { '--hue': exhibit.hue } }, [
    exhibitHeader(exhibit, site, 'What the lesson grows into, with the debugger in its corner.'),
    main({ class: 'panes', 'aria-label': 'The app and its code' }, [
      div({ class: 'pane' }, [
        div({ class: 'pane-bar' }, [
          checkbox('Code', model.showsSource, (isOn) => ({ type: 'SwitchedCode', isOn })),
          aloneLink(exhibit, site),
        ]),
        // A frame that is sent to a new address adds a step to the history; a new frame does not.
        iframe({
          key: src,
          src,
          allow: 'clipboard-write; geolocation',
          title: `${exhibit.title}, running`,
        }),
      ]),
      model.showsSource && sourceView(model, filesOf(model, site)),
    ]),
  ]);
}

const aloneLink = (exhibit: Exhibit, { route }: Site): Html<never> =>
  a(
    {
      class: 'button button-quiet',
      href: buildHref('apps', exhibit, route.source),
      rel: 'external',
    },
    [icon(Icons.external), 'Open on its own'],
  );

function sourceView({ wanted, listing }: Model, files: readonly string[]): Html<Msg> {
  const file = nearestFile(wanted, files);

  return section({ class: 'pane source', 'aria-label': 'Source' }, [
    div({ class: 'pane-bar' }, [fileField(files, file)]),
    wanted !== '' &&
      wanted !== file &&
      notice('info', {
        title: `There is no “${wanted}” here`,
        text: `It may have moved, and tests are only in the repository. This is ${file}.`,
      }),
    // The key starts each file at its top.
    fetchedView(listing, (lines) => lazy(listingView, [file, lines], file)),
  ]);
}

const fileField = (files: readonly string[], shown: string): Html<Msg> =>
  select(
    {
      id: FILE_FIELD,
      class: 'input',
      'aria-label': 'File',
      value: shown,
      onChange: (file) => ({ type: 'ChoseFile', file }),
    },
    byFolder(files).map(([label, inFolder]) =>
      optgroup(
        { label },
        inFolder.map((file) => option({}, [file])),
      ),
    ),
  );
