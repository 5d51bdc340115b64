import { type Action, applyMiddleware, legacy_createStore } from 'redux';
import { createEpicMiddleware, ofType } from 'redux-observable';
import { map } from 'rxjs';

export function messages(count: number): number {
  const epics = createEpicMiddleware();
  const store = legacy_createStore(
    (state: { count: number } = { count: 0 }, { type }: Action) =>
      type === 'Added' ? { count: state.count + 1 } : state,
    applyMiddleware(epics),
  );
  epics.run((actions$) =>
    actions$.pipe(
      ofType('Pinged'),
      map(() => ({ type: 'Ponged' })),
    ),
  );
  for (let n = 0; n < count; n++) store.dispatch({ type: 'Added' });
  return store.getState().count;
}
