import { type Explanation, field, notice } from '@tea-core/ui';
import { div, type Html, input } from 'tea-core/html';
import { count } from '../figures.ts';
import { type LeftOut, MOST_MEGABYTES, MOST_POINTS, MOST_TRACKS } from './gpx-file.ts';
import type { ImportError, Model, Msg } from './importing.ts';

const HINT = `A GPX file of up to ${MOST_MEGABYTES} MB and ${count(MOST_POINTS, 'point')}.`;

export const view = (model: Model): Html<Msg> =>
  div({ class: 'stack' }, [
    // It has no `accept`, with which iOS would grey out every GPX file.
    field<Msg>({ id: 'import', label: 'Import track', hint: HINT }, (tied) =>
      input({ ...tied, type: 'file', onFiles: ([file]) => ({ type: 'ChoseFile', file }) }),
    ),
    outcome(model),
  ]);

function outcome(model: Model): Html<never> | null {
  switch (model.type) {
    case 'Idle':
      return null;
    case 'Reading':
      return notice('info', { title: `Reading ${model.fileName}…` });
    case 'Failed':
      return notice('error', explain(model.error, model.fileName));
    case 'Done': {
      const text = remarks(model.leftOut);
      const title = `Imported ${count(model.tracks, 'track')} from ${model.fileName}`;
      return notice(text ? 'warning' : 'good', { title, text });
    }
  }
}

const remarks = ({ badPoints, strays, waypoints, isCutShort }: LeftOut): string =>
  [
    isCutShort && 'The file is cut short, so its end is missing.',
    badPoints > 0 && `Left out: ${count(badPoints, 'point')} with no valid position.`,
    strays > 0 && `Left out: ${count(strays, 'stray point')}, far off the track.`,
    waypoints > 0 && `Not shown: ${count(waypoints, 'waypoint')}.`,
  ]
    .filter(Boolean)
    .join(' ');

function explain(error: ImportError, fileName: string): Explanation {
  const tooLarge = (most: string): Explanation => ({
    title: `${fileName} is too large`,
    text: `The limit is ${most}. Split the file, and import its parts.`,
  });
  switch (error.type) {
    case 'TooLarge':
      return tooLarge(`${MOST_MEGABYTES} MB`);
    case 'TooManyPoints':
      return tooLarge(count(MOST_POINTS, 'point'));
    case 'TooManyTracks':
      return tooLarge(count(MOST_TRACKS, 'track'));
    case 'Unreadable':
      return {
        title: `${fileName} could not be read`,
        text: 'It may have been moved. Choose it again.',
      };
    case 'NotGpx':
      return {
        title: `${fileName} is not a GPX file`,
        text: 'If it is FIT, TCX or KML, export it again as GPX. If it is compressed, unpack it first.',
      };
    case 'NoTrack':
      return { title: `${fileName} has no track or route`, text: remarks(error.leftOut) };
    case 'NoReader':
      return {
        title: 'The GPX reader could not be loaded',
        text: 'Check your connection, reload the page, and choose the file again.',
      };
  }
}
