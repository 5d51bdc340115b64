/** The little that the tests need of a browser. It has one tab. */
export interface Driver {
  /** Returns once the page has loaded. */
  goto(url: string): Promise<void>;
  reload(): Promise<void>;
  /** Evaluates an expression that gives a promise of a string. */
  evaluate(expression: string): Promise<string>;
  /** Clicks at a point of the viewport, `count` times in quick succession. */
  click(x: number, y: number, count: number): Promise<void>;
  /** Presses each chord in turn: its keys go down in order, and come up in reverse. */
  press(chords: readonly (readonly string[])[]): Promise<void>;
  close(): Promise<void>;
}
