// Where the device is. A task asks once, and a subscription follows every change.
import { REQUEST_TIMEOUT } from '@tea-core/ui';
import type { GeolocationError, Position, Result } from 'tea-core';
import { Cmd, Geolocation, type Step, Sub, Task } from 'tea-core';

export type Model =
  | { readonly type: 'NotYet' }
  | { readonly type: 'Found'; readonly position: Position }
  | { readonly type: 'Failed'; readonly error: GeolocationError; readonly last: Position | null };

export type Msg = {
  readonly type: 'GotPosition';
  readonly result: Result<Position, GeolocationError>;
};

export type News = { readonly type: 'Moved'; readonly position: Position };

const gotPosition = (result: Msg['result']): Msg => ({ type: 'GotPosition', result });

const locate: Cmd<Msg> = Cmd.latest(
  'locate',
  Task.attempt(Geolocation.now({ highAccuracy: true, timeout: REQUEST_TIMEOUT }), gotPosition),
);

export const ask = (): Step<Model, Msg> => [{ type: 'NotYet' }, locate];

export function update({ result }: Msg, model: Model): Step<Model, Msg, News> {
  if (!result.ok)
    return [{ type: 'Failed', error: result.error, last: lastPosition(model) }, Cmd.none];
  const position = result.value;
  // If the subscription answered first, the task must not come in later with a timeout.
  return [{ type: 'Found', position }, Cmd.cancel('locate'), { type: 'Moved', position }];
}

export function lastPosition(model: Model): Position | null {
  switch (model.type) {
    case 'NotYet':
      return null;
    case 'Found':
      return model.position;
    case 'Failed':
      return model.last;
  }
}

/** The browser goes on looking after these two. The others need the user to do something. */
export const isPassing = ({ type }: GeolocationError): boolean =>
  type === 'Timeout' || type === 'Unavailable';

/** It has no timeout, since a receiver at rest may say nothing. */
export function subscriptions(model: Model): Sub<Msg> {
  const isHopeless = model.type === 'Failed' && !isPassing(model.error);
  return isHopeless ? Sub.none : Geolocation.changes({ highAccuracy: true }, gotPosition);
}
