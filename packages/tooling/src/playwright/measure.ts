// For benchmarks, which report figures and leave the judging of them to the reader.
import type { Page } from '@playwright/test';

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** The page's JavaScript heap after a full collection, in bytes. */
export async function heapSize(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize } = await session.send('Runtime.getHeapUsage');
  await session.detach();
  return usedSize;
}

/** Prints one figure, with its target if it has one. */
export function report(
  what: string,
  figure: string,
  target?: { readonly target: string; readonly met: boolean },
): void {
  const verdict = target ? `  (target: ${target.target}; ${target.met ? 'met' : 'MISSED'})` : '';
  console.log(`${what}: ${figure}${verdict}`);
}
