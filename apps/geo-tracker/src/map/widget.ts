import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { from, timeout } from 'rxjs';
import { ElementEffect } from 'tea-core/html';
import type { TrackMap } from './leaflet-map.ts';
import type { MapEvent, Scene } from './scene.ts';

/** Loads Leaflet, hands it the element, and shows it each new scene for as long as the element stays. */
export const leafletMap = (first: Scene): ElementEffect<MapEvent> =>
  ElementEffect.widget<Scene, MapEvent>('Map', first, (element, send) => {
    let scene = first;
    let map: TrackMap | undefined;

    const code$ = from(import('./leaflet-map.ts')).pipe(timeout(REQUEST_TIMEOUT));
    const loading = code$.subscribe({
      next({ createMap }) {
        map = createMap(element, scene, () => send({ type: 'TilesFailed' }));
        send({ type: 'Loaded' });
      },
      error: () => send({ type: 'FailedToLoad' }),
    });

    return {
      update(next) {
        scene = next;
        map?.show(next);
      },
      stop() {
        loading.unsubscribe();
        map?.remove();
      },
    };
  });
