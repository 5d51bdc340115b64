// The analogue faces, each drawn around 0, 0. They repeat the digits, so screen readers skip them.
import { type Html, lazy, Svg } from 'tea-core/html';
import { floorTo, HOUR, MINUTE, SECOND } from './duration.ts';

const { circle, g, line, path, svg, text } = Svg;

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

/** Where a hand that goes round once in `period` points, in degrees. */
const angle = (ms: number, period: number): number => ((ms % period) / period) * 360;

const turn = (ms: number, period: number): string => `rotate(${angle(ms, period).toFixed(2)})`;

function point(fraction: number, radius: number): { x: string; y: string } {
  const radians = fraction * 2 * Math.PI;
  return {
    x: (radius * Math.sin(radians)).toFixed(2),
    y: (-radius * Math.cos(radians)).toFixed(2),
  };
}

/** A ring of evenly spaced marks. */
function marks(name: string, count: number, inner: number, outer: number): Html<never> {
  const strokes = range(count).map((index) => {
    const from = point(index / count, inner);
    const to = point(index / count, outer);
    return `M${from.x} ${from.y}L${to.x} ${to.y}`;
  });
  return path({ class: name, d: strokes.join('') });
}

/** A ring of numbers that counts up to `top` in steps. */
const numerals = (name: string, top: number, step: number, radius: number): Html<never> =>
  g(
    { class: `numerals ${name}` },
    range(top / step).map((index) => {
      const value = (index + 1) * step;
      return text(point(value / top, radius), [value]);
    }),
  );

const MINUTE_DIAL = 'translate(0 -31)';

const dialPlate = (): Html<never> =>
  g({}, [
    circle({ class: 'plate', r: 93 }),
    circle({ class: 'track', r: 97 }),
    marks('marks-fine', 240, 86.5, 89),
    marks('marks', 60, 83, 89),
    marks('marks-bold', 12, 79.5, 89),
    numerals('numerals-seconds', 60, 5, 68),
    g({ transform: MINUTE_DIAL }, [
      circle({ class: 'inset', r: 23 }),
      marks('marks-fine', 30, 19, 21),
      marks('marks', 6, 17.5, 21),
      numerals('numerals-minutes', 30, 5, 12.5),
    ]),
  ]);

/** The stopwatch: seconds around the edge, minutes inside, and a hand left behind at the last lap. */
export function dial(elapsed: number, lastLap: number | undefined): Html<never> {
  const lapStart = lastLap ?? 0;
  const style = {
    '--smooth': angle(elapsed, MINUTE).toFixed(2),
    // For those who have asked for less motion.
    '--stepped': angle(floorTo(SECOND, elapsed), MINUTE).toFixed(2),
    '--lap-start': angle(lapStart, MINUTE).toFixed(2),
  };
  return svg({ class: 'face dial', viewBox: '-100 -100 200 200', 'aria-hidden': true, style }, [
    lazy(dialPlate, []),
    elapsed > lapStart &&
      circle({
        class: 'lap-arc',
        r: 97,
        pathLength: 360,
        'stroke-dasharray': `${angle(elapsed - lapStart, MINUTE).toFixed(2)} 360`,
      }),
    g({ transform: MINUTE_DIAL }, [
      line({ class: 'hand', y1: 3, y2: -18, transform: turn(elapsed, 30 * MINUTE) }),
      circle({ class: 'hub', r: 2 }),
    ]),
    lastLap !== undefined && line({ class: 'lap-hand', y1: 0, y2: -87 }),
    path({ class: 'sweep-hand', d: 'M-.45 -89h.9L1.7 0l.7 19a2.4 2.4 0 0 1-4.8 0L-1.7 0z' }),
    circle({ class: 'pin', r: 3.6 }),
  ]);
}

/** A clock on the wall: light by day, dark by night, and with no hands until the time is known. */
export function clockFace(timeOfDay: number | null, withSeconds = false): Html<never> {
  const isNight = timeOfDay !== null && (timeOfDay < 6 * HOUR || timeOfDay >= 18 * HOUR);
  const name = isNight ? 'face wall-clock night' : 'face wall-clock';
  return svg({ class: name, viewBox: '-24 -24 48 48', 'aria-hidden': true }, [
    circle({ class: 'plate', r: 23.5 }),
    marks('marks', 12, 18.5, 21),
    timeOfDay !== null &&
      g({}, [
        line({ class: 'hand hour-hand', y2: -10.5, transform: turn(timeOfDay, 12 * HOUR) }),
        line({ class: 'hand', y2: -16, transform: turn(timeOfDay, HOUR) }),
        withSeconds &&
          line({ class: 'hand second-hand', y1: 4, y2: -18, transform: turn(timeOfDay, MINUTE) }),
      ]),
    circle({ class: 'hub', r: 1.5 }),
  ]);
}
