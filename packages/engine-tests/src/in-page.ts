// Functions that are sent to the page as text, so each can use nothing from outside itself.

/** Gives the outcome as JSON, with a wrapper around each value that JSON would lose. */
export async function callAndEncode(
  action: (argument: unknown) => unknown,
  argument: unknown,
): Promise<string> {
  function encode(value: unknown, around: readonly unknown[]): unknown {
    if (typeof value === 'number' && !Number.isFinite(value)) return { $number: String(value) };
    if (value === undefined || typeof value === 'function' || around.includes(value))
      return { $undefined: true };
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Node) return 'ref: <Node>';
    const inner = (item: unknown): unknown => encode(item, [...around, value]);
    if (Array.isArray(value)) return value.map(inner);
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  }

  // WebKit does not count a driver's script as running, and would run microtasks in the middle of it.
  const outcome = new Promise((resolve, reject) => {
    setTimeout(() => {
      try {
        resolve(action(argument));
      } catch (error) {
        reject(error);
      }
    });
  });

  try {
    return JSON.stringify({ value: encode(await outcome, []) });
  } catch (error) {
    return JSON.stringify({ error: `${error}\n${Object(error).stack ?? ''}` });
  }
}

/** Undoes the wrappers of `callAndEncode`. This one runs in Node. */
export function revive(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('$undefined' in value) return undefined;
  if ('$number' in value) return Number(value.$number);
  if (Array.isArray(value)) return value.map(revive);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, revive(item)]));
}

/** The middle of an element, once it stands still, is enabled, and would get a click there. */
export async function pointOn(selector: string): Promise<{ x: number; y: number }> {
  let before = '';
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; ) {
    const element = document.querySelector(selector);
    if (element && !element.matches(':disabled, [aria-disabled="true"]')) {
      element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
      const { left, top, width, height } = element.getBoundingClientRect();
      const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
      const isHit = element.contains(document.elementFromPoint(point.x, point.y));
      if (isHit && before === JSON.stringify(point)) return point;
      before = JSON.stringify(point);
    }
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Nothing that matches ${selector} could be clicked.`);
}

/** A selector for the first element on show that has an accessible name, or `null`. */
export function selectorOfNamed([name, kinds]: readonly [string, string]): string | null {
  function spoken(node: Node | null): string {
    if (!(node instanceof Element)) return node?.textContent ?? '';
    if (node.matches('[aria-hidden="true"], input, select, textarea')) return '';
    return node.getAttribute('aria-label') ?? Array.from(node.childNodes, spoken).join('');
  }

  function nameOf(element: Element): string {
    const ids = element.getAttribute('aria-labelledby')?.split(' ') ?? [];
    const labels: Element[] = [...(Object(element).labels ?? [])];
    const name =
      ids.map((id) => spoken(document.getElementById(id))).join(' ') ||
      element.getAttribute('aria-label') ||
      labels.map(spoken).join(' ') ||
      (element.matches('a, button, summary') ? spoken(element) : '');
    return name.replace(/\s+/g, ' ').trim();
  }

  const element = [...document.querySelectorAll(kinds)].find(
    (one) => one.checkVisibility() && nameOf(one) === name,
  );
  if (!element) return null;
  // A mark stays on the element if it moves, and the patcher leaves alone what it did not set.
  const mark = encodeURIComponent(name);
  for (const marked of document.querySelectorAll(`[data-toured="${mark}"]`))
    marked.removeAttribute('data-toured');
  element.setAttribute('data-toured', mark);
  return `[data-toured="${mark}"]`;
}
