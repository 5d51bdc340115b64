// Attributes are spelled as in HTML. One that is `undefined`, `null` or `false` is left out.
import type { Key } from './nodes.ts';

type Maybe<Attributes> = { readonly [Name in keyof Attributes]?: Attributes[Name] | null };

type Switch = boolean | 'true' | 'false';

type AriaAttributes = Maybe<
  Record<
    `aria-${
      | 'activedescendant'
      | 'controls'
      | 'describedby'
      | 'description'
      | 'details'
      | 'errormessage'
      | 'flowto'
      | 'keyshortcuts'
      | 'label'
      | 'labelledby'
      | 'owns'
      | 'placeholder'
      | 'relevant'
      | 'roledescription'
      | 'valuetext'}`,
    string
  > &
    Record<
      `aria-${
        | 'atomic'
        | 'busy'
        | 'disabled'
        | 'expanded'
        | 'hidden'
        | 'modal'
        | 'multiline'
        | 'multiselectable'
        | 'readonly'
        | 'required'
        | 'selected'}`,
      Switch
    > &
    Record<
      `aria-${
        | `${'col' | 'row'}${'count' | 'index' | 'span'}`
        | 'level'
        | 'posinset'
        | 'setsize'
        | `value${'max' | 'min' | 'now'}`}`,
      number
    > & {
      'aria-autocomplete': 'none' | 'inline' | 'list' | 'both';
      'aria-checked': Switch | 'mixed';
      'aria-current': Switch | 'page' | 'step' | 'location' | 'date' | 'time';
      'aria-haspopup': Switch | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog';
      'aria-invalid': Switch | 'grammar' | 'spelling';
      'aria-live': 'off' | 'polite' | 'assertive';
      'aria-orientation': 'horizontal' | 'vertical';
      'aria-pressed': Switch | 'mixed';
      'aria-sort': 'none' | 'ascending' | 'descending' | 'other';
    }
>;

/** CSS properties: `{ 'font-size': '2rem', '--progress': 0.4 }`. `fontSize` works too. */
export type Style = Readonly<Record<string, string | number | null | undefined>>;

type ClassName = string | false | null | undefined;

/** What HTML and SVG elements share. */
export interface CoreAttributes extends AriaAttributes {
  /** Keeps an element's identity, and so its focus and state, when its siblings change. */
  readonly key?: Key;
  readonly id?: string | null;
  /** A name, or a list of names in which `false`, `null` and `undefined` are skipped. */
  readonly class?: ClassName | readonly ClassName[];
  readonly style?: Style;
  readonly role?: string | null;
  readonly tabindex?: number | null;
  readonly lang?: string | null;
  readonly [data: `data-${string}`]: string | number | boolean | null | undefined;
}

export interface GlobalAttributes
  extends CoreAttributes,
    Maybe<{
      accesskey: string;
      autocapitalize: 'off' | 'none' | 'on' | 'sentences' | 'words' | 'characters';
      autofocus: boolean;
      contenteditable: boolean | 'plaintext-only';
      dir: 'ltr' | 'rtl' | 'auto';
      draggable: boolean;
      enterkeyhint: 'enter' | 'done' | 'go' | 'next' | 'previous' | 'search' | 'send';
      hidden: boolean | 'until-found';
      inert: boolean;
      inputmode: 'none' | 'text' | 'decimal' | 'numeric' | 'tel' | 'search' | 'email' | 'url';
      part: string;
      popover: 'auto' | 'manual' | 'hint';
      slot: string;
      spellcheck: boolean;
      title: string;
      translate: 'yes' | 'no';
    }> {}

export interface CustomAttributes<Properties> {
  readonly properties?: Properties;
  readonly [name: string]: unknown;
}

interface Sized {
  width: number;
  height: number;
}

interface Fetched {
  src: string;
  crossorigin: 'anonymous' | 'use-credentials';
  referrerpolicy: ReferrerPolicy;
}

interface Control {
  name: string;
  form: string;
  disabled: boolean;
}

