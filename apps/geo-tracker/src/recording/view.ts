import { type Explanation, Icons, notice, pushButton } from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import { confirmation, recordButton } from '../controls.ts';
import * as Figures from '../figures.ts';
import { WORST_ACCURACY } from '../filter/outliers.ts';
import { bin } from '../icons.ts';
import { nameField, summaryPanel } from '../summary/panel.ts';
import { isBlank, isRecording } from '../track/recorder.ts';
import { totalsOf } from '../track/track.ts';
import type { Model, Msg, Props } from './recording.ts';

const SCREEN_WARNINGS: Readonly<Record<'Refused' | 'Unsupported', Explanation>> = {
  Refused: {
    title: 'The screen may turn off',
    text: 'That would leave a gap in the track. Tap anywhere on the page to keep it on.',
  },
  Unsupported: {
    title: 'This browser cannot keep the screen on',
    text: 'Turn off your screen’s automatic lock, or the track will have gaps.',
  },
};

export function view(model: Model, props: Props): Html<Msg> {
  const { recorder, screen } = model;
  const { track, session } = recorder;
  const { units } = props;
  const isLive = isRecording(recorder);
  const disabled = model.stored === 'Loading' || model.stored === 'Filing';

  return summaryPanel<Msg>(
    { title: 'Current track', isLive, track, duration: session.duration, units },
    nameField(model.name),
    [
      div({ class: 'row controls record-controls' }, [
        recordButton(isLive, disabled),
        !isLive &&
          track.latest &&
          pushButton('New track', { type: 'ClickedNewTrack' }, { icon: Icons.plus, disabled }),
        !isLive &&
          !isBlank(recorder) &&
          pushButton('Discard', { type: 'ClickedDiscard' }, { icon: bin, disabled }),
      ]),
      p({ class: 'note', role: 'note' }, [remark(model, props)]),
      isLive && screen !== 'KeptOn' && notice('warning', SCREEN_WARNINGS[screen]),
      model.isAskingToDiscard &&
        confirmation(`Discard this track of ${Figures.length(totalsOf(track).distance, units)}?`),
    ],
  );
}

function remark({ recorder, stored }: Model, { position, units }: Props): string {
  const isLive = isRecording(recorder);
  const totals = totalsOf(recorder.track);
  if (stored === 'Loading') return 'Looking for a saved track…';
  if (isLive && position && position.accuracy > WORST_ACCURACY) {
    return `Waiting for a position that is good to ${Figures.length(WORST_ACCURACY, units)}. This one is too vague to keep.`;
  }
  if (totals.points > 0) {
    return `${Figures.size(totals)}. ${isLive ? 'Keep this page in view.' : 'Record adds to it.'}`;
  }
  if (isLive) return 'Waiting for the first points.';
  return stored === 'Refused'
    ? 'Storage could not be read. You can still record.'
    : 'Your tracks stay in this browser.';
}
