import { field, notice, panel, requestFailure } from '@tea-core/ui';
import { a, button, div, form, type Html, input, p, span } from 'tea-core/html';
import { fileNameOf, type LoadProblem, type Origin } from '../loading.ts';
import type { Importing, Model, Msg } from '../model.ts';
import { counted, explainLoadProblem } from './wording.ts';

export const importPanel = ({ addressField, importing }: Model): Html<Msg> =>
  panel<Msg>({ title: 'Add your own' }, [
    field(
      {
        id: 'deck-file',
        label: 'Import deck',
        hint: 'CSV, TSV, JSON, or a text export from Anki or Quizlet, up to 20 MB',
      },
      (tied) =>
        input({
          ...tied,
          type: 'file',
          onFiles: ([file]) => ({ type: 'AskedForDeck', origin: { type: 'File', file } }),
        }),
    ),
    addressForm(addressField, importing.type === 'NoAddress'),
    outcome(importing),
  ]);

const addressForm = (address: string, isMissing: boolean): Html<Msg> =>
  form({ onSubmit: { type: 'SubmittedAddress' } }, [
    field(
      {
        id: 'deck-address',
        label: 'Deck URL',
        error: isMissing ? 'Type or paste the address of a deck first.' : null,
      },
      (tied) =>
        div({ class: 'address' }, [
          input({
            ...tied,
            value: address,
            inputmode: 'url',
            autocapitalize: 'off',
            spellcheck: false,
            placeholder: 'https://…',
            onInput: (text) => ({ type: 'TypedAddress', text }),
          }),
          button({ type: 'submit', class: 'button' }, ['Load']),
        ]),
    ),
  ]);

function outcome(importing: Importing): Html<Msg> | null {
  switch (importing.type) {
    case 'Idle':
    case 'NoAddress':
      return null;
    case 'Loading':
      return working(`Reading “${fileNameOf(importing.origin)}”…`);
    case 'Failed':
      return loadFailure(importing.problem, importing.origin);
    case 'Saving':
      return working('Saving the deck…');
    case 'Added':
      return notice('good', {
        title: `${counted(importing.count, 'card')} imported into “${importing.deck}”`,
      });
  }
}

export function loadFailure(problem: LoadProblem, origin: Origin): Html<Msg> {
  const explanation = explainLoadProblem(problem, origin);
  // A browser remembers that a script failed to load for as long as the page stays open.
  if (problem.type === 'NoReader') {
    return notice('error', explanation, [a({ class: 'button', href: '' }, ['Reload the page'])]);
  }
  // The same file would fail in the same way; a server may answer differently.
  return origin.type === 'File'
    ? notice('error', explanation)
    : requestFailure<Msg>(explanation, {
        tryAgain: { type: 'AskedForDeck', origin },
        useSample: null,
      });
}

export const working = (text: string): Html<never> =>
  p({ class: 'working note', role: 'status' }, [span({ class: 'spinner' }), text]);
