// Where each entry of the history was last scrolled to, by the id in the entry's state. While the
// page is away, as in a reload, the places wait in sessionStorage.

type Place = readonly [left: number, top: number];

const KEY = 'tea-core:places';

/** No browser keeps a longer history. */
const MOST_PLACES = 100;

export const places = /* @__PURE__ */ new Map<number, Place>();

export function savePlaces(): void {
  const scrolled = [...places].filter(([, [left, top]]) => left || top).slice(-MOST_PLACES);
  try {
    if (scrolled.length > 0) sessionStorage.setItem(KEY, JSON.stringify(scrolled));
    else sessionStorage.removeItem(KEY);
  } catch {
    // Storage is full or blocked. The browser's own attempt to scroll will have to do.
  }
}

export function loadPlaces(): void {
  try {
    for (const [id, [left, top]] of JSON.parse(sessionStorage.getItem(KEY) ?? '[]')) {
      places.set(id, [Number(left), Number(top)]);
    }
  } catch {
    // Storage is blocked, or other code has written to the key.
  }
}
