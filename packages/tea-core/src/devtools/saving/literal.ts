// Values as TypeScript source.
import { isIdentifier, isPlainObject, isTypedArray, kindOf, Unsaved } from '../values/kinds.ts';
import { pathTo } from '../values/preview.ts';
import { isBinary, type Loss } from './value-table.ts';

const LINE = 100;
const DEEPEST = 100;
const MOST_VALUES = 500_000;

/** Writes the values of one test, and keeps count of them. */
export class Literals {
  readonly unsaved: Loss[] = [];
  #left = MOST_VALUES;
  #isLenient = false;

  /**
   * Like `write`, for what a test expects. Engines differ in the last digits of `Math.sin` and its
   * kind, and a test is not run by the browser that recorded it, so long fractions need only be close.
   */
  writeExpected(value: unknown, path: string, indent: string): string {
    this.#isLenient = true;
    const text = this.write(value, path, indent);
    this.#isLenient = false;
    return text;
  }

  /** Throws a `RangeError` once too much has been written. */
  write(value: unknown, path: string, indent: string, around: readonly unknown[] = []): string {
    if (--this.#left < 0 || around.length > DEEPEST) {
      throw new RangeError('A test can hold 500,000 values, nested up to 100 deep.');
    }
    if (typeof value === 'string') return quote(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'number' && this.#isLenient && /\.\d{8}/.test(`${value}`)) {
      // A typed array holds numbers, and has no place for a matcher.
      if (!isTypedArray(around.at(-1))) return `expect.closeTo(${value}, 5)`;
    }
    if (Object(value) !== value && typeof value !== 'symbol') {
      return Object.is(value, -0) ? '-0' : String(value);
    }
    if (around.includes(value)) return this.#lose(path, 'cycle');

    const inner = (item: unknown, key: unknown): string =>
      this.write(item, pathTo(path, key), `${indent}  `, [...around, value]);
    const list = (items: Iterable<unknown>): string =>
      bracket('[', Array.from(items, inner), ']', indent);

    if (isPlainObject(value)) {
      const fields = Object.entries(value).map(
        ([key, item]) => `${name(key)}: ${inner(item, key)}`,
      );
      return fields.length === 0 ? '{}' : bracket('{ ', fields, ' }', indent);
    }
    if (Array.isArray(value)) return list(value);
    if (value instanceof Date) return `new Date(${value.toJSON() ? quote(value.toJSON()) : NaN})`;
    if (value instanceof Set || value instanceof Map) {
      return `new ${value instanceof Set ? 'Set' : 'Map'}(${value.size > 0 ? list(value) : ''})`;
    }
    if (value instanceof ArrayBuffer)
      return `new Uint8Array(${list(new Uint8Array(value))}).buffer`;
    if (isTypedArray(value) && isBinary(value)) return `new ${kindOf(value)}(${list(value)})`;
    return this.#lose(path, value instanceof Unsaved ? value.kind : kindOf(value));
  }

  #lose(path: string, kind: string): string {
    this.unsaved.push({ path, kind });
    return `unsaved(${quote(kind)})`;
  }
}

export const quote = (text: string): string =>
  `'${JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (found) => (found === '\\"' ? '"' : found === "'" ? "\\'" : found))}'`;

/** Written plainly, `__proto__` would set the prototype. */
const name = (key: string): string =>
  key === '__proto__' ? `[${quote(key)}]` : isIdentifier(key) ? key : quote(key);

/** On one line if it fits. Otherwise one item a line, or as many as fit where all are short. */
function bracket(open: string, items: readonly string[], close: string, indent: string): string {
  const flat = `${open}${items.join(', ')}${close}`;
  if (!flat.includes('\n') && indent.length + flat.length < LINE - 24) return flat;
  const isDense = items.every((item) => /^[-\d.e+n]+$/.test(item));
  const lines: string[] = [];
  for (const item of items) {
    const last = lines.at(-1);
    const fits = isDense && last !== undefined && last.length + item.length + 2 <= LINE;
    if (fits) lines[lines.length - 1] = `${last} ${item},`;
    else lines.push(`${indent}  ${item},`);
  }
  return `${open.trim()}\n${lines.join('\n')}\n${indent}${close.trim()}`;
}
