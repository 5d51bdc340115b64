// The track, painted on canvas tiles. A Leaflet polyline is projected and drawn again, whole, for
// each new point; here a new point is one more stroke on the few tiles that are in view.
import * as L from 'leaflet';
import { longitudeNear } from '../track/geodesy.ts';
import type { Join, TrackPoint } from '../track/point.ts';
import {
  emptyTrack,
  lastPoint,
  type Page,
  pagesOf,
  pointsSince,
  type Track,
} from '../track/track.ts';

const TILE = 256;
const LINE_WIDTH = 5;

/** Some points, projected for zoom 0, where the world is one tile. */
interface Stroke {
  readonly steps: readonly { readonly to: L.Point; readonly join: Join }[];
  readonly bounds: L.Bounds;
}

export class TrackLayer extends L.GridLayer {
  #track: Track = emptyTrack;
  #strokes = new WeakMap<Page, Stroke>();
  readonly #canvases = new Map<HTMLElement, (stroke: Stroke) => void>();

  constructor(options: L.GridLayerOptions) {
    super({ ...options, className: 'map-track', keepBuffer: 0 });
    this.on('tileunload', ({ tile }) => this.#canvases.delete(tile));
  }

  show(track: Track): void {
    const before = this.#track;
    if (track === before) return;
    this.#track = track;
    const added = pointsSince(track, before);
    if (!added) {
      this.redraw();
    } else if (added.length > 0) {
      const stroke = toStroke(lastPoint(before), added);
      for (const paint of this.#canvases.values()) paint(stroke);
    }
  }

  protected override createTile(coords: L.Coords): HTMLElement {
    const canvas = document.createElement('canvas');
    const paint = painter(canvas, coords, getComputedStyle(this._map.getContainer()).color);
    let previous: TrackPoint | null = null;
    for (const page of pagesOf(this.#track)) {
      const stroke = this.#strokes.get(page) ?? toStroke(previous, page.points);
      this.#strokes.set(page, stroke);
      paint(stroke);
      previous = page.points.at(-1) ?? null;
    }
    this.#canvases.set(canvas, paint);
    return canvas;
  }
}

/** Longitudes run on past 180°, so that a step across that meridian is as short as it really is. */
function toStroke(previous: TrackPoint | null, points: readonly TrackPoint[]): Stroke {
  let longitude = 0;
  const steps = (previous ? [previous, ...points] : points).map((point, index) => {
    longitude = longitudeNear(point.longitude, longitude);
    const to = L.CRS.EPSG3857.latLngToPoint(L.latLng(point.latitude, longitude), 0);
    return { to, join: index > 0 ? point.join : 'None' };
  });
  return { steps, bounds: L.bounds(steps.map(({ to }) => to)) };
}

function painter(
  canvas: HTMLCanvasElement,
  tile: L.Coords,
  colour: string,
): (stroke: Stroke) => void {
  const scale = 2 ** tile.z;
  const corner = tile.multiplyBy(TILE / scale);
  // A stroke that runs off one side of the world shows on the other.
  const copies = [-TILE, 0, TILE].map((shift) => {
    const origin = corner.add([shift, 0]);
    const area = L.bounds(origin, origin.add([TILE / scale, TILE / scale]));
    return { origin, area: area.pad(LINE_WIDTH / TILE) };
  });

  let pen: CanvasRenderingContext2D | null = null;
  return ({ steps, bounds }) => {
    for (const { origin, area } of copies) {
      if (!area.intersects(bounds)) continue;
      pen ??= preparePen(canvas, colour);
      if (!pen) return;
      const line = new Path2D();
      const bridges = new Path2D();
      let [lastX, lastY] = [0, 0];
      for (const { to, join } of steps) {
        const [x, y] = [(to.x - origin.x) * scale, (to.y - origin.y) * scale];
        // A hair's breadth of line makes a segment of one point show as a dot.
        if (join !== 'Line') line.moveTo(x - 0.01, y);
        line.lineTo(x, y);
        if (join === 'Bridge') {
          bridges.moveTo(lastX, lastY);
          bridges.lineTo(x, y);
        }
        [lastX, lastY] = [x, y];
      }
      draw(pen, bridges, LINE_WIDTH / 2, [1, 7]);
      draw(pen, line, LINE_WIDTH, []);
    }
  };
}

function draw(pen: CanvasRenderingContext2D, path: Path2D, width: number, dashes: number[]): void {
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke(path);
}

/** Most tiles stay blank, so a canvas is given its pixels only when it is first painted on. */
function preparePen(canvas: HTMLCanvasElement, colour: string): CanvasRenderingContext2D | null {
  canvas.width = canvas.height = Math.round(TILE * devicePixelRatio);
  const pen = canvas.getContext('2d');
  if (!pen) return null;
  pen.scale(canvas.width / TILE, canvas.height / TILE);
  pen.strokeStyle = colour;
  pen.lineCap = pen.lineJoin = 'round';
  return pen;
}
