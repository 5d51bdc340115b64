import {
  type Child,
  div,
  footer,
  type Html,
  h1,
  h2,
  header,
  main,
  p,
  section,
} from 'tea-core/html';
import { icon } from './icon.ts';

export interface PageOptions<Msg> {
  readonly name: string;
  readonly tagline: string;
  /** The path of the app's icon. */
  readonly mark: string;
  readonly narrow?: boolean;
  /** Controls for the far end of the header. */
  readonly actions?: readonly Child<Msg>[];
  /** Small print, such as keys and credits. */
  readonly footnote?: readonly Child<Msg>[];
}

/** The id of the page's heading, which can take the focus. */
export const PAGE_HEADING = 'page-heading';

/** The frame around every app. */
export const page = <Msg = never>(
  { name, tagline, mark, narrow, actions, footnote }: PageOptions<NoInfer<Msg>>,
  content: readonly Child<NoInfer<Msg>>[],
): Html<Msg> =>
  div({ class: narrow ? 'page page-narrow' : 'page' }, [
    header({ class: 'page-header' }, [
      div({ class: 'page-mark' }, [icon(mark)]),
      div({ class: 'page-name' }, [
        h1({ id: PAGE_HEADING, tabindex: -1 }, [name]),
        p({ class: 'note' }, [tagline]),
      ]),
      actions && div({ class: 'row' }, actions),
    ]),
    main({ class: 'stack' }, content),
    footer({ class: 'page-footer note' }, [
      footnote && p({}, footnote),
      p({}, ['Made with tea-core']),
    ]),
  ]);

export interface PanelOptions<Msg> {
  readonly title?: string;
  /** Controls to stand beside the title. */
  readonly actions?: readonly Child<Msg>[];
  readonly class?: string;
}

/** A card that holds one part of a page. */
export const panel = <Msg = never>(
  { title, actions = [], class: extra = '' }: PanelOptions<NoInfer<Msg>>,
  content: readonly Child<NoInfer<Msg>>[],
): Html<Msg> =>
  section({ class: `panel ${extra}` }, [
    title !== undefined &&
      div({ class: 'row spread' }, [h2({}, [title]), div({ class: 'row' }, actions)]),
    ...content,
  ]);
