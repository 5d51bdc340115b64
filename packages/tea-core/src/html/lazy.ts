import { type Html, type Key, type LazyNode, sealHtml } from './nodes.ts';

/**
 * Skips calling and redrawing `view(...args)` while the function and each argument are the same
 * (`===`) as last time. Declare `view` outside your main view, so that it stays the same function.
 * In a list, give each item a `key`.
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
