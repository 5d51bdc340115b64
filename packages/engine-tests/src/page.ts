// The part of Playwright's `Page` that the drawing cases use, on any `Driver`.
import type { Driver } from './driver.ts';
import { callAndEncode, pointOn, revive } from './in-page.ts';

export class Page {
  /** Page errors and console errors, from the pages that have been left or `collect`ed. */
  readonly problems: string[] = [];
  readonly #driver: Driver;
  readonly #site: string;

  constructor(driver: Driver, site: string) {
    this.#driver = driver;
    this.#site = site;
  }

  async goto(address: string): Promise<void> {
    await this.collect();
    await this.#driver.goto(new URL(address, this.#site).href);
  }

  async reload(): Promise<void> {
    await this.collect();
    await this.#driver.reload();
  }

  /** Calls a function in the page. Its argument must be JSON. */
  async evaluate<A, R>(action: (argument: A) => R, argument?: A): Promise<Awaited<R>> {
    const expression = `(${callAndEncode})(${action}, ${JSON.stringify(argument)})`;
    const { value, error } = JSON.parse(await this.#driver.evaluate(expression));
    if (error !== undefined) throw new Error(`In the page: ${error}`);
    // It is what `action` gave, as far as that can be copied.
    return revive(value) as Awaited<R>;
  }

  click = (selector: string): Promise<void> => this.#click(selector, 1);

  dblclick = (selector: string): Promise<void> => this.#click(selector, 2);

  focus = (selector: string): Promise<void> =>
    this.evaluate((selector: string) => {
      const element = document.querySelector<HTMLElement>(selector);
      if (!element) throw new Error(`Nothing matches ${selector}.`);
      element.focus();
    }, selector);

  readonly keyboard = {
    /** Takes a key's name, or a chord such as `Shift+Tab`. */
    press: (chord: string): Promise<void> => this.#driver.press([chord.split(/(?<=.)\+/)]),
    type: (text: string): Promise<void> => this.#driver.press(Array.from(text, (key) => [key])),
  };

  /** Adds the problems of the page that is open to `problems`. */
  async collect(): Promise<void> {
    const found = await this.evaluate(
      (): string[] => Object(window).problemsOfThisPage?.splice(0) ?? [],
    );
    this.problems.push(...found);
  }

  async #click(selector: string, count: number): Promise<void> {
    const { x, y } = await this.evaluate(pointOn, selector);
    await this.#driver.click(x, y, count);
  }
}
