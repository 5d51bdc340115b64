import { emptyState, Icons, icon, loadingState, notice, pushButton } from '@tea-core/ui';
import {
  button,
  type Child,
  div,
  type Html,
  input,
  lazy,
  li,
  main,
  p,
  pre,
  section,
  span,
  strong,
  ul,
} from 'tea-core/html';
import type { Exhibit } from '../catalogue.ts';
import { editorView } from '../editor/effects.ts';
import { linesView } from '../listing-view.ts';
import type { Mistake } from './code.ts';
import {
  isEdited,
  isFromLink,
  type Model,
  type Msg,
  mistakesOf,
  type Props,
  RESTART_BUTTON,
} from './model.ts';
import { runner } from './update.ts';

const PENCIL = 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5';
const CHAIN =
  'M10 14a4 4 0 0 0 5.7 0l3.5-3.5a4 4 0 0 0-5.7-5.7L12 6.3M14 10a4 4 0 0 0-5.7 0l-3.5 3.5a4 4 0 0 0 5.7 5.7l1.5-1.5';

export const view = (model: Model, { setting }: Props): Html<Msg> =>
  main({ class: 'panes lesson', 'aria-label': 'The lesson and its code' }, [
    section({ class: 'pane stage', 'aria-label': 'Program' }, [
      div({ class: 'pane-bar' }, [
        p({ class: 'pane-name', role: 'status', 'aria-label': 'State' }, [stateOf(model)]),
        pushButton(
          'Restart',
          { type: 'ClickedRestart' },
          {
            kind: 'quiet',
            icon: Icons.reset,
            id: RESTART_BUTTON,
            disabled: model.hold !== null,
          },
        ),
      ]),
      setting.sampleApi !== null && sampleNote(setting.exhibit),
      stageView(model, setting.exhibit),
      p({ class: 'exercise' }, [strong({}, ['Try this. ']), setting.exhibit.exercise]),
    ]),
    section({ class: 'pane source', 'aria-label': 'Source' }, [
      sourceBar(model),
      div({ class: 'pane-notices' }, [
        model.problem && notice('warning', model.problem, [dismiss]),
        model.link && linkView(model.link),
      ]),
      codeView(model),
      mistakesView(mistakesOf(model)),
    ]),
  ]);

const dismiss: Html<Msg> = pushButton(
  'Dismiss',
  { type: 'Dismissed' },
  { kind: 'quiet', icon: Icons.close, iconOnly: true },
);

function sampleNote({ sample }: Exhibit): Child<never> {
  if (!sample) return null;
  const hint = sample.user ? `Try the user ${sample.user}.` : 'It is not from the real service.';
  return p({ class: 'sample-note' }, [strong({}, ['This is sample data. ']), hint]);
}

function stateOf(model: Model): string {
  if (model.hold !== null || model.runner?.status === 'Stuck') return 'Not running';
  if (model.runner === null) return model.failure ? 'Not running' : 'Starting…';
  if (model.failure)
    return model.running === model.source
      ? 'The program threw an error'
      : 'Running the last code that compiled';
  if (model.runner.status !== 'Running' || model.running !== model.source) return 'Starting…';
  if (model.running === model.lesson.source) return 'Running the lesson';
  return isFromLink(model) ? 'Running the link’s code' : 'Running your edit';
}

function stageView(model: Model, exhibit: Exhibit): Child<Msg> {
  const run = pushButton(
    'Run this code',
    { type: 'ClickedRun' },
    { kind: 'primary', icon: Icons.play },
  );

  switch (model.hold) {
    case 'FromLink':
      return emptyState<Msg>(
        CHAIN,
        {
          title: 'This code came from a link',
          text: linkWarning(model, exhibit),
        },
        [run, pushButton('Discard', { type: 'ClickedDiscardLink' })],
      );

    case 'MayFreeze':
      return emptyState<Msg>(
        Icons.warning,
        {
          title: 'Your edit did not finish starting last time',
          text: 'It may never finish. Change it, reset it, or try it again.',
        },
        [run],
      );

    case null:
      if (model.runner !== null) return runner.view(model);
      return model.failure || model.problem
        ? emptyState(Icons.warning, {
            title: 'Nothing is running',
            text: 'The code must compile first.',
          })
        : loadingState('Starting…');
  }
}

function linkWarning({ own, lesson }: Model, { locates }: Exhibit): string {
  const powers = locates ? 'use the network and ask where you are' : 'use the network';
  const kept = own === lesson.source ? '' : ' Your own edit is kept unless you change this code.';
  return `Read it before you run it. It cannot reach this site’s stored data, but it can ${powers}.${kept}`;
}

const sourceBar = (model: Model): Html<Msg> =>
  div({ class: 'pane-bar' }, [
    p({ class: 'pane-name' }, [
      'lesson.ts',
      isEdited(model) && span({ class: 'badge' }, [isFromLink(model) ? 'From a link' : 'Edited']),
    ]),
    model.discarded === null
      ? pushButton('Reset', { type: 'ClickedReset' }, { kind: 'quiet', disabled: !isEdited(model) })
      : pushButton('Undo reset', { type: 'Edited', source: model.discarded }, { kind: 'quiet' }),
    pushButton('Share', { type: 'ClickedShare' }, { kind: 'quiet', icon: CHAIN }),
    model.editor !== 'Open' &&
      pushButton(
        'Edit',
        { type: 'ClickedEdit' },
        { kind: 'primary', icon: PENCIL, disabled: model.editor === 'Loading' },
      ),
  ]);

const linkView = ({ href, isCopied }: NonNullable<Model['link']>): Html<Msg> =>
  div({ class: 'shared-link' }, [
    p({ role: 'status' }, [
      icon(isCopied ? Icons.check : CHAIN),
      isCopied ? 'Link copied' : 'Copy this link',
    ]),
    input({ class: 'input', readonly: true, value: href, 'aria-label': 'Link' }),
    dismiss,
  ]);

/** The listing and the editor scroll in the same box, so the reader's place is kept between them. */
function codeView(model: Model): Html<Msg> {
  const isOpen = model.editor === 'Open';

  return div(
    { class: 'code', tabindex: isOpen ? -1 : 0, role: 'region', 'aria-label': 'lesson.ts' },
    [
      isOpen
        ? editorView({
            source: model.source,
            mistakes: mistakesOf(model),
            isLocked: model.hold === 'FromLink',
          })
        : pre({}, [
            lazy(linesView, [isEdited(model) ? plainListing(model.source) : model.lesson.listing]),
          ]),
    ],
  );
}

const plainListing = (source: string): [string, null][][] =>
  source.split('\n').map((line) => [[line, null]]);

const mistakesView = (mistakes: readonly Mistake[]): Html<Msg> =>
  div({ class: 'mistakes', role: 'status', 'aria-label': 'Mistakes' }, [
    mistakes.length > 0 && ul({}, mistakes.map(mistakeView)),
  ]);

const mistakeView = (mistake: Mistake): Html<Msg> =>
  li({}, [
    button({ type: 'button', onClick: { type: 'ClickedMistake', mistake } }, [
      mistake.line !== null && strong({}, [`Line ${mistake.line}: `]),
      mistake.message,
    ]),
  ]);
