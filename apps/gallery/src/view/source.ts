import { emptyState, explainHttpError, Icons, loadingState, requestFailure } from '@tea-core/ui';
import { a, div, type Html, lazy, nav, optgroup, option, section, select } from 'tea-core/html';
import type { Exhibit } from '../catalogue.ts';
import { FILE_FIELD, type Model, type Msg } from '../model.ts';
import { toHref, visit } from '../route.ts';
import { codeView } from './parts.ts';

export const sourceView = (exhibit: Exhibit, file: string, model: Model): Html<Msg> =>
  section({ class: 'pane source', 'aria-label': 'Source' }, [
    div({ class: 'source-bar' }, [
      tour(exhibit, file, model.route.sample),
      fileField(model.flags.contents.files[exhibit.name] ?? [], file),
    ]),
    listingView(file, model.listing),
  ]);

const tour = (exhibit: Exhibit, shown: string, sample: boolean): Html<never> =>
  nav(
    { class: 'tour', 'aria-label': 'Files to read first' },
    exhibit.tour.map((file) =>
      a({ href: toHref({ place: visit(exhibit, file), sample }), 'aria-current': file === shown }, [
        file,
      ]),
    ),
  );

const GROUPS = ['Source', 'Tests', 'Styles'];

function groupOf(file: string): string {
  if (file.endsWith('.css')) return 'Styles';
  return /\btest\b|^stories\//.test(file) ? 'Tests' : 'Source';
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
    GROUPS.map((label) =>
      optgroup(
        { label },
        files.filter((file) => groupOf(file) === label).map((file) => option({}, [file])),
      ),
    ),
  );

function listingView(file: string, listing: Model['listing']): Html<Msg> {
  switch (listing.type) {
    case 'NotAsked':
      return emptyState(Icons.search, {
        title: `This app has no file “${file}”`,
        text: 'Choose one from the list above.',
      });
    case 'Loading':
      return loadingState(`Loading ${file}…`);
    case 'Failure':
      return requestFailure(explainHttpError(listing.error, 'The gallery'), {
        tryAgain: { type: 'AskedAgain' },
        useSample: null,
      });
    case 'Success':
      // The key starts each file at its top.
      return lazy(codeView, [file, listing.value], file);
  }
}
