import type { Reporter, Suite } from '@playwright/test/reporter';

/** Names the failed cases as the very last lines, where a cut-off log still shows them. */
export default class FailuresLast implements Reporter {
  #suite: Suite | undefined;

  onBegin(_config: unknown, suite: Suite): void {
    this.#suite = suite;
  }

  async onExit(): Promise<void> {
    for (const test of this.#suite?.allTests() ?? []) {
      if (!test.ok()) console.log(`FAILED ${test.titlePath().filter(Boolean).join(' › ')}`);
    }
  }
}
