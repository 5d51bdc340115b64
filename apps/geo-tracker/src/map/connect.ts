// The far end of the ports. The map lives for exactly as long as the program listens to it.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import { catchError, defer, Observable, of, Subject, switchMap, timeout } from 'rxjs';
import type { PortConnection } from 'tea-core';
import { fromMap, MAP_ID, type MapCommand, type MapEvent, toMap } from '../ports.ts';
import type { createMap } from './leaflet-map.ts';

export function connectMap(): PortConnection[] {
  // Commands that come before the map are dropped: on hearing `Ready`, the program sends its scene.
  const commands$ = new Subject<MapCommand>();
  const events$ = defer(() => import('./leaflet-map.ts')).pipe(
    timeout(REQUEST_TIMEOUT),
    switchMap(({ createMap }) => runMap(createMap, commands$)),
    catchError(() => of('Failed')),
  );
  return [toMap.connect((command) => commands$.next(command)), fromMap.connect(events$)];
}

const runMap = (
  create: typeof createMap,
  commands$: Observable<MapCommand>,
): Observable<MapEvent> =>
  new Observable((subscriber) => {
    let map: ReturnType<typeof create> | undefined;

    const build = (): void => {
      const element = document.getElementById(MAP_ID);
      if (!element) return;
      map?.remove();
      map = create(element, () => subscriber.next('TilesFailed'));
      subscriber.next('Ready');
    };

    // If the view has made a new element, the old map went with the old one.
    subscriber.add(
      commands$.subscribe((command) => (map?.isOnPage() ? map.obey(command) : build())),
    );
    build();
    return () => map?.remove();
  });
