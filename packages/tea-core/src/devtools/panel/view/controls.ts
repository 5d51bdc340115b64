import { button, input, label, span } from '../../../html/elements.ts';
import type { Html } from '../../../html/nodes.ts';
import { path, svg } from '../../../html/svg.ts';
import type { Msg } from '../model.ts';

export const ICONS = {
  mark: 'M4 12a8 8 0 1 0 2.6-5.9L4 8.5M4 4v4.5h4.5M12 8v4.5l3 1.5',
  close: 'M6 6l12 12M18 6L6 18',
  back: 'M14.5 6l-6 6 6 6',
  forward: 'M9.5 6l6 6-6 6',
  freeze: 'M9 6v12M15 6v12',
  resume: 'M8 5.5v13l10.5-6.5z',
  export: 'M12 4v11M7.5 11l4.5 4.5 4.5-4.5M5 20h14',
  import: 'M12 16V5M7.5 9L12 4.5 16.5 9M5 20h14',
  control:
    'M4 7h9M17 7h3M4 17h3M11 17h9M13 7a2 2 0 1 0 4 0 2 2 0 0 0-4 0M7 17a2 2 0 1 0 4 0 2 2 0 0 0-4 0',
  test: 'M9 3.5h6M10 3.5V10l-5 8.5A1.3 1.3 0 0 0 6.2 20.5h11.6a1.3 1.3 0 0 0 1.2-2L14 10V3.5M7.5 15h9',
} as const;

export const icon = (d: string): Html<never> =>
  svg({ class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': true }, [path({ d })]);

/** With no message it looks disabled, but keeps the focus. */
export const iconButton = (name: string, d: string, msg: Msg | null): Html<Msg> =>
  button(
    {
      class: 'button square',
      type: 'button',
      title: name,
      'aria-label': name,
      'aria-disabled': msg === null,
      onClick: msg,
    },
    [icon(d)],
  );

/** An icon, and a name that shows where there is room. */
export const caption = (name: string, d: string): Html<never>[] => [
  icon(d),
  span({ class: 'roomy' }, [name]),
];

export const toggle = (name: string, checked: boolean, onCheck: (on: boolean) => Msg): Html<Msg> =>
  label({ class: 'toggle' }, [input({ type: 'checkbox', checked, onCheck }), name]);
