// Describes a situation coarsely, so that `explore` can tell when a story has reached a new one.
import type { Move } from './moves.ts';

/** Only so much of a model is looked at, however large it is. */
const MOST_VALUES = 80;
const DEEPEST = 5;

/** What can be done now, counting up to four of each family of moves. */
export function featureOfMoves(moves: readonly Move[]): string {
  const counts = new Map<string, number>();
  for (const { family } of moves) counts.set(family, Math.min(4, (counts.get(family) ?? 0) + 1));
  return [...counts].join();
}

/** Facts such as `.rows.length=3` and `.page.type=Profile`. Users' texts and ids are left out. */
export function featuresOfModel(model: unknown): string[] {
  const features: string[] = [];

  function visit(value: unknown, path: string, depth: number): void {
    if (features.length >= MOST_VALUES || depth > DEEPEST) return;
    if (typeof value !== 'object' || value === null) {
      features.push(`${path}=${roughly(value)}`);
    } else if (Array.isArray(value)) {
      features.push(`${path}.length=${roughly(value.length)}`);
      for (const item of value.slice(0, 3)) visit(item, `${path}[]`, depth + 1);
    } else if (value instanceof Map || value instanceof Set) {
      features.push(`${path}.size=${roughly(value.size)}`);
    } else if (!ArrayBuffer.isView(value)) {
      for (const [key, item] of Object.entries(value).slice(0, 30)) {
        visit(item, `${path}.${/^[a-z]{2,}$/i.test(key) ? key : '*'}`, depth + 1);
      }
    }
  }

  visit(model, '', 0);
  return features;
}

function roughly(value: unknown): string {
  switch (typeof value) {
    case 'number':
      if (Number.isInteger(value) && Math.abs(value) <= 12) return String(value);
      return `${Math.sign(value)}e${Math.floor(Math.log10(Math.abs(value)))}`;
    case 'string':
      // One word is probably a tag of a union.
      return /^[a-z]{0,20}$/i.test(value) && value.length !== 1 ? value : 'text';
    case 'boolean':
      return String(value);
    default:
      return typeof value;
  }
}
