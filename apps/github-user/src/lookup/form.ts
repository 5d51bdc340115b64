import { field, Icons, icon, pushButton, type Source } from '@tea-core/ui';
import { button, div, form, type Html, input, span } from 'tea-core/html';
import type { Msg } from '../model.ts';
import { MAX_LENGTH, parseUsername, type UsernameError } from './username.ts';

const SAMPLE_LOGINS = ['sample-teapot', 'sample-org', 'old--', 'sample-rate-limited'];

export function usernameForm(typed: string, source: Source): Html<Msg> {
  const parsed = parseUsername(typed);
  // The message carries the login, so there is no way to submit text that is not one.
  const onSubmit: Msg | null = parsed.ok ? { type: 'Submitted', login: parsed.value } : null;
  const error = parsed.ok ? null : complaintAbout(parsed.error);
  const hint = parsed.ok
    ? `Press Enter to look up @${parsed.value}.`
    : 'Enter a name or @name, or paste the address of a profile.';

  return form({ class: 'stack', role: 'search', onSubmit }, [
    field<Msg>({ id: 'username', label: 'Username', hint, error }, (tied) =>
      div({ class: 'lookup' }, [
        input({
          ...tied,
          value: typed,
          autocomplete: 'off',
          autocapitalize: 'none',
          autocorrect: 'off',
          spellcheck: false,
          enterkeyhint: 'search',
          onInput: (text) => ({ type: 'Typed', text }),
        }),
        button({ type: 'submit', class: 'button button-primary', disabled: !parsed.ok }, [
          icon(Icons.search),
          'Gather data',
        ]),
      ]),
    ),
    source === 'sample' && suggestions,
  ]);
}

/** An empty field is not valid, but it is no mistake either: it gets the hint. */
function complaintAbout(error: UsernameError): string | null {
  switch (error.type) {
    case 'Empty':
      return null;
    case 'TooLong':
      return `A username has at most ${MAX_LENGTH} characters.`;
    case 'BadCharacter': {
      const character = /[\s\p{C}]/u.test(error.character) ? 'a blank' : `“${error.character}”`;
      return `A username cannot hold ${character}: only A to Z, digits, hyphens and underscores.`;
    }
    case 'NotAProfile':
      return 'That is not the address of a profile, which looks like github.com/name.';
  }
}

const suggestions: Html<Msg> = div({ class: 'suggestions row' }, [
  span({ class: 'note' }, ['Invented accounts to try:']),
  ...SAMPLE_LOGINS.map((login) => pushButton(login, { type: 'Submitted', login })),
]);
