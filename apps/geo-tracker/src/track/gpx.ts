// GPX 1.1. Its decimals may have no exponent, so every number goes through `toFixed`.
import type { Point } from './point.ts';
import { segmentsOf, type Track } from './track.ts';

export const toGpx = (track: Track, name: string): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="tea-core geo-tracker" xmlns="http://www.topografix.com/GPX/1/1">',
    '  <trk>',
    `    <name>${escapeText(name)}</name>`,
    ...segmentsOf(track).flatMap((points) => [
      '    <trkseg>',
      ...points.map(trackPoint),
      '    </trkseg>',
    ]),
    '  </trk>',
    '</gpx>',
    '',
  ].join('\n');

function trackPoint({ latitude, longitude, altitude, time }: Point): string {
  const place = `lat="${latitude.toFixed(7)}" lon="${longitude.toFixed(7)}"`;
  const elevation = altitude === null ? '' : `<ele>${altitude.toFixed(1)}</ele>`;
  return `      <trkpt ${place}>${elevation}<time>${new Date(time).toISOString()}</time></trkpt>`;
}

const escapeText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
