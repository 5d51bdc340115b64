// The elevation profile: height against distance.
import { panel } from '@tea-core/ui';
import { div, type Html, Svg, span } from 'tea-core/html';
import * as Figures from '../figures.ts';
import { lastPoint, pagesOf, type Track, totalsOf } from '../track/track.ts';

/** The chart is drawn in a square of this size, and stretched to fit. */
const SIZE = 1000;

/** About how many points are drawn, however many the track has. */
const SAMPLES = 500;

/** Metres. The chart spans at least this height, so that flat ground looks flat. */
const LEAST_RANGE = 20;

interface Sample {
  readonly along: number;
  readonly altitude: number;
}

export function hasProfile(track: Track): boolean {
  const { distance, heights } = totalsOf(track);
  return heights !== null && distance > 0;
}

export function profile(track: Track, units: Figures.Units): Html<never> {
  const { distance, heights } = totalsOf(track);
  const { lowest = 0, highest = 0 } = heights ?? {};
  const top = Math.max(lowest + LEAST_RANGE, highest);
  const height = (metres: number): string => Figures.height(metres, units);
  const label = `Elevation profile, from ${height(lowest)} to ${height(highest)}`;

  const corners = samplesOf(track).map(({ along, altitude }) => ({
    x: Math.round((SIZE * along) / distance),
    y: Math.round((SIZE * (top - altitude)) / (top - lowest)),
  }));

  return panel({ title: 'Elevation' }, [
    div({ class: 'profile note', role: 'img', 'aria-label': label }, [
      axis('profile-heights', [top, lowest].map(height)),
      chart(corners),
      axis(
        'profile-lengths',
        [0, distance / 2, distance].map((metres) => Figures.length(metres, units)),
      ),
    ]),
  ]);
}

const axis = (name: string, marks: readonly string[]): Html<never> =>
  div(
    { class: name },
    marks.map((mark) => span({}, [mark])),
  );

function chart(corners: readonly { readonly x: number; readonly y: number }[]): Html<never> {
  const line = corners.map(({ x, y }) => `${x},${y}`).join(' ');
  const ground = `${corners.at(-1)?.x},${SIZE} ${corners[0]?.x},${SIZE}`;
  return Svg.svg({ viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: 'none' }, [
    Svg.polygon({ points: `${line} ${ground}` }),
    Svg.polyline({ points: line }),
  ]);
}

/** From each run of so many points, the first that has an altitude. The track's last is added. */
function samplesOf(track: Track): Sample[] {
  const { points: count, distance } = totalsOf(track);
  const run = Math.ceil(count / SAMPLES);
  const samples: Sample[] = [];
  let index = 0;
  for (const { points, distances } of pagesOf(track)) {
    while (index < points.length) {
      const altitude = points[index]?.altitude ?? null;
      if (altitude !== null) samples.push({ along: distances[index] ?? 0, altitude });
      index += altitude === null ? 1 : run;
    }
    index -= points.length;
  }
  const altitude = lastPoint(track)?.altitude ?? null;
  return altitude === null ? samples : [...samples, { along: distance, altitude }];
}
