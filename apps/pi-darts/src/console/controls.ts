import { Icons, pushButton } from '@tea-core/ui';
import { div, type Html, input, label, p, span } from 'tea-core/html';
import type { Model, Msg } from '../model.ts';
import { roughly } from '../numbers.ts';
import { SPEEDS, shortfall } from '../pace.ts';

const TARGET = 'M5 12a7 7 0 1 0 14 0 7 7 0 1 0-14 0M12 2.5v5M12 16.5v5M2.5 12h5M16.5 12h5M12 12v.1';

export function controlsView({ activity, speed }: Model): Html<Msg> {
  const managed = activity.type === 'Throwing' ? shortfall(activity.pace, speed) : null;
  return div({ class: 'controls' }, [
    div({ class: 'row buttons' }, [
      activity.type === 'Paused'
        ? pushButton('Start', { type: 'ClickedStart' }, { kind: 'primary', icon: Icons.play })
        : pushButton('Pause', { type: 'ClickedPause' }, { kind: 'primary', icon: Icons.pause }),
      pushButton('Throw one', { type: 'ClickedThrowOne' }, { icon: TARGET }),
      pushButton('Reset', { type: 'ClickedReset' }, { icon: Icons.reset }),
    ]),
    speedSlider(speed),
    // The figure stands outside the status, which is then spoken once and not every second.
    p({ class: 'note shortfall' }, [
      span({ role: 'status' }, [managed !== null && 'This machine cannot keep up.']),
      managed !== null && ` It manages ${perSecond(managed)}.`,
    ]),
  ]);
}

const perSecond = (speed: number): string => `${roughly(speed)} a second`;

const speedSlider = (speed: number): Html<Msg> =>
  div({ class: 'speed' }, [
    label({ for: 'speed' }, ['Speed']),
    input({
      id: 'speed',
      type: 'range',
      min: 0,
      max: SPEEDS.length - 1,
      value: SPEEDS.indexOf(speed),
      'aria-valuetext': perSecond(speed),
      onInput: (step) => ({ type: 'ChoseSpeed', speed: SPEEDS[Number(step)] ?? speed }),
    }),
    span({ 'aria-hidden': true }, [perSecond(speed)]),
  ]);
