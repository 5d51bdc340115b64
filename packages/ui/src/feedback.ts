import { type Child, div, type Html, output, p, span, strong } from 'tea-core/html';
import { icon } from './icon.ts';
import { check, info, warning } from './icons.ts';

export interface ReadoutOptions {
  readonly size?: 'small' | 'display';
  /** Has screen readers speak each change. Leave it off for a value that ticks. */
  readonly announce?: boolean;
  readonly hideName?: boolean;
}

/** A value under its name, which is also its accessible name. */
export const readout = (
  name: string,
  value: string | number,
  { size, announce, hideName }: ReadoutOptions = {},
): Html<never> =>
  div({ class: size ? `readout readout-${size}` : 'readout' }, [
    !hideName && span({ class: 'note', 'aria-hidden': true }, [name]),
    output({ 'aria-label': name, 'aria-live': announce ? 'polite' : 'off' }, [value]),
  ]);

/** What happened, and what can be done about it. */
export interface Explanation {
  readonly title: string;
  readonly text?: string;
}

export type Tone = 'info' | 'good' | 'warning' | 'error';

const TONE_ICONS: Readonly<Record<Tone, string>> = { info, good: check, warning, error: warning };

/** A message in a box, with the ways forward. An error is an alert; the rest are statuses. */
export const notice = <Msg = never>(
  tone: Tone,
  { title, text }: Explanation,
  actions: readonly Child<NoInfer<Msg>>[] = [],
): Html<Msg> =>
  div({ class: `notice notice-${tone}`, role: tone === 'error' ? 'alert' : 'status' }, [
    icon(TONE_ICONS[tone]),
    div({ class: 'notice-body' }, [
      div({ class: 'notice-text' }, [p({}, [strong({}, [title])]), text && p({}, [text])]),
      actions.length > 0 && div({ class: 'row' }, actions),
    ]),
  ]);

export const loadingState = (text: string): Html<never> =>
  div({ class: 'placeholder', role: 'status' }, [div({ class: 'spinner' }), p({}, [text])]);

export const emptyState = <Msg = never>(
  path: string,
  { title, text }: Explanation,
  actions: readonly Child<NoInfer<Msg>>[] = [],
): Html<Msg> =>
  div({ class: 'placeholder' }, [
    icon(path),
    p({}, [strong({}, [title])]),
    text && p({}, [text]),
    actions.length > 0 && div({ class: 'row centred' }, actions),
  ]);
