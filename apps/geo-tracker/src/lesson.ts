// A Task answers once, and a subscription goes on answering.
//
// The program asks for the position with a Task, and then follows it with a subscription. Both
// send the same message, so `update` does not care where a position came from.
import type { GeolocationError, Position, Result, Step } from 'tea-core';
import { Cmd, Geolocation, Sub, Task } from 'tea-core';
import { div, type Html, output, p } from 'tea-core/html';

type Model =
  | { type: 'NoLocationYet' }
  | { type: 'Failed'; error: GeolocationError }
  | { type: 'Located'; position: Position };

type Msg = { type: 'GotPosition'; result: Result<Position, GeolocationError> };

const gotPosition = (result: Msg['result']): Msg => ({ type: 'GotPosition', result });

const init = (): Step<Model, Msg> => [
  { type: 'NoLocationYet' },
  Task.attempt(Geolocation.now({ timeout: 10_000 }), gotPosition),
];

function update(msg: Msg, _model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'GotPosition':
      return msg.result.ok
        ? [{ type: 'Located', position: msg.result.value }, Cmd.none]
        : [{ type: 'Failed', error: msg.result.error }, Cmd.none];
  }
}

// Following begins after the first answer. It goes on after an error, since a signal can return.
const subscriptions = (model: Model): Sub<Msg> =>
  model.type === 'NoLocationYet'
    ? Sub.none
    : Geolocation.changes({ highAccuracy: true }, gotPosition);

function view(model: Model): Html<Msg> {
  switch (model.type) {
    case 'NoLocationYet':
      return p({ role: 'status' }, ['Finding your location…']);
    case 'Failed':
      return p({ role: 'alert' }, [advice(model.error)]);
    case 'Located':
      return positionView(model.position);
  }
}

// What the device does not know is `null`, and a child that is `false` draws nothing.
const positionView = (position: Position): Html<Msg> =>
  div({}, [
    readout('Latitude', `${position.latitude.toFixed(5)}°`),
    readout('Longitude', `${position.longitude.toFixed(5)}°`),
    readout('Accuracy', `${position.accuracy.toFixed(0)} m`),
    position.altitude !== null && readout('Altitude', `${position.altitude.toFixed(0)} m`),
    position.speed !== null && readout('Speed', `${position.speed.toFixed(1)} m/s`),
    position.heading !== null && readout('Heading', `${position.heading.toFixed(0)}°`),
  ]);

const readout = (name: string, value: string): Html<Msg> =>
  p({}, [name, output({ 'aria-label': name, 'aria-live': 'off' }, [value])]);

function advice(error: GeolocationError): string {
  switch (error.type) {
    case 'Denied':
      return 'Location is blocked. Allow it in the settings for this site, and reload.';
    case 'Unavailable':
      return 'Your device cannot tell where it is. Check that location services are on.';
    case 'Timeout':
      return 'Finding you is taking a long time. Try near a window, or outdoors.';
    case 'Unsupported':
      return 'This browser cannot give a location. Try another one.';
    case 'InsecureOrigin':
      return 'Only a secure page may ask for a location. Open this one over HTTPS.';
  }
}

export const program = { init, update, subscriptions, view };
