import { Observable } from 'rxjs';

/**
 * Emits in only one of the tabs that ask for a name. That tab keeps the name until it unsubscribes,
 * so a tab that comes a moment late stays quiet too.
 *
 * This takes a Web Lock, as two tabs can both read localStorage before either sees the other's write.
 */
export const claim = (name: string): Observable<void> =>
  new Observable((subscriber) => {
    // Insecure origins and sandboxed frames have no locks. Twice is better there than never.
    const goAhead = (): void => subscriber.next();
    if (!navigator.locks) return goAhead();

    navigator.locks
      .request(`pomodoro:${name}`, { ifAvailable: true }, async (lock) => {
        if (!lock) return subscriber.complete();
        goAhead();
        await new Promise<void>((release) => subscriber.add(() => release()));
      })
      .catch(goAhead);
  });
