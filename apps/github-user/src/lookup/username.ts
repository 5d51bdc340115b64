import type { Result } from 'tea-core';
import { keyOf } from '../account.ts';

export const MAX_LENGTH = 39;

export type UsernameError =
  | { readonly type: 'Empty' }
  | { readonly type: 'TooLong' }
  | { readonly type: 'BadCharacter'; readonly character: string }
  | { readonly type: 'NotAProfile' };

/** Blanks, and the invisible characters that come along when text is copied. */
const PADDING = /[\s\u200b-\u200f\u202a-\u202e\u2060]/;
const PROFILE_ADDRESS = /^(?:https?:\/\/)?(?:www\.)?github\.com\/([^?#]*)/i;

/**
 * Finds the login in `name`, `@name` or an address on github.com. It is looser than today's rule for
 * signing up, which older accounts and bots break: whether one exists is for GitHub to say.
 */
export function parseUsername(text: string): Result<string, UsernameError> {
  const bare = trim(text);
  const login = bare.includes('/') ? loginInAddress(bare) : bare.replace(/^@\s*/, '');
  if (login === null) return { ok: false, error: { type: 'NotAProfile' } };
  if (login === '') return { ok: false, error: { type: 'Empty' } };

  const name = login.replace(/(?<=.)\[bot\]$/i, '');
  const [character] = /[^A-Za-z0-9_-]/u.exec(name) ?? [];
  if (character) return { ok: false, error: { type: 'BadCharacter', character } };
  if (name.length > MAX_LENGTH) return { ok: false, error: { type: 'TooLong' } };
  return { ok: true, value: login };
}

/** Whether some text is a way of writing a login. */
export function spells(text: string, login: string): boolean {
  const parsed = parseUsername(text);
  return parsed.ok && keyOf(parsed.value) === keyOf(login);
}

function trim(text: string): string {
  const characters = [...text];
  const isVisible = (character: string): boolean => !PADDING.test(character);
  return characters
    .slice(characters.findIndex(isVisible), characters.findLastIndex(isVisible) + 1)
    .join('');
}

function loginInAddress(address: string): string | null {
  const [, path = ''] = PROFILE_ADDRESS.exec(address) ?? [];
  const [first, second] = path.replace(/%5Bbot%5D/i, '[bot]').split('/');
  if (second && first === 'apps') return `${second}[bot]`;
  if (second && (first === 'orgs' || first === 'users' || first === 'sponsors')) return second;
  return first || null;
}
