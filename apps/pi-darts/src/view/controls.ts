import { field, Icons, panel, pushButton } from '@tea-core/ui';
import { a, button, div, form, type Html, input, label, p, span } from 'tea-core/html';
import type { Model, Msg, SeedField } from '../model.ts';
import { SPEEDS, shortfall } from '../pace.ts';
import { addressWithSeed, SEED_RULE } from '../seed.ts';
import { roughly } from './numbers.ts';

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

export const seedPanel = (
  { text, refused }: SeedField,
  seedNumber: number,
  address: string,
): Html<Msg> =>
  panel({ title: 'Chance that repeats' }, [
    p({ class: 'muted' }, [
      'Every dart follows from one number, the seed. The same seed throws the same darts, at any speed and on any machine: ',
      a({ href: addressWithSeed(address, seedNumber) }, ['link to this run']),
      '.',
    ]),
    form({ onSubmit: { type: 'SubmittedSeed' } }, [
      field<Msg>({ id: 'seed', label: 'Seed', error: refused ? SEED_RULE : null }, (tied) =>
        div({ class: 'row seed' }, [
          input({
            ...tied,
            value: text,
            inputmode: 'numeric',
            autocomplete: 'off',
            onInput: (typed) => ({ type: 'TypedSeed', text: typed }),
          }),
          button({ class: 'button' }, ['Use it']),
          pushButton('Pick another', { type: 'ClickedNewSeed' }),
        ]),
      ),
    ]),
  ]);
