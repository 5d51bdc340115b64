import { explainStorageError, field, loadingState, notice, page, pushButton } from '@tea-core/ui';
import type { StorageError } from 'tea-core';
import { type Child, div, type Html, input, kbd } from 'tea-core/html';
import { LONGEST_LEARNER_NAME, type Model, type Msg } from '../model.ts';
import { backupPanel } from './backup.ts';
import { decksPanel } from './decks.ts';
import * as Drawings from './drawings.ts';
import { importPanel, loadFailure } from './importing.ts';
import { previewPanel } from './preview.ts';
import { studyPanel } from './study.ts';
import { counted } from './wording.ts';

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
      model.storageProblems.length > 0 && storageNotices(model.storageProblems),
      model.linked.type === 'Failed' && loadFailure(model.linked.problem, model.linked.origin),
      model.preview && previewPanel(model.preview, model.library),
      studyPanel(model),
    ]),
    div({ class: 'stack' }, [decksPanel(model), importPanel(model), backupPanel(model)]),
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

/** One notice for each kind of problem, since thousands of records may have the same one. */
function storageNotices(problems: readonly StorageError[]): Html<Msg> {
  const ofEachKind = new Map(problems.map((problem) => [problem.type, problem]));
  return div(
    { class: 'stack' },
    Array.from(ofEachKind.values(), (problem) => {
      const { title, text } = explainStorageError(problem, subjectOf(problem));
      const others = problems.filter(({ type }) => type === problem.type).length - 1;
      const more = others > 0 ? ` The same goes for ${counted(others, 'other record')}.` : '';
      return notice<Msg>('error', { title, text: text + more }, [
        !('key' in problem) && pushButton('Save a copy', { type: 'ClickedBackUp' }),
        pushButton('Dismiss', { type: 'DismissedStorageProblems', kind: problem.type }),
      ]);
    }),
  );
}

function subjectOf(problem: StorageError): string {
  if (!('key' in problem)) return 'your decks and progress';
  if (problem.key.startsWith('flash-cards:deck/')) return 'one of your decks';
  return problem.key.startsWith('flash-cards:progress/') ? 'a card’s progress' : 'your settings';
}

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
