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
