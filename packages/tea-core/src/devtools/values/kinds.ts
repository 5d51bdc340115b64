// What the debugger knows about values of any type.

export type TypedArray = ArrayBufferView & ArrayLike<number | bigint> & Iterable<number | bigint>;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export function isPlainObject(value: unknown): value is Readonly<Record<string, unknown>> {
  if (!isObject(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

export const isTypedArray = (value: unknown): value is TypedArray =>
  ArrayBuffer.isView(value) && !(value instanceof DataView);

/** `typeof` for a primitive, and the name of its class for an object. */
export function kindOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  return isPlainObject(value) ? 'Object' : value.constructor?.name || 'object';
}

/** Stands in an imported recording for a value that could not be saved. */
export class Unsaved {
  readonly kind: string;

  constructor(kind: string) {
    this.kind = kind;
  }
}

/** One way to look inside arrays, objects, Maps and Sets, without copying what is large. */
export interface Contents {
  readonly size: number;
  /** A Set's members are their own keys. */
  keyAt(index: number): unknown;
  has(key: unknown): boolean;
  get(key: unknown): unknown;
}

const listed = /* @__PURE__ */ new WeakMap<object, readonly unknown[]>();

export function contentsOf(value: unknown): Contents | null {
  if (!isObject(value) || value instanceof Date || value instanceof Unsaved) return null;
  if (Array.isArray(value) || isTypedArray(value)) {
    const items: ArrayLike<unknown> = value;
    return {
      size: items.length,
      keyAt: (index) => index,
      has: (key) => Number(key) < items.length,
      get: (key) => items[Number(key)],
    };
  }
  const isKeyed = value instanceof Map || value instanceof Set;
  // A model is never mutated, so its keys need listing only once.
  const keys = (): readonly unknown[] => {
    const found = listed.get(value) ?? (isKeyed ? [...value.keys()] : Object.keys(value));
    listed.set(value, found);
    return found;
  };
  let list: readonly unknown[] | undefined;
  const keyAt = (index: number): unknown => {
    list ??= keys();
    return list[index];
  };
  if (isKeyed) {
    const get = (key: unknown): unknown => (value instanceof Map ? value.get(key) : key);
    return { size: value.size, keyAt, has: (key) => value.has(key), get };
  }
  return {
    size: keys().length,
    keyAt,
    has: (key) => Object.hasOwn(value, String(key)),
    get: (key) => Reflect.get(value, String(key)),
  };
}

export const isIdentifier = (key: string): boolean => /^[A-Za-z_$][\w$]*$/.test(key);
