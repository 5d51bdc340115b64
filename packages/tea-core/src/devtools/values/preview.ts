import { contentsOf, isIdentifier, isObject, isPlainObject, kindOf, Unsaved } from './kinds.ts';

export const count = (number: number): string => number.toLocaleString('en');

export const plural = (number: number, noun: string): string =>
  `${count(number)} ${noun}${number === 1 ? '' : 's'}`;

/** A value on one line of about `room` characters. It reads no more of the value than it shows. */
export function preview(value: unknown, room = 80): string {
  if (typeof value === 'string') {
    const shown = Math.max(room, 16);
    return JSON.stringify(value.length > shown ? `${value.slice(0, shown)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `function ${value.name}`.trim();
  if (!isObject(value)) return Object.is(value, -0) ? '-0' : String(value);
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date';
  if (value instanceof Unsaved) return `${value.kind} (not saved)`;
  if (typeof File === 'function' && value instanceof File) return `File ${preview(value.name)}`;
  if (value instanceof Error || value instanceof RegExp) return String(value);

  const size = contentsOf(value)?.size ?? 0;
  if (isPlainObject(value)) return size === 0 ? '{}' : `{ ${inside(value, room)} }`;
  if (Array.isArray(value) && size <= 4) return `[${inside(value, room)}]`;
  return size > 0 || 'size' in value ? `${kindOf(value)}(${count(size)})` : kindOf(value);
}

/** The fields of an object, or the items of an array, with no brackets around them. */
export function inside(value: object, room: number, except?: string): string {
  const contents = contentsOf(value);
  const shown: string[] = [];
  let left = room;
  for (let index = 0; contents && index < contents.size; index++) {
    const key = contents.keyAt(index);
    if (key === except) continue;
    if (left < 8) return [...shown, '…'].join(', ');
    const name = typeof key === 'string' ? `${keyText(key)}: ` : '';
    const text = name + preview(contents.get(key), left - name.length - 4);
    shown.push(text);
    left -= text.length + 2;
  }
  return shown.join(', ');
}

export const keyText = (key: unknown): string =>
  typeof key === 'string' && isIdentifier(key) ? key : preview(key, 40);

/** The way to a part of a value, as code would spell it. */
export const pathTo = (path: string, key: unknown): string =>
  typeof key === 'string' && isIdentifier(key)
    ? `${path}${path && '.'}${key}`
    : `${path}[${keyText(key)}]`;
