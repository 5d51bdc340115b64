import { type Html, p, span } from 'tea-core/html';

export const working = (text: string): Html<never> =>
  p({ class: 'working note', role: 'status' }, [span({ class: 'spinner' }), text]);
