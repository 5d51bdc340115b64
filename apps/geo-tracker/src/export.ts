import { Cmd, Files } from 'tea-core';
import type { Format } from './model.ts';
import { toGeoJson } from './track/geojson.ts';
import { toGpx } from './track/gpx.ts';
import { firstPoint, type Track } from './track/track.ts';

const FORMATS = {
  gpx: { type: 'application/gpx+xml', write: toGpx },
  geojson: { type: 'application/geo+json', write: toGeoJson },
} as const;

/** Hands over a file named for when the track began. A simulated one says so, inside and out. */
export function exportTrack(track: Track, format: Format, simulated: boolean): Cmd<never> {
  const first = firstPoint(track);
  if (!first) return Cmd.none;
  const began = new Date(first.time).toISOString().slice(0, 16).replace('T', ' ');
  const title = `${simulated ? 'Simulated walk' : 'Track'} ${began} UTC`;
  const { type, write } = FORMATS[format];
  return Files.download({
    name: `${title.toLowerCase().replaceAll(' ', '-').replace(':', '')}.${format}`,
    type,
    content: write(track, title),
  });
}
