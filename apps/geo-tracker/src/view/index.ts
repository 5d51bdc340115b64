import { explainStorageError, notice, page, pushButton } from '@tea-core/ui';
import { div, type Html } from 'tea-core/html';
import type { Archive } from '../archive.ts';
import { ids, type Location, type Model, type Msg } from '../model.ts';
import { isRecording } from '../track/recorder.ts';
import { totalsOf } from '../track/track.ts';
import { FAST_FORWARD } from '../walk.ts';
import { length } from './figures.ts';
import { pin, route } from './icons.ts';
import { advice, locationPanel } from './location.ts';
import { mapPanel } from './map.ts';
import { trackPanel } from './track.ts';

const NAME = 'Geolocation tracker';

export const title = ({ archive: { recorder } }: Model): string =>
  isRecording(recorder) ? `● ${length(totalsOf(recorder.track).distance)} · ${NAME}` : NAME;

export function view(model: Model): Html<Msg> {
  const { simulation, archive } = model;
  const location: Location = simulation
    ? { type: 'Found', position: simulation.walker.position }
    : model.location;

  return page(
    {
      name: NAME,
      tagline: 'Where you are, and the way you came',
      mark: pin,
      actions: [
        !simulation &&
          pushButton(
            'Simulate a walk',
            { type: 'ClickedSimulate' },
            { id: ids.simulate, icon: route },
          ),
      ],
    },
    [
      simulation && simulationBanner(archive),
      location.type === 'Failed' && advice(location.error),
      ...storageNotices(archive),
      div({ id: ids.tracker, class: 'tracker', tabindex: -1 }, [
        trackPanel(model),
        mapPanel(model),
        locationPanel(location, simulation !== null),
      ]),
    ],
  );
}

function simulationBanner({ recorder }: Archive): Html<Msg> {
  const yours = isRecording(recorder) ? 'is still being recorded' : 'is untouched';
  return notice(
    'warning',
    {
      title: 'Simulated walk',
      text: `It is invented, runs at ${FAST_FORWARD} times life speed and is not saved. Your own track ${yours}.`,
    },
    [pushButton('Use my location', { type: 'EndedSimulation' }, { id: ids.endSimulation })],
  );
}

const storageNotices = ({ refusal, damage }: Archive): (Html<Msg> | null)[] => [
  refusal &&
    notice('error', explainStorageError(refusal, 'your track'), [
      pushButton('Retry storage', {
        type: 'AnsweredStorageNotice',
        msg: { type: 'ClickedSaveAgain' },
      }),
    ]),
  damage &&
    notice('error', explainStorageError(damage, 'part of your track'), [
      pushButton('Dismiss', { type: 'AnsweredStorageNotice', msg: { type: 'DismissedDamage' } }),
    ]),
];
