import { checkbox, icon } from '@tea-core/ui';
import { code, div, type Html, pre, span } from 'tea-core/html';
import type { Listing } from '../listing.ts';
import type { Model, Msg } from '../model.ts';

const CUP =
  'M4 10h13v5a5 5 0 0 1-5 5H9a5 5 0 0 1-5-5zM17 11.5h1.5a2.5 2.5 0 0 1 0 5H17M8.5 3.5v3M12.5 3.5v3';

export const mark = (): Html<never> => div({ class: 'page-mark' }, [icon(CUP)]);

export const sampleSwitch = ({ flags, route }: Model): Html<Msg> | null =>
  flags.hasSampleApi
    ? checkbox('Sample data', route.sample, (on) => ({ type: 'SwitchedSample', on }))
    : null;

/** It can take the focus, so that the keyboard can scroll it. */
export const codeView = (name: string, listing: Listing): Html<never> =>
  pre({ class: 'code', tabindex: 0, role: 'region', 'aria-label': name, translate: 'no' }, [
    code(
      {},
      listing.map((tokens) =>
        span({ class: 'line' }, [
          ...tokens.map(([text, kind]) => (kind ? span({ class: `token-${kind}` }, [text]) : text)),
          '\n',
        ]),
      ),
    ),
  ]);
