import { Result } from 'tea-core';

export const MOST_MINUTES = 180;

/** Reads a duration as typed, or says what is wrong with it. */
export function parseMinutes(typed: string): Result<number, string> {
  // An input method for Chinese or Japanese gives full-width digits.
  const text = typed.normalize('NFKC').trim();
  if (!/^-?\d*[.,]?\d+$/.test(text)) return Result.err(`Enter 1 to ${MOST_MINUTES}, in digits.`);
  if (/[.,]/.test(text)) return Result.err('Use whole minutes.');

  const minutes = Number(text);
  if (minutes < 1) return Result.err('The least is 1 minute.');
  if (minutes > MOST_MINUTES) return Result.err(`The most is ${MOST_MINUTES} minutes.`);
  return Result.ok(minutes);
}
