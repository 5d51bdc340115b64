import { checkbox, emptyState, Icons, loadingState, notice, panel, pushButton } from '@tea-core/ui';
import { div, type Html, p } from 'tea-core/html';
import { ids } from '../focus.ts';
import { crosshair, frame, pin } from '../icons.ts';
import type { Model, Msg } from './map.ts';
import type { Scene } from './scene.ts';
import { leafletMap } from './widget.ts';

export interface Props extends Pick<Scene, 'track' | 'position' | 'units'> {
  readonly tileUrl: string;
}

export function view(model: Model, { track, position, units, tileUrl }: Props): Html<Msg> {
  const hasPosition = position !== null;
  const hasTrack = track.latest !== null;
  const cover = coverFor(model.status, hasPosition || hasTrack);
  const tiles = model.tiles === 'Off' ? null : tileUrl;
  const effect =
    model.status === 'Failed'
      ? null
      : leafletMap({ track, position, tiles, units, aim: model.aim });

  return panel({ class: 'map-panel' }, [
    div({ class: cover ? 'map-frame covered' : 'map-frame' }, [
      div({ id: ids.map, role: 'group', 'aria-label': 'Map', tabindex: 0, effect }),
      cover
        ? div({ class: 'map-cover' }, [cover])
        : div({ class: 'map-buttons' }, [
            pushButton(
              'Centre on me',
              { type: 'ClickedAim', at: 'Position' },
              { icon: crosshair, iconOnly: true, disabled: !hasPosition },
            ),
            pushButton(
              'Show the whole track',
              { type: 'ClickedAim', at: 'Track' },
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

function coverFor(status: Model['status'], hasContent: boolean): Html<Msg> | null {
  switch (status) {
    case 'Loading':
      return loadingState('Loading the map…');
    case 'Failed':
      return notice(
        'error',
        {
          title: 'The map could not be loaded',
          text: 'Tracking works without it. Check your connection, and reload the page if it fails again.',
        },
        [pushButton('Load the map again', { type: 'ClickedLoadAgain' }, { icon: Icons.reset })],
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
