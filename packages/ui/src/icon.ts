import { type Html, Svg } from 'tea-core/html';

/** A line drawing in the colour and size of the text around it. Screen readers skip it. */
export const icon = (path: string): Html<never> =>
  Svg.svg({ class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': true }, [Svg.path({ d: path })]);
