import { field, loadingState, page } from '@tea-core/ui';
import { type Child, div, type Html, input, kbd } from 'tea-core/html';
import { decksPanel } from './deck-list.ts';
import * as Drawings from './drawings.ts';
import {
  backup,
  browser,
  editor,
  form,
  LONGEST_LEARNER_NAME,
  linked,
  type Model,
  type Msg,
  packagePreview,
  preview,
  study,
} from './model.ts';

export function view(model: Model): Html<Msg> {
  const isReady = model.startup.type === 'Done';
  return page<Msg>(
    {
      name: 'Flash cards',
      tagline: 'Review just before you would forget',
      mark: Drawings.cards,
      actions: isReady ? [nameField(model.name)] : [],
      footnote: keys,
    },
    [isReady ? desk(model) : loadingState('Opening your decks…')],
  );
}

const desk = (model: Model): Html<Msg> =>
  div({ class: 'desk' }, [
    div({ class: 'stack' }, [
      (model.linked?.problem || typeof model.linked?.fraction === 'number') && linked.view(model),
      preview.view(model),
      packagePreview.view(model),
      model.browser ? browser.view(model) : study.view(model),
    ]),
    div({ class: 'stack' }, [decksPanel(model), form.view(model), backup.view(model)]),
    editor.view(model),
  ]);

const nameField = (name: string): Html<Msg> =>
  div({ class: 'learner' }, [
    field({ id: 'learner', label: 'Your name' }, (tied) =>
      input({
        ...tied,
        value: name,
        placeholder: 'Learner',
        autocomplete: 'name',
        maxlength: LONGEST_LEARNER_NAME,
        onInput: (name) => ({ type: 'TypedName', name }),
      }),
    ),
  ]);

const keys: readonly Child<never>[] = [
  kbd({}, ['Space']),
  ' flips · ',
  kbd({}, ['1']),
  ' to ',
  kbd({}, ['4']),
  ' grade · ',
  kbd({}, ['U']),
  ' undoes',
];
