import { Observable, Subject, scan, switchMap } from 'rxjs';

type Msg = { readonly type: 'Added' };

export function messages(count: number): number {
  const messages$ = new Subject<Msg>();
  let reached = 0;
  messages$.pipe(scan(({ count }) => ({ count: count + 1 }), { count: 0 })).subscribe((model) => {
    reached = model.count;
  });
  for (let n = 0; n < count; n++) messages$.next({ type: 'Added' });
  return reached;
}

export function switches(count: number): number {
  let cancelled = 0;
  const request$ = new Observable<never>(() => () => cancelled++);
  const messages$ = new Subject<Msg>();
  const subscription = messages$.pipe(switchMap(() => request$)).subscribe();
  for (let n = 0; n < count; n++) messages$.next({ type: 'Added' });
  subscription.unsubscribe();
  return cancelled;
}
