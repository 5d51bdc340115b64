// Finds the line of source behind a place in the code that a dev server sent.
import type { Place } from './fault.ts';

export interface SourceLine {
  /** Such as `src/program.ts:12`. */
  readonly name: string;
  readonly code: string;
}

/** Reads the source map that ends a module. Gives `null` if it has none. */
export async function findSourceLine(
  place: Place,
  signal: AbortSignal,
): Promise<SourceLine | null> {
  const url = new URL(place.url);
  if (url.origin !== location.origin) return null;
  const module = await (await fetch(url, { signal })).text();
  const encoded = /sourceMappingURL=data:application\/json;base64,(\S+)\s*$/.exec(module)?.[1];
  if (!encoded) return null;

  const bytes = Uint8Array.from(atob(encoded), (character) => character.charCodeAt(0));
  const { mappings, sourcesContent } = JSON.parse(new TextDecoder().decode(bytes));
  const index = originalLine(mappings, place);
  const code: unknown = index === null ? null : sourcesContent?.[0]?.split('\n')[index];
  if (index === null || typeof code !== 'string') return null;
  return { name: `${decodeURI(url.pathname.slice(1))}:${index + 1}`, code: code.trim() };
}

/** A place counts lines and columns from 1, and a source map from 0. */
function originalLine(mappings: string, { line, column }: Place): number | null {
  let original = 0;
  let found: number | null = null;
  for (const [index, segments] of mappings.split(';', line).entries()) {
    let at = 0;
    for (const segment of segments.split(',')) {
      const [columnStep = 0, , lineStep] = numbersIn(segment);
      at += columnStep;
      original += lineStep ?? 0;
      if (index === line - 1 && at < column && lineStep !== undefined) found = original;
    }
  }
  return found;
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** Each digit has five bits of a number, lowest first, and a sixth that says more follow. */
function numbersIn(segment: string): number[] {
  const numbers: number[] = [];
  let bits = 0;
  let shift = 0;
  for (const character of segment) {
    const digit = DIGITS.indexOf(character);
    bits += (digit & 31) << shift;
    shift += 5;
    if (digit & 32) continue;
    numbers.push(bits & 1 ? -(bits >> 1) : bits >> 1);
    bits = 0;
    shift = 0;
  }
  return numbers;
}
