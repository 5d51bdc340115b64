import type { ElementEffect } from './owners.ts';

/** How far an element's contents are scrolled, and how much of them shows, in pixels. */
export interface ScrollPosition {
  readonly top: number;
  readonly left: number;
  readonly width: number;
  readonly height: number;
}

/** A handler is a message, or a function that makes one. `null` stands for no message. */
export interface Handlers<Msg> {
  readonly onClick?: Msg | null;
  readonly onDoubleClick?: Msg | null;
  /** The browser's own submission is prevented. */
  readonly onSubmit?: Msg | null;
  readonly onFocus?: Msg | null;
  readonly onBlur?: Msg | null;
  readonly onMouseEnter?: Msg | null;
  readonly onMouseLeave?: Msg | null;
  readonly onLoad?: Msg | null;
  readonly onError?: Msg | null;
  /** The user asks to close a `dialog`, as with Escape. It stays open until `open` is false. */
  readonly onClose?: Msg | null;
  /** A field's text, at each edit. */
  readonly onInput?: (text: string) => Msg | null;
  /** A field's text when the user has finished with it, or the value chosen in a `select`. */
  readonly onChange?: (value: string) => Msg | null;
  readonly onCheck?: (checked: boolean) => Msg | null;
  /** The values of all the options that are chosen in a `select` with `multiple`. */
  readonly onChoose?: (values: readonly string[]) => Msg | null;
  /** The files chosen. The field is then emptied, so that the same file can be chosen again. */
  readonly onFiles?: (files: readonly [File, ...File[]]) => Msg | null;
  /**
   * Gets the key's name, as for `Dom.keys`. Returning a message prevents the key's default action.
   */
  readonly onKeyDown?: (key: string) => Msg | null;
  readonly onScroll?: (position: ScrollPosition) => Msg | null;
  /** Whether a `details` is now open. */
  readonly onToggle?: (open: boolean) => Msg | null;
}

type KnownListeners<Msg> = {
  readonly [Type in keyof HTMLElementEventMap]?: (
    event: HTMLElementEventMap[Type],
    element: Element,
  ) => Msg | null;
};

/** A listener for an event that TypeScript does not know. */
type CustomListener<Msg> = (event: CustomEvent<unknown>, element: Element) => Msg | null;

export interface Listeners<Msg> {
  /**
   * Any event, by its type, with the element that listens. A custom event's type has a hyphen,
   * unless the element is a custom one.
   *
   * @example on: { pointermove: ({ clientX }) => ({ type: 'Moved', x: clientX }) }
   */
  readonly on?: KnownListeners<Msg> & {
    readonly [type: `${string}-${string}`]: CustomListener<Msg>;
  };
  /** Runs from when the element is drawn until it leaves the page. */
  readonly effect?: ElementEffect<Msg> | false | null;
}

/** On a custom element, an event may have any name, and `effect` may be an ordinary attribute. */
export interface CustomListeners<Msg, Type extends string> {
  readonly on?: KnownListeners<Msg> & {
    readonly [Name in Type]?: Name extends keyof HTMLElementEventMap
      ? unknown
      : CustomListener<Msg>;
  };
  readonly effect?: ElementEffect<Msg> | string | number | boolean | null;
}
