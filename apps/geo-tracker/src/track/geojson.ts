// GeoJSON (RFC 7946), with a feature for each segment.
import { between, longitudeNear } from './geodesy.ts';
import { roundPlace, type TrackPoint } from './point.ts';
import { segmentsOf, type Track } from './track.ts';

export function toGeoJson(track: Track, name: string): string {
  const features = segmentsOf(track).map((points) => toFeature(points, name));
  return `${JSON.stringify({ type: 'FeatureCollection', features })}\n`;
}

function toFeature(points: readonly TrackPoint[], name: string): object {
  const lines = cutAtAntimeridian(points);
  const type = lines.length > 1 ? 'MultiLineString' : points.length > 1 ? 'LineString' : 'Point';

  /** A value for each point, nested as this kind of geometry nests its coordinates. */
  const each = (read: (point: TrackPoint) => unknown): unknown => {
    const values = lines.map((line) => line.map(read));
    return { MultiLineString: values, LineString: values[0], Point: values[0]?.[0] }[type];
  };

  const times = each(({ time }) => (time === null ? null : new Date(time).toISOString()));
  // Readers expect the positions of a line to be of one length.
  const hasAltitudes = points.every(({ altitude }) => altitude !== null);
  const coordinates = each(({ longitude, latitude, altitude }) =>
    hasAltitudes ? [longitude, latitude, altitude] : [longitude, latitude],
  );
  // No altitude is lost by that, and none is invented.
  const hasSome = !hasAltitudes && points.some(({ altitude }) => altitude !== null);
  const altitudes = hasSome ? each(({ altitude }) => altitude) : undefined;
  return {
    type: 'Feature',
    properties: { name, coordinateProperties: { times, altitudes } },
    geometry: { type, coordinates },
  };
}

/** GeoJSON's lines are straight on a flat map, so one from 179° to −179° would go round the world. */
function cutAtAntimeridian(points: readonly TrackPoint[]): TrackPoint[][] {
  const lines: TrackPoint[][] = [[]];
  points.forEach((to, index) => {
    const from = points[index - 1];
    if (from && Math.abs(to.longitude - from.longitude) > 180) {
      const edge = 180 * Math.sign(from.longitude);
      const crossing = crossingAt(edge, from, to);
      lines.at(-1)?.push({ ...crossing, longitude: edge });
      lines.push([{ ...crossing, longitude: -edge }]);
    }
    lines.at(-1)?.push(to);
  });
  return lines;
}

function crossingAt(edge: number, from: TrackPoint, to: TrackPoint): TrackPoint {
  const fraction = (edge - from.longitude) / (longitudeNear(to.longitude, edge) - from.longitude);
  const time =
    from.time === null || to.time === null
      ? null
      : Math.round(from.time + fraction * (to.time - from.time));
  return { ...from, ...roundPlace(between(from, to, fraction)), time };
}
