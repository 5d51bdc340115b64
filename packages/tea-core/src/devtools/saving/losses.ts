import { count, plural } from '../values/preview.ts';
import type { Loss } from './value-table.ts';

const LISTED = 3;

/** A sentence that names the values that could not be saved, or nothing if all were. */
export function describeLosses(losses: readonly Loss[]): string {
  if (losses.length === 0) return '';
  const named = losses.slice(0, LISTED).map(({ path, kind }) => `${path} (${kind})`);
  const more = losses.length > LISTED ? ` and ${count(losses.length - LISTED)} more` : '';
  return `${plural(losses.length, 'value')} could not be saved: ${named.join(', ')}${more}.`;
}
