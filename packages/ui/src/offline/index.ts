import { distinctUntilChanged, map, type Observable } from 'rxjs';

/**
 * For `main.ts`, in an app that is built with the option `offline`: registers its service worker, and
 * offers each new build to the user. No offer is made while `isBusy`, as when a timer is running.
 *
 * @example startOffline(mount(timer, { node }), { isBusy: (model) => model.isRunning });
 */
export function startOffline<Model>(
  app: { readonly model$: Observable<Model> },
  { isBusy }: { readonly isBusy: (model: Model) => boolean },
): void {
  // The dev server and the debugger's builds have no manifest, and no service worker.
  if (!document.querySelector('link[rel="manifest"]') || !hasServiceWorkers()) return;
  const busy$ = app.model$.pipe(map(isBusy), distinctUntilChanged());
  import('./updates.ts').then(
    ({ offerUpdates }) => offerUpdates(busy$),
    // The network has gone during a first visit. The next one tries again.
    () => undefined,
  );
}

/** An insecure page has none, and a sandboxed frame throws when it is asked. */
function hasServiceWorkers(): boolean {
  try {
    return navigator.serviceWorker !== undefined;
  } catch {
    return false;
  }
}
