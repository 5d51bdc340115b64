// CodeMirror as a custom element. The program sets `shown`, and hears `code-edit` events.
import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { typescriptLanguage } from '@codemirror/lang-javascript';
import {
  bracketMatching,
  forceParsing,
  indentOnInput,
  syntaxHighlighting,
} from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { Compartment, EditorState, type Text, Transaction } from '@codemirror/state';
import { EditorView, keymap, lineNumbers } from '@codemirror/view';
import type { Mistake } from '../playground/code.ts';
import { tokenClasses } from './tokens.ts';

export interface Shown {
  readonly source: string;
  readonly mistakes: readonly Mistake[];
  readonly isLocked: boolean;
}

const lock = new Compartment();

// Tab is left to move the focus, so that the keyboard is never trapped.
const EXTENSIONS = [
  typescriptLanguage,
  syntaxHighlighting(tokenClasses),
  lineNumbers(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': 'Code', tabindex: '0' }),
  lock.of([]),
];

export class CodeEditor extends HTMLElement {
  #shown: Shown = { source: '', mistakes: [], isLocked: false };
  #view: EditorView | undefined;
  #marked = '';

  set shown(shown: Shown) {
    this.#shown = shown;
    this.#follow();
  }

  connectedCallback(): void {
    const report = EditorView.updateListener.of(({ docChanged, transactions, state }) => {
      if (!docChanged || transactions.some((one) => one.annotation(Transaction.remote))) return;
      this.dispatchEvent(
        new CustomEvent('code-edit', { detail: state.doc.toString(), bubbles: true }),
      );
    });
    this.#view ??= new EditorView({
      doc: this.#shown.source,
      extensions: [EXTENSIONS, report],
      parent: this,
    });
    // Otherwise the code would lose its colours for a moment as the editor takes the listing's place.
    forceParsing(this.#view, this.#view.state.doc.length);
    this.#follow();
  }

  disconnectedCallback(): void {
    this.#view?.destroy();
    this.#view = undefined;
    this.#marked = '';
  }

  focusAt(mistake?: Mistake): void {
    const view = this.#view;
    if (!view) return;
    const anchor = mistake
      ? rangeOf(mistake, view.state.doc).from
      : view.lineBlockAtHeight(this.parentElement?.scrollTop ?? 0).from;

    view.dispatch({
      selection: { anchor },
      effects: mistake ? EditorView.scrollIntoView(anchor, { y: 'center' }) : [],
    });
    view.focus();
  }

  /** Makes the editor show what the program says. What was typed is there already. */
  #follow(): void {
    const view = this.#view;
    if (!view) return;
    const { source, mistakes, isLocked } = this.#shown;

    if (source !== view.state.doc.toString()) {
      const changes = { from: 0, to: view.state.doc.length, insert: source };
      view.dispatch({ changes, annotations: Transaction.remote.of(true) });
    }
    if (isLocked !== view.state.readOnly) {
      view.dispatch({ effects: lock.reconfigure(EditorState.readOnly.of(isLocked)) });
    }

    const diagnostics = mistakes
      .filter(({ line }) => line !== null)
      .map(
        (mistake): Diagnostic => ({
          ...rangeOf(mistake, view.state.doc),
          severity: 'error',
          message: mistake.message,
        }),
      );
    const marked = JSON.stringify(diagnostics);
    if (marked !== this.#marked) {
      this.#marked = marked;
      view.dispatch(setDiagnostics(view.state, diagnostics));
    }
  }
}

/** The mistake's own range, or else its line without the indentation. */
function rangeOf({ line, range }: Mistake, doc: Text): { from: number; to: number } {
  if (range) return { from: Math.min(range[0], doc.length), to: Math.min(range[1], doc.length) };

  const { to, text } = doc.line(Math.min(line ?? 1, doc.lines));
  return { from: to - text.trimStart().length, to };
}

customElements.define('code-editor', CodeEditor);