interface TextEntry extends Control {
  autocomplete: string;
  autocorrect: 'on' | 'off';
  maxlength: number;
  minlength: number;
  placeholder: string;
  readonly: boolean;
  required: boolean;
  /** The field always shows this. Leave it out to let the browser keep the text. */
  value: string | number;
}

interface Media extends Fetched {
  autoplay: boolean;
  controls: boolean;
  loop: boolean;
  muted: boolean;
  preload: 'none' | 'metadata' | 'auto';
}

interface Cell {
  colspan: number;
  rowspan: number;
  headers: string;
}

interface OwnAttributes {
  a: {
    href: string;
    target: string;
    rel: string;
    download: string | boolean;
    hreflang: string;
    type: string;
    referrerpolicy: ReferrerPolicy;
  };
  audio: Media;
  button: Control & {
    type: 'button' | 'submit' | 'reset';
    value: string;
    formaction: string;
    formnovalidate: boolean;
    popovertarget: string;
    popovertargetaction: 'show' | 'hide' | 'toggle';
    command: string;
    commandfor: string;
  };
  canvas: Sized;
  col: { span: number };
  data: { value: string | number };
  details: { open: boolean; name: string };
  dialog: {
    open: boolean;
    /** While it is open, the rest of the page is inert. When it closes, the focus goes back. */
    modal: boolean;
    closedby: 'any' | 'closerequest' | 'none';
  };
  edit: { cite: string; datetime: string };
  fieldset: Control;
  form: {
    action: string;
    method: 'get' | 'post' | 'dialog';
    enctype: string;
    name: string;
    target: string;
    autocomplete: 'on' | 'off';
    novalidate: boolean;
  };
  iframe: Omit<Fetched, 'crossorigin'> &
    Sized & {
      name: string;
      allow: string;
      allowfullscreen: boolean;
      sandbox: string;
      loading: 'eager' | 'lazy';
    };
  img: Fetched &
    Sized & {
      alt: string;
      srcset: string;
      sizes: string;
      loading: 'eager' | 'lazy';
      decoding: 'sync' | 'async' | 'auto';
      fetchpriority: 'high' | 'low' | 'auto';
    };
  input: TextEntry & {
    type:
      | 'button'
      | 'checkbox'
      | 'color'
      | 'date'
      | 'datetime-local'
      | 'email'
      | 'file'
      | 'hidden'
      | 'month'
      | 'number'
      | 'password'
      | 'radio'
      | 'range'
      | 'reset'
      | 'search'
      | 'submit'
      | 'tel'
      | 'text'
      | 'time'
      | 'url'
      | 'week';
    accept: string;
    capture: 'user' | 'environment';
    checked: boolean;
    indeterminate: boolean;
    list: string;
    min: string | number;
    max: string | number;
    step: number | 'any';
    multiple: boolean;
    pattern: string;
    size: number;
  };
  label: { for: string };
  li: { value: number };
  meter: Record<'value' | 'min' | 'max' | 'low' | 'high' | 'optimum', number>;
  ol: { start: number; reversed: boolean; type: '1' | 'a' | 'A' | 'i' | 'I' };
  optgroup: { label: string; disabled: boolean };
  option: { value: string | number; label: string; disabled: boolean; selected: boolean };
  output: { for: string; name: string; form: string };
  progress: { value: number; max: number };
  quote: { cite: string };
  select: Control & {
    /** The value of the chosen option, or with `multiple`, a list of them. */
    value: string | number | readonly (string | number)[];
    autocomplete: string;
    multiple: boolean;
    required: boolean;
    size: number;
  };
  slot: { name: string };
  source: Sized & { src: string; srcset: string; sizes: string; media: string; type: string };
  td: Cell;
  textarea: TextEntry & { rows: number; cols: number; wrap: 'soft' | 'hard' | 'off' };
  th: Cell & { scope: 'row' | 'col' | 'rowgroup' | 'colgroup'; abbr: string };
  time: { datetime: string };
  track: { src: string; kind: TextTrackKind; srclang: string; label: string; default: boolean };
  video: Media & Sized & { poster: string; playsinline: boolean };
}

/** The attributes of one kind of element, beside the global ones. */
export type Own<Kind extends keyof OwnAttributes> = Maybe<OwnAttributes[Kind]>;
