import { type Html, type Key, type LazyNode, sealHtml } from './nodes.ts';

/**
 * Calls and draws `view(...args)` only when the function or an argument is a different one from
 * last time. Give a `key` to an item in a list.
 *
 * @example rows.map((row) => lazy(rowView, [row, row.id === selected], row.id))
 */
export const lazy = <Args extends readonly unknown[], Msg>(
  view: (...args: Args) => Html<Msg>,
  args: Readonly<NoInfer<Args>>,
  key?: Key,
): Html<Msg> =>
  // The signature has matched the arguments to the view.
  sealHtml({
    kind: 'Lazy',
    view: view as unknown as LazyNode['view'],
    args,
    key: key ?? undefined,
  });
