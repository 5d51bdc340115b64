import { notice, page, panel, pushButton } from '@tea-core/ui';
import { div, type Html, lazy } from 'tea-core/html';
import * as Figures from './figures.ts';
import { ids } from './focus.ts';
import { pin, route } from './icons.ts';
import { advice } from './location/view.ts';
import type { Model, Msg } from './model.ts';
import {
  importing,
  library,
  location,
  map,
  recording,
  saved,
  shownTrack,
  simulation,
  units,
} from './model.ts';
import { FAST_FORWARD } from './simulation/walk.ts';
import { hasProfile, profile } from './summary/profile.ts';
import { isRecording } from './track/recorder.ts';
import { totalsOf } from './track/track.ts';

const NAME = 'Geolocation tracker';

export function title({ recording: { recorder }, units }: Model): string {
  const distance = Figures.length(totalsOf(recorder.track).distance, units);
  return isRecording(recorder) ? `● ${distance} · ${NAME}` : NAME;
}

export function view(model: Model): Html<Msg> {
  const track = shownTrack(model);
  return page(
    {
      name: NAME,
      tagline: 'Where you are, and the way you came',
      mark: pin,
      actions: [
        units.view(model),
        !model.simulation &&
          pushButton(
            'Simulate a walk',
            { type: 'ClickedSimulate' },
            { id: ids.simulate, icon: route },
          ),
      ],
    },
    [
      banner(model),
      div({ class: 'tracker' }, [
        simulation.view(model) ?? saved.view(model) ?? recording.view(model),
        div({ class: 'pictures' }, [
          map.view(model),
          hasProfile(track) && lazy(profile, [track, model.units]),
        ]),
        location.view(model),
        panel({ title: 'Saved tracks', class: 'library' }, [
          library.view(model),
          importing.view(model),
        ]),
      ]),
    ],
  );
}

function banner(model: Model): Html<Msg> | null {
  const isLive = isRecording(model.recording.recorder);
  if (model.simulation) return simulationBanner(isLive);
  if (!model.saved) return advice<Msg>(model.location, { type: 'ClickedLocateAgain' });
  return isLive ? notice('info', { title: 'Your current track is still being recorded' }) : null;
}

function simulationBanner(isLive: boolean): Html<Msg> {
  const yours = isLive ? 'is still being recorded' : 'is untouched';
  return notice(
    'warning',
    {
      title: 'Simulated walk',
      text: `It is invented, runs at ${FAST_FORWARD} times life speed and is not saved. Your own track ${yours}.`,
    },
    [pushButton('Use my location', { type: 'EndedSimulation' }, { id: ids.endSimulation })],
  );
}
