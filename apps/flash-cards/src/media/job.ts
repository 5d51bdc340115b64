// Long work that reports how far it has got, and the two ends of doing it in a Web Worker.
import { Observable } from 'rxjs';

export type JobEvent<Outcome> =
  | { readonly type: 'Advanced'; readonly fraction: number }
  | { readonly type: 'Finished'; readonly outcome: Outcome }
  /** The worker's script could not be loaded, or it ran out of memory. */
  | { readonly type: 'Crashed' };

/** The page's end. Unsubscribing stops the worker at once, and frees all that it held. */
export const inWorker = <Outcome>(
  start: () => Worker,
  request: unknown,
): Observable<JobEvent<Outcome>> =>
  new Observable((subscriber) => {
    const worker = start();
    const pass = (event: JobEvent<Outcome>): void => {
      subscriber.next(event);
      if (event.type !== 'Advanced') subscriber.complete();
    };
    worker.onmessage = ({ data }) => pass(data);
    worker.onerror = (error) => {
      error.preventDefault();
      pass({ type: 'Crashed' });
    };
    worker.postMessage(request);
    return () => worker.terminate();
  });

/** The worker's end. The page hears of each whole percent, however often `advance` is called. */
export function serve<Request, Outcome>(
  work: (request: Request, advance: (fraction: number) => void) => Promise<Outcome>,
): void {
  const send = (event: JobEvent<Outcome>): void => postMessage(event);
  let told = 0;
  const advance = (fraction: number): void => {
    if (fraction < told + 0.01) return;
    told = fraction;
    send({ type: 'Advanced', fraction });
  };
  addEventListener('message', ({ data }) =>
    work(data, advance)
      .then((outcome) => send({ type: 'Finished', outcome }))
      .catch(() => send({ type: 'Crashed' })),
  );
}
