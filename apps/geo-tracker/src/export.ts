import { Cmd, Files } from 'tea-core';
import { toGeoJson } from './track/geojson.ts';
import { toGpx } from './track/gpx.ts';
import { firstPoint, type Track } from './track/track.ts';

const FORMATS = {
  gpx: { type: 'application/gpx+xml', write: toGpx },
  geojson: { type: 'application/geo+json', write: toGeoJson },
} as const;

export type ClickedExport = {
  readonly type: 'ClickedExport';
  readonly format: keyof typeof FORMATS;
};

/** Hands over a file. A track that has no name is named for when it began. */
export function exportTrack(track: Track, { format }: ClickedExport, name: string): Cmd<never> {
  if (!track.latest) return Cmd.none;
  const title = name.trim() || datedName('Track', track);
  const words = title
    .toLowerCase()
    .replaceAll(':', '')
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['track'];
  const { type, write } = FORMATS[format];
  return Files.download({
    name: `${words.join('-')}.${format}`,
    type,
    content: write(track, title),
  });
}

export function datedName(kind: string, track: Track): string {
  const time = firstPoint(track)?.time ?? null;
  if (time === null) return kind;
  return `${kind} ${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
}
