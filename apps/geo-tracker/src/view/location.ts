import { type Explanation, Icons, notice, panel, pushButton, readout } from '@tea-core/ui';
import type { GeolocationError, Position } from 'tea-core';
import { div, type Html, h2, p } from 'tea-core/html';
import { ids, isPassing, type Location, lastPosition, type Msg } from '../model.ts';
import * as Figures from './figures.ts';

const ADVICE: Readonly<Record<GeolocationError['type'], Explanation>> = {
  Denied: {
    title: 'Permission to see your location was denied',
    text: 'Allow it in this site’s settings, beside the address bar, and in your system’s privacy settings.',
  },
  Unavailable: {
    title: 'Your position is unavailable',
    text: 'Turn on location services or Wi-Fi, or go outdoors. The tracker keeps listening.',
  },
  Timeout: {
    title: 'Finding your position timed out',
    text: 'A receiver can take a minute, and needs a view of the sky. The tracker keeps listening.',
  },
  Unsupported: {
    title: 'This browser does not support geolocation',
    text: 'Open this page in another browser, or simulate a walk to see how it works.',
  },
  InsecureOrigin: {
    title: 'Location needs a secure connection',
    text: 'Browsers keep it from insecure pages. Open this one over HTTPS, or on localhost.',
  },
};

export function advice(error: GeolocationError): Html<Msg> {
  const canChange = error.type === 'Denied' || isPassing(error);
  return notice(
    'error',
    ADVICE[error.type],
    canChange
      ? [pushButton('Try again', { type: 'ClickedLocateAgain' }, { icon: Icons.reset })]
      : [],
  );
}

export function locationPanel(location: Location, simulated: boolean): Html<Msg> {
  const position = lastPosition(location);
  const isStale = location.type === 'Failed' && position !== null;
  const heading = simulated ? 'Simulated position' : isStale ? 'Last known position' : 'Position';
  return panel({}, [
    h2({ id: ids.location, tabindex: -1 }, [heading]),
    location.type === 'NotYet' &&
      p({ class: 'muted', role: 'status' }, [
        'No location yet. If your browser asks, allow this page to see it.',
      ]),
    div({ class: 'readouts figures' }, figures(position)),
  ]);
}

function figures(position: Position | null): (Html<never> | false)[] {
  const always = (name: string, value: number | undefined, write: (value: number) => string) =>
    readout(name, value === undefined ? Figures.UNKNOWN : write(value), { size: 'small' });
  const ifKnown = (
    name: string,
    value: number | null | undefined,
    write: (value: number) => string,
  ) => typeof value === 'number' && always(name, value, write);
  return [
    always('Latitude', position?.latitude, Figures.degrees),
    always('Longitude', position?.longitude, Figures.degrees),
    always('Accuracy', position?.accuracy, Figures.length),
    ifKnown('Altitude', position?.altitude, Figures.metres),
    ifKnown('Speed', position?.speed, Figures.speed),
    ifKnown('Heading', position?.heading, Figures.heading),
  ];
}
