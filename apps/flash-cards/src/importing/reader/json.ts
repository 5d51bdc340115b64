import * as v from 'valibot';
import { collectCards, type Entry, splitTags } from './cards.ts';
import type { Choices, Encoding, Outcome } from './reading.ts';
import { refuse } from './refusals.ts';
import { excerpt } from './text.ts';

type Place = { readonly line: number; readonly start: number };

const side = v.nullish(v.union([v.string(), v.pipe(v.number(), v.transform(String))]), '');
const tags = v.union([v.array(v.string()), v.pipe(v.string(), v.transform(splitTags))]);

const cardSchema = v.pipe(
  v.record(v.string(), v.unknown()),
  v.transform(
    (fields): Record<string, unknown> =>
      Object.fromEntries(Object.entries(fields).map(([key, value]) => [key.toLowerCase(), value])),
  ),
  v.check((fields) => 'front' in fields || 'back' in fields),
  v.object({ front: side, back: side, tags: v.fallback(v.optional(tags, []), []) }),
);

// A table can begin with a bracket too, as in "[adj.] quick" or "{{c1::cloze}}".
const jsonStart = /^(\{\s*(["'“}]|\w+\s*:|\/[/*]|$)|\[\s*([{"]|\/[/*]|$))/;

/** Gives null when the text is not meant as JSON. */
export function readJson(file: string, encoding: Encoding, choices: Choices): Outcome | null {
  const text = withoutFence(file);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const start = text.slice(0, 8192).replace(/^(\s|\/\/.*\n|\/\*[\s\S]*?\*\/)+/, '');
    const detail = error instanceof Error ? error.message.replace(/\s+/g, ' ') : String(error);
    return jsonStart.test(start)
      ? refuse(
          'broken-json',
          `This JSON is broken or cut short (${detail}). Correct it, or export it again.`,
        )
      : null;
  }

  const items: readonly unknown[] = Array.isArray(value) ? value : [value];
  if (items.length === 0) {
    return refuse('empty', 'This JSON is an empty list: it holds no cards.');
  }

  const parsed = items.map((item) => v.safeParse(cardSchema, item));
  const first = parsed.find((result) => result.success)?.output;
  if (first === undefined) {
    return refuse(
      'not-a-deck',
      'This JSON holds no cards. A deck is one {"front": "…", "back": "…"} object, or a list of them.',
    );
  }

  const front = choices.front ?? (choices.back === 0 ? 1 : 0);
  const back = choices.back ?? (front === 1 ? 0 : 1);
  const places = Array.isArray(value) ? locateItems(text) : [];
  const entries = parsed.map((result, index): Entry => {
    const { line, start } = places[index] ?? { line: 1, start: 0 };
    const source = text.slice(start, places[index + 1]?.start);
    if (!result.success) {
      return { line, source, content: 'not-a-card' };
    }
    const sides = [result.output.front, result.output.back];
    const content = { ...result.output, front: sides[front] ?? '', back: sides[back] ?? '' };
    return { line, source, content };
  });

  const columns = [
    { index: 0, name: 'front', sample: excerpt(first.front) },
    { index: 1, name: 'back', sample: excerpt(first.back) },
  ];
  const dialect = { separator: null, quoting: false, header: false, html: false };
  return {
    kind: 'reading',
    ...collectCards(entries),
    detected: { format: 'json', encoding, ...dialect, columns, front, back },
    doubts: [],
  };
}

/** JSON copied from a chat or a Markdown page comes between lines of backticks. */
function withoutFence(text: string): string {
  const opening = /^(\s*)```\w*/;
  return opening.test(text) ? text.replace(opening, '$1').trimEnd().replace(/```$/, '') : text;
}

/** Finds where each item of a valid JSON list begins, which JSON.parse does not tell. */
function locateItems(text: string): readonly Place[] {
  const places: Place[] = [];
  let line = 1;
  let depth = 0;
  let inString = false;
  let awaitingItem = false;

  for (let at = 0; at < text.length; at += 1) {
    const character = text.charAt(at);
    if (inString) {
      inString = character !== '"';
      at += character === '\\' ? 1 : 0;
    } else if (character === '\n') {
      line += 1;
    } else if (character > ' ') {
      if (awaitingItem) {
        places.push({ line, start: at });
      }
      depth += Number('[{'.includes(character)) - Number(']}'.includes(character));
      inString = character === '"';
      awaitingItem = depth === 1 && '[,'.includes(character);
    }
  }
  return places;
}
