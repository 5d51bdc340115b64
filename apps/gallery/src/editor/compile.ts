// Turns a lesson's TypeScript into a script for the sandbox. Every line keeps its number, so that
// a stack trace of the script points into the source.
import { parser } from '@lezer/javascript';
import { transform } from 'sucrase';
import type { Result } from 'tea-core';
import type { Mistake } from '../playground/code.ts';
import { IN_FUNCTION, IN_LOOP } from '../sandbox/guard.ts';

export function compile(source: string): Result<string, Mistake> {
  try {
    const { code } = transform(source, {
      transforms: ['typescript', 'imports'],
      disableESTransforms: true,
    });
    return { ok: true, value: withGuards(code) };
  } catch (error) {
    return { ok: false, error: mistakeOf(error, source) };
  }
}

/** Sucrase's errors end in `(line:column)`, and have the offset as `pos`. */
function mistakeOf(error: unknown, source: string): Mistake {
  const { message, pos }: { message?: unknown; pos?: unknown } = Object(error);
  const text = String(message).replace(/ \(\d+:\d+\)$/, '');
  if (typeof pos !== 'number') return { message: text, line: null };

  // When an arrow function's body has a slip, Sucrase backs up and blames the function's start.
  const later = slipsIn(source).find((slip) => slip >= pos) ?? pos;
  const hasBackedUp = source.slice(pos, later).includes('=>');
  // A slip at the very end, such as a missing brace, is shown on the last of the text.
  const from = Math.max(0, Math.min(hasBackedUp ? later : pos, source.trimEnd().length - 1));

  return {
    message: hasBackedUp ? 'Unexpected token' : text,
    line: lineAt(from, source),
    range: [from, from + 1],
  };
}

function slipsIn(source: string): number[] {
  const slips: number[] = [];
  parser
    .configure({ dialect: 'ts' })
    .parse(source)
    .iterate({ enter: ({ type, from }) => void (type.isError && slips.push(from)) });
  return slips;
}

const lineAt = (offset: number, text: string): number => text.slice(0, offset).split('\n').length;

const LOOPS = ['ForStatement', 'WhileStatement', 'DoStatement'];
const FUNCTIONS = [
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunction',
  'MethodDeclaration',
  'Property',
];

/** Starts the body of each loop and function with a call that throws once it has run too long. */
function withGuards(code: string): string {
  const insertions: { at: number; text: string }[] = [];

  parser.parse(code).iterate({
    enter({ name, node }) {
      const isLoop = LOOPS.includes(name);
      if (!isLoop && !FUNCTIONS.includes(name)) return;

      const body = name === 'DoStatement' ? statementAfter(node.firstChild) : node.lastChild;
      if (!body) return;
      const guard = `${isLoop ? IN_LOOP : IN_FUNCTION}(${lineAt(node.from, code)})`;

      if (body.name === 'Block') {
        insertions.push({ at: body.from + 1, text: `${guard};` });
      } else if (isLoop) {
        insertions.push({ at: body.from, text: `{${guard};` }, { at: body.to, text: '}' });
      } else if (name === 'ArrowFunction') {
        insertions.push({ at: body.from, text: `(${guard},` }, { at: body.to, text: ')' });
      }
    },
  });

  // From the end, so that the places still to come do not move. Where an outer and an inner body
  // end together, the outer one's bracket goes in first, and so ends up last.
  return insertions
    .sort((one, other) => other.at - one.at)
    .reduce((text, { at, text: added }) => text.slice(0, at) + added + text.slice(at), code);
}

type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

function statementAfter(node: SyntaxNode | null): SyntaxNode | null {
  const next = node?.nextSibling ?? null;
  return next?.name.endsWith('Comment') ? statementAfter(next) : next;
}
