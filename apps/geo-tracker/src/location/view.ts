import { type Explanation, Icons, notice, panel, pushButton, readout } from '@tea-core/ui';
import type { GeolocationError, Position } from 'tea-core';
import { div, type Html, h2, p } from 'tea-core/html';
import * as Figures from '../figures.ts';
import { ids } from '../focus.ts';
import { isPassing, lastPosition, type Model } from './location.ts';

export interface Props {
  /** A position to show in place of the real one. */
  readonly simulated: Position | null;
  readonly units: Figures.Units;
}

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

/** What to do about an error, if there is one. It belongs at the top of the page, so the parent draws it. */
export function advice<Msg>(location: Model, onTryAgain: Msg): Html<Msg> | null {
  if (location.type !== 'Failed') return null;
  const { error } = location;
  const canChange = error.type === 'Denied' || isPassing(error);
  const actions = canChange ? [pushButton('Try again', onTryAgain, { icon: Icons.reset })] : [];
  return notice<Msg>('error', ADVICE[error.type], actions);
}

export function view(location: Model, { simulated, units }: Props): Html<never> {
  const position = simulated ?? lastPosition(location);
  const isStale = location.type === 'Failed' && position !== null;
  const heading = simulated ? 'Simulated position' : isStale ? 'Last known position' : 'Position';
  return panel({ class: 'location-panel' }, [
    h2({ id: ids.location, tabindex: -1 }, [heading]),
    location.type === 'NotYet' &&
      !simulated &&
      p({ class: 'muted', role: 'status' }, [
        'No location yet. If your browser asks, allow this page to see it.',
      ]),
    div({ class: 'readouts figures' }, figures(position, units)),
  ]);
}

type Writer = (value: number, units: Figures.Units) => string;

function figures(position: Position | null, units: Figures.Units): (Html<never> | false)[] {
  const always = (name: string, value: number | undefined, write: Writer) =>
    readout(name, value === undefined ? Figures.UNKNOWN : write(value, units), { size: 'small' });
  const ifKnown = (name: string, value: number | null | undefined, write: Writer) =>
    typeof value === 'number' && always(name, value, write);
  return [
    always('Latitude', position?.latitude, Figures.degrees),
    always('Longitude', position?.longitude, Figures.degrees),
    always('Accuracy', position?.accuracy, Figures.length),
    ifKnown('Altitude', position?.altitude, Figures.height),
    ifKnown('Speed', position?.speed, Figures.speed),
    ifKnown('Heading', position?.heading, Figures.heading),
  ];
}
