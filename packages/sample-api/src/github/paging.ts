import { type Call, type ReplyHeaders, wholeNumber } from '../reply.ts';
import type { Repository } from './repositories.ts';

const DEFAULT_PAGE_SIZE = 30;
const LARGEST_PAGE_SIZE = 100;

const DATE_FIELDS = new Map<string | null, 'created_at' | 'updated_at' | 'pushed_at'>([
  ['created', 'created_at'],
  ['updated', 'updated_at'],
  ['pushed', 'pushed_at'],
]);

/** Names run upwards and dates downwards, unless `direction` says otherwise. */
function sorted(call: Call, repositories: readonly Repository[]): readonly Repository[] {
  const field = DATE_FIELDS.get(call.query.get('sort')) ?? 'full_name';
  const direction = call.query.get('direction') ?? (field === 'full_name' ? 'asc' : 'desc');
  const ascending = repositories.toSorted((one, other) =>
    (one[field] ?? '').localeCompare(other[field] ?? '', 'en'),
  );

  return direction === 'desc' ? ascending.toReversed() : ascending;
}

export function pageOf(
  call: Call,
  repositories: readonly Repository[],
): { readonly items: readonly Repository[]; readonly headers: ReplyHeaders } {
  const size = Math.min(wholeNumber(call, 'per_page') || DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE);
  const page = wholeNumber(call, 'page') || 1;
  const last = Math.max(1, Math.ceil(repositories.length / size));
  const links = [
    ...(page > 1 ? [link(call, 'prev', page - 1)] : []),
    ...(page < last ? [link(call, 'next', page + 1)] : []),
    ...(page !== last ? [link(call, 'last', last)] : []),
    ...(page > 1 ? [link(call, 'first', 1)] : []),
  ];

  return {
    items: sorted(call, repositories).slice((page - 1) * size, page * size),
    headers: links.length === 0 ? {} : { link: links.join(', ') },
  };
}

function link(call: Call, relation: string, page: number): string {
  const query = new URLSearchParams(call.query);

  query.delete('fault');
  query.delete('delay');
  query.set('page', String(page));

  return `<${call.base}${call.path}?${query}>; rel="${relation}"`;
}
