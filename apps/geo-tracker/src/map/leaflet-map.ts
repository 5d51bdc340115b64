// Ordinary, imperative Leaflet. It is loaded on demand, and knows nothing of the program.
import 'leaflet/dist/leaflet.css';
import * as L from 'leaflet';
import { longitudeNear, type Place } from '../track/geodesy.ts';
import { type Fix, isOnEarth } from '../track/point.ts';
import { emptyTrack, firstPoint, pointsOf } from '../track/track.ts';
import { addGrid } from './grid.ts';
import type { Scene } from './scene.ts';
import { TrackLayer } from './track-layer.ts';

const STREET_ZOOM = 17;

/** Pixels to keep between the edge and the track. */
const MARGIN = 32;

const ATTRIBUTION =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noopener">OpenStreetMap</a> contributors';

export interface TrackMap {
  show(scene: Scene): void;
  remove(): void;
}

export function createMap(element: HTMLElement, first: Scene, onTilesFailed: () => void): TrackMap {
  const calm = matchMedia('(prefers-reduced-motion: reduce)').matches;
  const map = L.map(element, {
    center: [0, 0],
    zoom: 2,
    minZoom: 1,
    maxZoom: 19,
    // The grid is a background, which cannot take part in Leaflet's zoom animation.
    zoomAnimation: false,
    fadeAnimation: false,
    inertia: !calm,
    trackResize: false,
  });
  map.attributionControl.setPrefix(false);
  const showUnits = addGrid(map, first.units);

  const line = new TrackLayer({ pane: 'overlayPane' }).addTo(map);
  const [shape, dot] = [{ interactive: false }, { interactive: false, pane: 'markerPane' }];
  const halo = L.circle([0, 0], { ...shape, className: 'map-halo', radius: 0 });
  const start = L.circleMarker([0, 0], { ...dot, className: 'map-start', radius: 5 });
  const here = L.circleMarker([0, 0], { ...dot, className: 'map-here', radius: 8 });
  let streets: L.TileLayer | undefined;
  let shown: Scene = { ...first, track: emptyTrack, position: null, tiles: null };

  /** The world repeats sideways. This is the copy of a place that is nearest to the view. */
  const nearby = ({ latitude, longitude }: Place): L.LatLng =>
    L.latLng(latitude, longitudeNear(longitude, map.getCenter().lng));

  function show(scene: Scene): void {
    const before = shown;
    const position =
      scene.position && (isOnEarth(scene.position) ? scene.position : before.position);
    shown = { ...scene, position };
    line.show(scene.track);

    aim(before);
    placeMarkers();
    if (scene.units !== before.units) showUnits(scene.units);
    if (scene.tiles !== before.tiles) showStreets(scene.tiles);
  }

  /** Someone who has moved the map away from their position is looking at something else. */
  function aim(before: Scene): void {
    const { track, position } = shown;
    const isAimed = shown.aim.count !== before.aim.count;
    if (isAimed && position && (shown.aim.at === 'Position' || !track.latest)) centreOn(position);
    else if (isAimed || (track.latest && !before.track.latest)) fitTrack();
    else if (!position || position === before.position) return;
    else if (!before.position && !track.latest) centreOn(position);
    else if (isInView(before.position)) keepInView(position);
  }

  const isInView = (place: Place | null): boolean =>
    place !== null && map.getBounds().contains(nearby(place));

  function keepInView(position: Fix): void {
    if (!map.getBounds().pad(-0.1).contains(nearby(position))) {
      map.panTo(nearby(position), { animate: !calm });
    }
  }

  function centreOn(position: Fix): void {
    const centre = L.latLng(position.latitude, position.longitude);
    const zoom = map.getBoundsZoom(centre.toBounds(Math.max(1, 3 * position.accuracy)));
    map.setView(centre, Math.min(STREET_ZOOM, zoom), { animate: false });
  }

  function fitTrack(): void {
    const bounds = L.latLngBounds([]);
    let longitude = 0;
    for (const point of pointsOf(shown.track)) {
      longitude = longitudeNear(point.longitude, longitude);
      bounds.extend([point.latitude, longitude]);
    }
    if (!bounds.isValid()) return;
    map.fitBounds(bounds, { padding: [MARGIN, MARGIN], maxZoom: STREET_ZOOM, animate: false });
  }

  function placeMarkers(): void {
    halo.setRadius(shown.position?.accuracy ?? 0);
    place(halo, shown.position);
    place(start, firstPoint(shown.track));
    place(here, shown.position);
  }

  function place(marker: L.CircleMarker, at: Place | null): void {
    if (at) marker.setLatLng(nearby(at)).addTo(map);
    else marker.remove();
  }

  function showStreets(url: string | null): void {
    streets?.remove();
    if (url === null) return;
    streets = L.tileLayer(url, {
      attribution: ATTRIBUTION,
      className: 'map-streets',
      maxZoom: 19,
      // OpenStreetMap asks for a Referer, and for no tiles beyond those that are looked at.
      referrerPolicy: 'strict-origin',
      updateWhenIdle: true,
    });
    streets.once('tileerror', onTilesFailed).addTo(map);
  }

  start.on('add', () => start.bringToBack());
  map.on('moveend', placeMarkers);
  const resizing = new ResizeObserver(() => map.invalidateSize());
  resizing.observe(element);
  // A canvas does not follow the colour scheme by itself.
  const scheme = matchMedia('(prefers-color-scheme: dark)');
  scheme.onchange = () => line.redraw();

  show(first);
  return {
    show,
    remove() {
      scheme.onchange = null;
      resizing.disconnect();
      map.remove();
    },
  };
}
