// Commands that take a recording out of the debugger, or bring one in.
import { batch, cancel, latest } from '../../core/cmd.ts';
import type { Cmd } from '../../core/nodes.ts';
import { attempt, fromPromise, fromResult, perform, succeed } from '../../core/task.ts';
import * as Clipboard from '../../effects/clipboard.ts';
import * as Files from '../../effects/files.ts';
import { reasonOf } from '../record/trial.ts';
import { describeLosses } from '../saving/losses.ts';
import { MOST_BYTES, MOST_MEGABYTES, readRecording, writeRecording } from '../saving/recording.ts';
import { replay } from '../saving/replay.ts';
import { writeTest } from '../saving/test-source.ts';
import { plural } from '../values/preview.ts';
import { flagsOf, historyOf, type Model, type Msg, type Notice, type Subject } from './model.ts';

const tell = (notice: Notice): Cmd<Msg> =>
  perform(succeed(notice), () => ({ type: 'Noticed', notice }));

/** Good news, unless something had to be added to it. */
function outcome(text: string, ...caveats: string[]): Notice {
  const sentences = [text, ...caveats].filter(Boolean);
  return { tone: sentences.length > 1 ? 'warning' : 'good', text: sentences.join(' ') };
}

const TOO_LARGE = `A recording can be up to ${MOST_MEGABYTES} MB.`;

export function exportRecording(model: Model): Cmd<Msg> {
  const history = historyOf(model);
  const { text, unsaved } = writeRecording(history, flagsOf(model));
  const content = new TextEncoder().encode(text);
  if (content.length > MOST_BYTES) {
    const advice = 'Reload the page and record less, or set a lower historyLimit.';
    return tell({ tone: 'danger', text: `This is too large to export. ${TOO_LARGE} ${advice}` });
  }
  const exported = `Exported ${plural(history.last - history.first, 'message')}.`;
  return batch<Msg>([
    Files.download({ name: 'recording.json', type: 'application/json', content }),
    tell(outcome(exported, describeLosses(unsaved))),
  ]);
}

const NO_TIMES = 'The file is of version 1, which kept no times, so update was given today’s.';

const IMPORT = 'import';

export const cancelImport: Cmd<never> = /* @__PURE__ */ cancel(IMPORT);

export function importRecording({ program }: Subject, file: File): Cmd<Msg> {
  const task = Files.readText(file, { maxBytes: MOST_BYTES })
    .mapError(({ type }) =>
      type === 'TooLarge'
        ? `This file is too large. ${TOO_LARGE}`
        : 'This file could not be read. Choose it again.',
    )
    .andThen((text) => fromResult(readRecording(text)))
    .andThen((recording) =>
      fromPromise('replay', (signal) => replay(program, recording, signal), reasonOf)
        .andThen(fromResult)
        .map(({ history, differsAt }) => ({
          name: file.name,
          history,
          flags: recording.flags,
          notice: outcome(
            `Imported ${plural(recording.messages.length, 'message')}.`,
            differsAt ? `With today’s code they end differently, first at ${differsAt}.` : '',
            differsAt && !recording.hasTimes && program.update.length > 2 ? NO_TIMES : '',
            describeLosses(recording.unsaved),
          ),
        })),
    );
  return latest(
    IMPORT,
    attempt(task, (result) => ({ type: 'Imported', result })),
  );
}

export function copyTest(model: Model): Cmd<Msg> {
  const { program, testImport } = model.subject;
  const history = historyOf(model);
  const upTo = model.viewing.type === 'Present' ? history.last : model.moment.number;
  const test = writeTest({ program, testImport, flags: flagsOf(model), history, upTo });
  if (!test.ok) return tell({ tone: 'danger', text: test.error });

  const { code, messages, unsaved } = test.value;
  const losses = describeLosses(unsaved);
  const copied = `Copied a test of ${plural(messages, 'message')}. Paste it into a .test.ts file beside the program.`;
  return attempt(
    Clipboard.write(code),
    (result): Msg =>
      result.ok
        ? { type: 'Noticed', notice: outcome(copied, losses) }
        : { type: 'ClipboardRefused', code, losses },
  );
}

export const downloadTest = (content: string, losses: string): Cmd<Msg> =>
  batch<Msg>([
    Files.download({ name: 'recorded.test.ts', type: 'text/plain', content }),
    tell(outcome('The clipboard is not available here, so the test was saved as a file.', losses)),
  ]);
