// A simulated walk. It has a recorder of its own, which nothing stores, so it cannot mix with the real.
import { Cmd, type Step, type Sub, Time } from 'tea-core';
import { div, type Html, p } from 'tea-core/html';
import { recordButton } from '../controls.ts';
import { type ClickedExport, datedName, exportTrack } from '../export.ts';
import * as Figures from '../figures.ts';
import { focus } from '../focus.ts';
import { summaryPanel } from '../summary/panel.ts';
import * as Recorder from '../track/recorder.ts';
import { totalsOf } from '../track/track.ts';
import { FAST_FORWARD, STRIDE, setOff, stride, type Walker } from './walk.ts';

export interface Model {
  readonly walker: Walker;
  readonly recorder: Recorder.Recorder;
}

export type Msg = { readonly type: 'TookStride' | 'ClickedRecord' | 'ClickedStop' } | ClickedExport;

export const init = (now: number): Step<Model, Msg> => [
  { walker: setOff(now), recorder: Recorder.start(Recorder.emptyRecorder, now) },
  focus('endSimulation'),
];

export function update(msg: Msg, { walker, recorder }: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'TookStride': {
      const next = stride(walker);
      const ticked = Recorder.tick(recorder, next.position.time);
      return [{ walker: next, recorder: Recorder.addFix(ticked, next.position) }, Cmd.none];
    }
    case 'ClickedRecord':
      return [{ walker, recorder: Recorder.start(recorder, walker.position.time) }, Cmd.none];
    case 'ClickedExport': {
      const name = datedName('Simulated walk', recorder.track);
      return [{ walker, recorder }, exportTrack(recorder.track, msg, name)];
    }
    case 'ClickedStop':
      return [{ walker, recorder: Recorder.stop(recorder, walker.position.time) }, Cmd.none];
  }
}

export const subscriptions = (): Sub<Msg> =>
  Time.every(STRIDE / FAST_FORWARD, () => ({ type: 'TookStride' }));

export function view({ recorder }: Model, { units }: { readonly units: Figures.Units }): Html<Msg> {
  const { track, session } = recorder;
  const isLive = Recorder.isRecording(recorder);
  return summaryPanel<Msg>(
    { title: 'Simulated track', isLive, track, duration: session.duration, units },
    null,
    [
      div({ class: 'row controls' }, [recordButton(isLive)]),
      p({ class: 'note', role: 'note' }, [`${Figures.size(totalsOf(track))}.`]),
    ],
  );
}
