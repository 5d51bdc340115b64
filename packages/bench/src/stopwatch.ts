// Times a click until its change is in the DOM, whether a library draws at once, in a microtask or
// in an animation frame. The wait for that frame is not counted.

const frames = new Map<number, FrameRequestCallback>();

const requestRealFrame = requestAnimationFrame.bind(window);

/** Waits until the page has been painted, so that painting does not compete with what is timed. */
export const painted = (): Promise<unknown> =>
  new Promise((resolve) => requestRealFrame(() => requestRealFrame(resolve)));

export function takeOverFrames(): void {
  let count = 0;
  window.requestAnimationFrame = (callback) => {
    frames.set(++count, callback);
    return count;
  };
  window.cancelAnimationFrame = (id) => frames.delete(id);
}

export interface Timing {
  readonly script: number;
  readonly withLayout: number;
}

/** With no selector, it only lets pending work finish. */
export async function draw(selector?: string): Promise<Timing> {
  const target = selector ? document.querySelector<HTMLElement>(selector) : undefined;
  if (target === null) throw new Error(`Nothing matches ${selector}.`);
  const start = performance.now();
  target?.click();
  for (let round = 0; round < 3; round++) {
    await null;
    for (const [id, callback] of [...frames]) {
      frames.delete(id);
      callback(start);
    }
  }
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, withLayout: performance.now() - start };
}
