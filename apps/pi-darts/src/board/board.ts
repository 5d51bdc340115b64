// The board is the square from -1 to 1, with the circle of radius 1 inside it.

export interface Point {
  readonly x: number;
  readonly y: number;
}

export const isHit = ({ x, y }: Point): boolean => x * x + y * y <= 1;

/** Darts that landed one after another. A full layer never changes, so it is drawn only once. */
export interface Layer {
  readonly hits: readonly Point[];
  readonly misses: readonly Point[];
}

/** A square part of the board, with the first darts that landed in it. */
export interface Patch {
  readonly centre: Point;
  /** How many times narrower than the board it is. */
  readonly zoom: number;
  /** The most darts that it keeps: a whole number of layers. */
  readonly capacity: number;
  readonly full: readonly Layer[];
  readonly filling: Layer;
}

const LAYER_SIZE = 250;
const EMPTY_LAYER: Layer = { hits: [], misses: [] };

const emptyPatch = (centre: Point, zoom: number, capacity: number): Patch => ({
  centre,
  zoom,
  capacity,
  full: [],
  filling: EMPTY_LAYER,
});

export const emptyBoard: Patch = emptyPatch({ x: 0, y: 0 }, 1, 10_000);

/** Ever smaller squares on the rim. Each is still filling long after the one before is full. */
export const emptyCloseUps: readonly Patch[] = [10, 100, 1000].map((zoom) =>
  emptyPatch({ x: Math.SQRT1_2, y: Math.SQRT1_2 }, zoom, 1500),
);

const layerSize = ({ hits, misses }: Layer): number => hits.length + misses.length;

export const markCount = ({ full, filling }: Patch): number =>
  full.length * LAYER_SIZE + layerSize(filling);

/** Keeps the darts that landed in a patch, for as long as it has room. */
export function mark(patch: Patch, darts: readonly Point[]): Patch {
  const room = patch.capacity - markCount(patch);
  if (room === 0) return patch;

  const { x, y } = patch.centre;
  const reach = 1 / patch.zoom;
  return darts
    .filter((dart) => Math.abs(dart.x - x) <= reach && Math.abs(dart.y - y) <= reach)
    .slice(0, room)
    .reduce(markOne, patch);
}

function markOne(patch: Patch, dart: Point): Patch {
  const { hits, misses } = patch.filling;
  const layer = isHit(dart)
    ? { hits: [...hits, dart], misses }
    : { hits, misses: [...misses, dart] };
  return layerSize(layer) < LAYER_SIZE
    ? { ...patch, filling: layer }
    : { ...patch, full: [...patch.full, layer], filling: EMPTY_LAYER };
}
