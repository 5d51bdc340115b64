import { createHash } from 'node:crypto';

/** A number from 0 up to 1 that looks random, and is always the same for the same key. */
export function fraction(key: string): number {
  return createHash('sha256').update(key).digest().readUInt32BE() / 2 ** 32;
}

export function pick<Item>(key: string, items: readonly [Item, ...Item[]]): Item {
  return items[Math.floor(fraction(key) * items.length)] ?? items[0];
}
