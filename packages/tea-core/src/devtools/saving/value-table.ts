// Values as JSON. Each object is one row of a flat table, and is referred to by its place, so that
// what is shared is written once, and neither a cycle nor any depth can overflow the stack.
import { isObject, isPlainObject, isTypedArray, kindOf, Unsaved } from '../values/kinds.ts';
import { pathTo } from '../values/preview.ts';

/** A JSON primitive, `[row]`, or `[tag, text]` for a primitive that JSON lacks. */
export type Slot = string | number | boolean | null | readonly [number] | readonly [string, string];

type Row = Readonly<Record<string, Slot>> | readonly [tag: string, ...Slot[]];

/** A value that is not data, and where it was met. */
export interface Loss {
  readonly path: string;
  readonly kind: string;
}

interface Place {
  readonly parent: Place | null;
  readonly key: unknown;
}

const BINARY =
  /^(ArrayBuffer|((Uint|Int)(8|16|32)|Uint8Clamped|Float(32|64)|Big(Uint|Int)64)Array)$/;

export const isBinary = (value: unknown): boolean => BINARY.test(kindOf(value));

export class ValueTable {
  readonly rows: Row[] = [];
  readonly unsaved: Loss[] = [];
  readonly #indexes = new Map<unknown, number>();
  #waiting: { value: unknown; index: number; place: Place }[] = [];

  /** `name` says what the value is, for reporting a loss inside it. */
  add(value: unknown, name: string): Slot {
    const slot = this.#slot(value, null, name);
    for (let next = this.#waiting.pop(); next; next = this.#waiting.pop()) {
      this.rows[next.index] = this.#row(next.value, next.place);
    }
    return slot;
  }

  #slot(value: unknown, parent: Place | null, key: unknown): Slot {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return ['undefined', ''];
    if (typeof value === 'bigint') return ['bigint', `${value}`];
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return ['number', '-0'];
      return Number.isFinite(value) ? value : ['number', `${value}`];
    }
    let index = this.#indexes.get(value);
    if (index === undefined) {
      index = this.rows.push({}) - 1;
      this.#indexes.set(value, index);
      this.#waiting.push({ value, index, place: { parent, key } });
    }
    return [index];
  }

  #row(value: unknown, place: Place): Row {
    const slot = (item: unknown, key: unknown): Slot => this.#slot(item, place, key);
    if (isPlainObject(value)) {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, slot(item, key)]));
    }
    if (Array.isArray(value)) return ['Array', ...Array.from(value, slot)];
    if (value instanceof Set) return ['Set', ...Array.from(value, slot)];
    if (value instanceof Map) {
      return ['Map', ...[...value].flatMap(([key, item]) => [slot(key, key), slot(item, key)])];
    }
    if (value instanceof Date) return ['Date', slot(value.getTime(), null)];
    if (isBinary(value)) return [kindOf(value), toBase64(value)];

    const kind = value instanceof Unsaved ? value.kind : kindOf(value);
    this.unsaved.push({ path: spell(place), kind });
    return ['Unsaved', kind];
  }
}

function spell(place: Place): string {
  const keys: unknown[] = [];
  let at = place;
  for (; at.parent; at = at.parent) keys.push(at.key);
  return keys.slice(-8).reduceRight<string>((path, key) => pathTo(path, key), String(at.key));
}

export interface Decoded {
  /** Throws if the slot makes no sense. */
  read(slot: unknown): unknown;
}

/** Throws if a row makes no sense. */
export function decodeValues(rows: readonly unknown[]): Decoded {
  const values = rows.map(emptyValue);

  function read(slot: unknown): unknown {
    if (!isObject(slot) && slot !== undefined) return slot;
    const [tag, text] = Array.isArray(slot) ? slot : [];
    if (Number.isInteger(tag) && tag in values) return values[tag];
    if (tag === 'undefined') return undefined;
    if (tag === 'number' && /^(NaN|-0|-?Infinity)$/.test(text)) return Number(text);
    if (tag === 'bigint' && /^-?\d+$/.test(text)) return BigInt(text);
    throw new Error('a value is missing or of no known kind');
  }

  rows.forEach((row, index) => {
    const value = values[index];
    const items = Array.isArray(row) ? row.slice(1) : [];
    if (Array.isArray(value)) for (const item of items) value.push(read(item));
    else if (value instanceof Set) for (const item of items) value.add(read(item));
    else if (value instanceof Date) value.setTime(Number(read(items[0])));
    else if (value instanceof Map) {
      for (let at = 0; at < items.length; at += 2) value.set(read(items[at]), read(items[at + 1]));
    } else if (isPlainObject(row)) {
      // The copy has each key as its own already, so even `__proto__` is an ordinary field.
      for (const key of Object.keys(row)) Object(value)[key] = read(row[key]);
    }
  });
  return { read };
}

function emptyValue(row: unknown): unknown {
  if (isPlainObject(row)) return { ...row };
  const [tag, text] = Array.isArray(row) ? row : [];
  if (tag === 'Array') return [];
  if (tag === 'Set') return new Set();
  if (tag === 'Map') return new Map();
  if (tag === 'Date') return new Date(0);
  if (tag === 'Unsaved' && typeof text === 'string') return new Unsaved(text);
  if (typeof tag !== 'string' || !BINARY.test(tag) || typeof text !== 'string') {
    throw new Error('a value is of no known kind');
  }
  try {
    const { buffer } = fromBase64(text);
    return tag === 'ArrayBuffer' ? buffer : new (Reflect.get(globalThis, tag))(buffer);
  } catch {
    throw new Error(`the bytes of a ${tag} are not whole`);
  }
}

function toBase64(value: unknown): string {
  const bytes = isTypedArray(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : new Uint8Array(value instanceof ArrayBuffer ? value : new ArrayBuffer(0));
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  }
  return btoa(text);
}

function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
}
