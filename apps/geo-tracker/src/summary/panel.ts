// The panel that sums up a track, whether it is being recorded, simulated or looked at again.
import { panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, h2, input, output, p, span } from 'tea-core/html';
import type { ClickedExport } from '../export.ts';
import * as Figures from '../figures.ts';
import { ids } from '../focus.ts';
import { LONGEST_NAME } from '../track/entry.ts';
import { type Track, totalsOf } from '../track/track.ts';

export type TypedName = { readonly type: 'TypedName'; readonly name: string };

export interface Summary {
  readonly title: string;
  readonly isLive: boolean;
  readonly track: Track;
  /** Milliseconds, if they are known. */
  readonly duration: number | null;
  readonly units: Figures.Units;
}

export function summaryPanel<Msg>(
  summary: Summary,
  name: Html<Msg> | null,
  controls: readonly (Html<Msg> | false)[],
): Html<Msg | ClickedExport> {
  const disabled = summary.track.latest === null;
  return panel<Msg | ClickedExport>({ class: 'summary' }, [
    div({ class: 'row spread' }, [
      h2({ id: ids.summary, tabindex: -1 }, [summary.title]),
      span({ role: 'status' }, [summary.isLive && span({ class: 'badge live' }, ['Live'])]),
    ]),
    name,
    ...figures(summary),
    ...controls,
    div({ class: 'row exports' }, [
      pushButton('Export GPX', { type: 'ClickedExport', format: 'gpx' }, { disabled }),
      pushButton('Export GeoJSON', { type: 'ClickedExport', format: 'geojson' }, { disabled }),
    ]),
  ]);
}

export const nameField = (name: string): Html<TypedName> =>
  input({
    class: 'input track-name',
    'aria-label': 'Track name',
    placeholder: 'Name this track',
    maxlength: LONGEST_NAME,
    autocomplete: 'off',
    value: name,
    onInput: (name) => ({ type: 'TypedName', name }),
  });

function figures({ track, duration, units }: Summary): Html<never>[] {
  const { distance, bridged, time, timed, heights } = totalsOf(track);
  // The first fix may be older than the press of Record, and that wait was no part of the walk.
  const pace = Figures.pace(Math.min(time, duration ?? time), timed, units);
  return [
    div({}, [
      readout('Distance', Figures.length(distance, units), { size: 'display' }),
      bridged >= 1 && bridgedPart(bridged, units),
    ]),
    div({ class: 'readouts track-figures' }, [
      readout('Time', duration === null ? Figures.UNKNOWN : Figures.duration(duration)),
      readout('Pace', pace),
      readout('Climb', heights ? Figures.height(heights.climb, units) : Figures.UNKNOWN),
    ]),
  ];
}

const bridgedPart = (metres: number, units: Figures.Units): Html<never> =>
  p({ class: 'note bridged' }, [
    'Includes ',
    output({ 'aria-label': 'Bridged', 'aria-live': 'off' }, [Figures.length(metres, units)]),
    ' bridged across gaps.',
  ]);
