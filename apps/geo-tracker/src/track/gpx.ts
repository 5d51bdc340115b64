// GPX 1.1. Its decimals may have no exponent, so every number goes through `toFixed`.
import type { TrackPoint } from './point.ts';
import { segmentsOf, type Track } from './track.ts';

/** Ends a segment whose gap is not to be bridged, so that an import measures the same distance. */
const STOPPED = '      <extensions><stopped xmlns="urn:tea-core:geo-tracker"/></extensions>';

export const toGpx = (track: Track, name: string): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="tea-core geo-tracker" xmlns="http://www.topografix.com/GPX/1/1">',
    '  <trk>',
    `    <name>${escapeText(name)}</name>`,
    ...segmentsOf(track).flatMap((points, index, segments) => [
      '    <trkseg>',
      ...points.map(trackPoint),
      ...(segments[index + 1]?.[0]?.join === 'None' ? [STOPPED] : []),
      '    </trkseg>',
    ]),
    '  </trk>',
    '</gpx>',
    '',
  ].join('\n');

function trackPoint({ latitude, longitude, altitude, time }: TrackPoint): string {
  const place = `lat="${latitude.toFixed(7)}" lon="${longitude.toFixed(7)}"`;
  const elevation = altitude === null ? '' : `<ele>${altitude.toFixed(1)}</ele>`;
  const moment = time === null ? '' : `<time>${new Date(time).toISOString()}</time>`;
  return `      <trkpt ${place}>${elevation}${moment}</trkpt>`;
}

/** XML has no way to write most control characters, or half of a surrogate pair. */
const escapeText = (text: string): string =>
  text
    .replaceAll(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
