import { Icons, notice, panel, pushButton, readout } from '@tea-core/ui';
import { div, type Html, p, span } from 'tea-core/html';
import { ids, type Model, type Msg, shownPosition, shownRecorder } from '../model.ts';
import { WORST_ACCURACY } from '../track/outliers.ts';
import { isRecording } from '../track/recorder.ts';
import { type Totals, totalsOf } from '../track/track.ts';
import * as Figures from './figures.ts';
import { bin, record } from './icons.ts';

export function trackPanel(model: Model): Html<Msg> {
  const recorder = shownRecorder(model);
  const recording = isRecording(recorder);
  const totals = totalsOf(recorder.track);
  const simulated = model.simulation !== null;
  const isBlank = totals.points === 0 && recorder.session.duration === 0;
  const canDiscard = !simulated && !recording && !isBlank;
  // The first fix may be older than the press of Record, and that wait was no part of the walk.
  const time = Math.min(totals.time, recorder.session.duration);
  const badge = span({ role: 'status' }, [recording && span({ class: 'badge live' }, ['Live'])]);

  return panel({ title: simulated ? 'Simulated track' : 'Track', actions: [badge] }, [
    readout('Distance', Figures.length(totals.distance), { size: 'display' }),
    div({ class: 'readouts figures' }, [
      readout('Time', Figures.duration(recorder.session.duration)),
      readout(
        'Pace',
        Figures.pace({ ...totals, distance: totals.distance - totals.bridged, time }),
      ),
    ]),
    div({ class: 'row track-controls' }, [
      pushButton(
        recording ? 'Stop' : 'Record',
        { type: 'ClickedRecord', on: !recording },
        {
          id: ids.record,
          kind: 'primary',
          icon: recording ? Icons.stop : record,
          disabled: !simulated && !model.archive.loaded,
        },
      ),
      canDiscard && pushButton('Discard', { type: 'ClickedDiscard' }, { icon: bin }),
    ]),
    canDiscard && model.confirmingDiscard && discardQuestion(totals),
    p({ class: 'note' }, [remark(model, recording, totals)]),
    div({ class: 'row exports' }, [
      pushButton(
        'Export GPX',
        { type: 'ClickedExport', format: 'gpx' },
        { disabled: totals.points === 0 },
      ),
      pushButton(
        'Export GeoJSON',
        { type: 'ClickedExport', format: 'geojson' },
        { disabled: totals.points === 0 },
      ),
    ]),
  ]);
}

function remark(model: Model, recording: boolean, { points, segments }: Totals): string {
  if (!model.simulation && !model.archive.loaded) return 'Looking for a saved track…';
  if (recording && (shownPosition(model)?.accuracy ?? 0) > WORST_ACCURACY) {
    return `Waiting for a position that is good to ${WORST_ACCURACY} m. This one is too vague to keep.`;
  }
  if (points === 0) {
    return recording ? 'Waiting for the first points.' : 'Your track stays in this browser.';
  }
  const size = `${Figures.count(points, 'point')} in ${Figures.count(segments, 'segment')}.`;
  return `${size} ${recording ? 'Keep this page in view.' : 'Recording again adds to it.'}`;
}

const discardQuestion = ({ distance }: Totals): Html<Msg> =>
  notice(
    'warning',
    {
      title: `Discard this track of ${Figures.length(distance)}?`,
      text: 'It cannot be brought back. Export it first if you want a copy.',
    },
    [
      pushButton('Keep it', { type: 'AnsweredDiscard', confirmed: false }, { id: ids.keep }),
      pushButton(
        'Delete for good',
        { type: 'AnsweredDiscard', confirmed: true },
        { kind: 'danger' },
      ),
    ],
  );
