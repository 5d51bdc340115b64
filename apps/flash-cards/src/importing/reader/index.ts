import { decode } from './encoding.ts';
import { readJson } from './json.ts';
import { readMarkdown } from './markdown.ts';
import { type Choices, type Outcome, refuseSize } from './reading.ts';
import { refuseKnownBinary, refuseText } from './refusals.ts';
import { readDelimited } from './table.ts';
import { withoutFence } from './text.ts';

/**
 * Reads a JSON, CSV, TSV, Markdown, Anki or Quizlet deck by its content, whatever the file is called.
 * To correct a reading, call again with the same bytes and the user's choices.
 */
export function readDeck(bytes: Uint8Array, choices: Choices = {}): Outcome {
  const early = refuseSize(bytes.length) ?? refuseKnownBinary(bytes);
  if (early !== null) {
    return early;
  }

  const decoded = decode(bytes, choices.encoding);
  const { encoding, doubts } = decoded;
  const text = withoutFence(decoded.text);
  const outcome =
    refuseText(text) ??
    readJson(text, encoding, choices) ??
    readMarkdown(text, encoding, choices) ??
    readDelimited(text, encoding, choices);
  if (outcome.kind === 'refusal') {
    return outcome;
  }

  const open = [...doubts, ...outcome.doubts].filter((doubt) => choices[doubt.about] === undefined);
  return { ...outcome, doubts: open };
}
