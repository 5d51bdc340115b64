// Measuring on the WGS 84 ellipsoid. A sphere would be out by more than 0.5% near the equator.
import geodesic from 'geographiclib-geodesic';

const { WGS84 } = geodesic.Geodesic;

/** Decimal degrees. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** Degrees. Over so short a way, and away from the poles, the ground is flat to a millimetre. */
const SHORT_WAY = 0.005;

/** Metres, by the shortest way. Nearly every step of a track is short, and is measured the quick way. */
export function distance(from: Place, to: Place): number {
  const isShort =
    Math.abs(to.latitude - from.latitude) < SHORT_WAY &&
    Math.abs(to.longitude - from.longitude) < SHORT_WAY &&
    Math.abs(from.latitude) < 85;
  if (!isShort)
    return WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude).s12 ?? 0;
  const { east, north } = offset(from, to);
  return Math.sqrt(east ** 2 + north ** 2);
}

/** The same meridian, named by a longitude within 180° of another: −179° near 179° is 181°. */
export const longitudeNear = (longitude: number, other: number): number =>
  longitude - 360 * Math.round((longitude - other) / 360);

/** A fraction of the way between two places that are close together. */
export function between(from: Place, to: Place, fraction: number): Place {
  const east = longitudeNear(to.longitude, from.longitude) - from.longitude;
  return {
    latitude: from.latitude + fraction * (to.latitude - from.latitude),
    longitude: longitudeNear(from.longitude + fraction * east, 0),
  };
}

/** Where some metres on a heading lead. The heading is in degrees clockwise from north. */
export function travel(from: Place, heading: number, metres: number): Place {
  const { lat2, lon2 } = WGS84.Direct(from.latitude, from.longitude, heading, metres);
  return { latitude: lat2 ?? from.latitude, longitude: lon2 ?? from.longitude };
}

export const headingTo = (from: Place, to: Place): number =>
  ((WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude).azi1 ?? 0) + 360) % 360;

/** Metres east and north. */
export interface Offset {
  readonly east: number;
  readonly north: number;
}

const RADIANS = Math.PI / 180;
const ECCENTRICITY_SQUARED = WGS84.f * (2 - WGS84.f);

/** The way between two places that are close together, on the plane that touches the ground there. */
export function offset(from: Place, to: Place): Offset {
  const latitude = (RADIANS * (from.latitude + to.latitude)) / 2;
  const flattening = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  // The ellipsoid's two radii of curvature.
  const across = WGS84.a / Math.sqrt(flattening);
  const along = (across * (1 - ECCENTRICITY_SQUARED)) / flattening;
  const degreesEast = longitudeNear(to.longitude, from.longitude) - from.longitude;
  return {
    east: RADIANS * degreesEast * across * Math.cos(latitude),
    north: RADIANS * (to.latitude - from.latitude) * along,
  };
}

export const dotProduct = (a: Offset, b: Offset): number => a.east * b.east + a.north * b.north;

/** Radians, from 0 to π. */
export const angleBetween = (a: Offset, b: Offset): number =>
  Math.abs(Math.atan2(a.east * b.north - a.north * b.east, dotProduct(a, b)));

/** Metres from a place to the nearest point of a short, straight line. */
export function distanceFromLine(place: Place, from: Place, to: Place): number {
  const [line, way] = [offset(from, to), offset(from, place)];
  const along = Math.max(0, Math.min(1, dotProduct(way, line) / dotProduct(line, line) || 0));
  return Math.hypot(way.east - along * line.east, way.north - along * line.north);
}
