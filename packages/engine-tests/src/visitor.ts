import { expect } from '@playwright/test';
import { selectorOfNamed } from './in-page.ts';
import type { Page } from './page.ts';

const CONTROLS = 'a, button, summary, input, select, textarea, [role="button"]';

/** Uses an app by the accessible names of its parts, waiting for each to be there. */
export class Visitor {
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  async click(name: string): Promise<void> {
    await this.#page.click(await this.#find(name, CONTROLS));
  }

  /** Types after what the field already holds. */
  async type(name: string, text: string): Promise<void> {
    await this.click(name);
    await this.#page.keyboard.type(text);
  }

  /** Waits until the text of a named element matches, and gives it. */
  async sees(name: string, pattern: RegExp): Promise<string> {
    let text = '';
    const read = async (): Promise<string> => {
      const selector = await this.#page.evaluate(selectorOfNamed, [name, '*'] as const);
      text = await this.#page.evaluate(textOf, selector ?? ':not(*)');
      return text;
    };
    await expect.poll(read, { message: `the text of ${name}`, intervals: [50] }).toMatch(pattern);
    return text;
  }

  /** Waits until some element that a selector picks has a text that matches. */
  async seesAny(selector: string, pattern: RegExp): Promise<void> {
    const read = (): Promise<string[]> =>
      this.#page.evaluate(
        (selector: string) =>
          Array.from(document.querySelectorAll(selector), (one) => one.textContent ?? ''),
        selector,
      );
    await expect.poll(read, { intervals: [50] }).toContainEqual(expect.stringMatching(pattern));
  }

  /** Waits until there is a control of that name. */
  async finds(name: string): Promise<void> {
    await this.#find(name, CONTROLS);
  }

  async #find(name: string, kinds: string): Promise<string> {
    let selector: string | null = null;
    const look = async (): Promise<string | null> => {
      selector = await this.#page.evaluate(selectorOfNamed, [name, kinds] as const);
      return selector;
    };
    await expect.poll(look, { message: `a control named ${name}`, intervals: [50] }).not.toBeNull();
    return selector ?? '';
  }
}

const textOf = (selector: string): string =>
  document.querySelector(selector)?.textContent?.trim() ?? '';
