import { div, type Html, p, progress, span } from 'tea-core/html';

export const working = (text: string): Html<never> =>
  p({ class: 'working note', role: 'status' }, [span({ class: 'spinner' }), text]);

/** For work that knows how far it has got. */
export const progressBar = (text: string, fraction: number): Html<never> =>
  div({ class: 'progress' }, [
    p({ class: 'note', role: 'status' }, [text]),
    progress({ value: fraction, max: 1, 'aria-label': 'Progress' }),
  ]);
