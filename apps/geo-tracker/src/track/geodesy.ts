// Measuring on the WGS 84 ellipsoid. A sphere would be out by more than 0.5% near the equator.
import geodesic from 'geographiclib-geodesic';

const { WGS84 } = geodesic.Geodesic;

/** Decimal degrees. */
export interface Place {
  readonly latitude: number;
  readonly longitude: number;
}

/** Metres, by the shortest way. */
export const distance = (from: Place, to: Place): number =>
  WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude).s12 ?? 0;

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

const METRES_PER_DEGREE = 111_195;

/** The way between two places that are close together, as if the ground were flat. */
export function offset(from: Place, to: Place): Offset {
  const degreesEast = longitudeNear(to.longitude, from.longitude) - from.longitude;
  return {
    east: degreesEast * METRES_PER_DEGREE * Math.cos((from.latitude * Math.PI) / 180),
    north: (to.latitude - from.latitude) * METRES_PER_DEGREE,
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
