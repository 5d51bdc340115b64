import { NEVER } from 'rxjs';
import { none } from '../../core/cmd.ts';
import { err, ok, type Result } from '../../core/result.ts';
import { start } from '../../runtime/run.ts';
import { realTime } from '../../runtime/scheduler.ts';
import type { Handled, History } from '../record/history.ts';
import type { AnyProgram } from '../record/recorder.ts';
import { reasonOf } from '../record/trial.ts';
import { Literals, quote } from './literal.ts';
import { answeringSteps, sendingSteps, type TestStep } from './test-steps.ts';
import type { Loss } from './value-table.ts';

/** Where a program is exported. A `name` of `default` stands for the default export. */
export interface ProgramExport {
  readonly name: string;
  readonly from: string;
}

export interface TestRequest {
  readonly program: AnyProgram;
  readonly testImport: ProgramExport;
  readonly flags: unknown;
  readonly history: History;
  /** The number of the last message to send. */
  readonly upTo: number;
}

export interface TestSource {
  readonly code: string;
  readonly messages: number;
  readonly unsaved: readonly Loss[];
}

/** A longer session's test starts from the model that stood this many messages back. */
const MOST_MESSAGES = 1000;

/** A Vitest file that sends the recorded messages, and expects the model that they led to. */
export function writeTest(request: TestRequest): Result<TestSource, string> {
  try {
    return ok(write(request));
  } catch (error) {
    return err(`This cannot be written as a test. ${reasonOf(error)}`);
  }
}

function write({ program, testImport, flags, history, upTo }: TestRequest): TestSource {
  const end = history.moment(upTo);
  const begin = history.moment(end.number - MOST_MESSAGES);
  const messages = Array.from(
    { length: end.number - begin.number },
    (_, index) => history.entry(begin.number + index + 1) ?? [],
  ).flat();
  const readsTime = program.update.length > 2;
  const parameters = readsTime ? 'msg, model, time' : 'msg, model';
  const literals = new Literals();
  const name = /^(default|app|test|expect)$/.test(testImport.name) ? 'program' : testImport.name;
  const binding = name === testImport.name ? name : `${testImport.name} as ${name}`;

  const isFromInit = begin.isStart && history.start.isInit;
  const init: AnyProgram['init'] = isFromInit ? program.init : () => [begin.model, none];
  const stretch = { history, from: begin.number, to: end.number, readsTime };
  const answered = answeringSteps(stretch, { ...program, init }, flags);
  const steps = answered ?? sendingSteps(stretch);
  const mustDropCommands = !answered && answersItself({ ...program, init }, flags, messages);
  const overrides = [
    !isFromInit && `init: () => [${literals.write(begin.model, 'model', '    ')}, Cmd.none],`,
    isFromInit && mustDropCommands && `init: (flags) => [${name}.init(flags)[0], Cmd.none],`,
    mustDropCommands && `update: (${parameters}) => [${name}.update(${parameters})[0], Cmd.none],`,
  ].filter(Boolean);
  const changed = overrides.length > 0;
  const options = {
    ...(flags === undefined ? {} : { flags }),
    ...(readsTime && messages[0] ? { now: messages[0].now } : {}),
    hold: 'all',
  };

  const body = [
    ...(changed
      ? [`const recorded: typeof ${name} = {`, `  ...${name},`, ...overrides.map(indented), '};']
      : []),
    answered
      ? '// Every effect waits for the test, which answers it or sends the message that it led to.'
      : '// Every effect is held back, since what it answered is among the messages.',
    `const app = simulate(${changed ? 'recorded' : name}, ${literals.write(options, '', '  ')});`,
    '',
    ...steps.map((step) => lineOf(step, literals)),
    '',
    `expect(app.model).toEqual(${literals.writeExpected(end.model, 'model', '  ')});`,
  ];
  const lines = [
    ...(changed ? ["import { Cmd } from 'tea-core';"] : []),
    "import { simulate } from 'tea-core/testing';",
    "import { expect, test } from 'vitest';",
    `import { ${binding} } from ${quote(testImport.from)};`,
    '',
    ...(literals.unsaved.length > 0 ? UNSAVED_HELPER : []),
    "test('a recorded session', () => {",
    ...body.map((line) => line && indented(line)),
    '});',
    '',
  ];
  return { code: lines.join('\n'), messages: messages.length, unsaved: literals.unsaved };
}

function lineOf(step: TestStep, literals: Literals): string {
  switch (step.type) {
    case 'Comment':
      // An address may hold a line break, which would end the comment.
      return `// ${step.text.replace(/\s/g, ' ')}`;
    case 'Wait':
      return `app.${step.ms > 0 ? 'advance' : 'jumpClock'}(${step.ms});`;
    case 'Send':
      return `app.send(${literals.write(step.msg, `message ${step.number}`, '  ')});`;
    case 'Answer': {
      const { verb, query, index, value } = step;
      const effect = index === null ? quote(query) : `app.pending(${quote(query)})[${index}]`;
      return `app.${verb}(${effect}${value === undefined ? '' : `, ${literals.write(value, 'answer', '  ')}`});`;
    }
  }
}

const indented = (line: string | false): string => `  ${line}`;

const UNSAVED_HELPER = [
  '/** Stands for a value that is not data. Put a real one in its place if update reads it. */',
  'const unsaved = (kind: string) => ({ unsaved: kind }) as never;',
  '',
];

/**
 * A Cmd that needs no effect, such as one from `Task.succeed`, answers even when all effects are
 * held. Its message would then arrive twice: from the Cmd, and from the test.
 */
function answersItself(program: AnyProgram, flags: unknown, messages: readonly Handled[]): boolean {
  let handled = 0;
  let sent = 0;
  const now = (): number => messages[sent - 1]?.now ?? 0;
  const app = start(
    program,
    { flags, onError: () => {} },
    { scheduler: { ...realTime, now }, intercept: () => NEVER, observe: () => handled++ },
  );
  while (handled === sent && sent < messages.length) app.dispatch(messages[sent++]?.msg);
  app.stop();
  return handled > sent;
}
