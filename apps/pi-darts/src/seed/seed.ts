// The number that names a run: as people type it, and as it stands in the address.
import { Random, Result } from 'tea-core';

export const SEED_RULE = 'A seed is a whole number of up to 15 digits, such as 42.';

/** Seeds that the app picks are short enough to read out. */
export const shortSeed = Random.int(0, 999_999);

/** The error is the text, cut to a length that can be shown. */
export function parseSeed(text: string): Result<number, string> {
  const trimmed = text.trim();
  // Adding zero turns "-0" into 0.
  if (/^[-+]?\d{1,15}$/.test(trimmed)) return Result.ok(Number(trimmed) + 0);
  return Result.err(trimmed.length > 30 ? `${trimmed.slice(0, 30)}…` : trimmed);
}

/** `null` if the address asks for no seed. */
export function seedInAddress(address: string): Result<number, string> | null {
  const text = new URL(address).searchParams.get('seed')?.trim();
  return text ? parseSeed(text) : null;
}

/** A relative address for the same page with another seed. */
export function addressWithSeed(address: string, seedNumber: number): string {
  const url = new URL(address);
  url.searchParams.set('seed', String(seedNumber));
  return url.search + url.hash;
}
