import { checkbox, emptyState, Icons, loadingState, notice, panel, pushButton } from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import { type Model, type Msg, shownPosition, shownRecorder } from '../model.ts';
import { MAP_ID } from '../ports.ts';
import { crosshair, frame, pin } from './icons.ts';

export function mapPanel(model: Model): Html<Msg> {
  const hasPosition = shownPosition(model) !== null;
  const hasTrack = shownRecorder(model).track.latest !== null;
  const cover = coverFor(model.map, hasPosition || hasTrack);

  return panel({ class: 'map-panel' }, [
    div({ class: cover ? 'map-frame covered' : 'map-frame' }, [
      // It has no children and its attributes never change, so the patcher leaves it to Leaflet.
      div({ id: MAP_ID, role: 'group', 'aria-label': 'Map', tabindex: 0 }),
      cover
        ? div({ class: 'map-cover' }, [cover])
        : div({ class: 'map-buttons' }, [
            pushButton(
              'Centre on me',
              { type: 'ClickedCentre' },
              { icon: crosshair, iconOnly: true, disabled: !hasPosition },
            ),
            pushButton(
              'Show the whole track',
              { type: 'ClickedFit' },
              { icon: frame, iconOnly: true, disabled: !hasTrack },
            ),
          ]),
    ]),
    div({ class: 'map-footer' }, [
      checkbox('Street tiles', model.tiles !== 'Off', (on) => ({ type: 'SwitchedTiles', on })),
      p({ class: 'note' }, ['They come from OpenStreetMap, which then learns where you are.']),
      model.tiles === 'Failed' &&
        notice('warning', {
          title: 'Some street tiles could not be loaded',
          text: 'You may be offline. Switch them off and on to try again.',
        }),
    ]),
  ]);
}

function coverFor(map: Model['map'], hasContent: boolean): Html<Msg> | null {
  switch (map) {
    case 'Loading':
      return loadingState('Loading the map…');
    case 'Failed':
      return notice(
        'error',
        {
          title: 'The map could not be loaded',
          text: 'Tracking works without it. Check your connection, and reload the page if it fails again.',
        },
        [pushButton('Load the map again', { type: 'ClickedLoadMapAgain' }, { icon: Icons.reset })],
      );
    case 'Ready':
      return hasContent
        ? null
        : emptyState(pin, {
            title: 'Nothing to show yet',
            text: 'With no receiver at hand, you can simulate a walk.',
          });
  }
}
