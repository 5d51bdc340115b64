import { Cmd, Dom, Navigation, Random, Sub, Time } from 'tea-core';
import { begin, throwDarts } from './experiment.ts';
import type { Activity, Flags, Model, Msg } from './model.ts';
import { freshPace, tick, tickInterval } from './pace.ts';
import { addRipple } from './ripples.ts';
import { addressWithSeed, parseSeed, seedInAddress, shortSeed } from './seed.ts';

const THROWING: Activity = { type: 'Throwing', pace: freshPace };
const PAUSED: Activity = { type: 'Paused' };

export function init({ address, entropy }: Flags): [Model, Cmd<Msg>] {
  const asked = seedInAddress(address);
  const seedNumber = asked?.ok ? asked.value : Random.step(shortSeed, Random.seed(entropy))[0];
  const model: Model = {
    experiment: begin(seedNumber),
    seedNumber,
    activity: THROWING,
    speed: 200,
    ripples: [],
    chartRange: 'Recent',
    seedField: { text: String(seedNumber), refused: false },
    address,
    badSeed: asked && !asked.ok ? asked.error : null,
  };
  return [model, Cmd.none];
}

export function update(msg: Msg, model: Model): [Model, Cmd<Msg>] {
  switch (msg.type) {
    case 'Ticked':
      return [throwWhatIsDue(model, msg.now), Cmd.none];

    case 'ClickedStart':
      return [{ ...model, activity: THROWING }, Cmd.none];

    case 'ClickedPause':
      return [{ ...model, activity: PAUSED }, Cmd.none];

    case 'ClickedThrowOne':
      return [
        { ...model, activity: PAUSED, experiment: throwDarts(model.experiment, 1) },
        Cmd.none,
      ];

    case 'ClickedReset':
      return [restart(model), Cmd.none];

    case 'ChoseSpeed': {
      // What was owed or measured at the old speed means nothing at the new one.
      const activity = model.activity.type === 'Throwing' ? THROWING : model.activity;
      return [{ ...model, speed: msg.speed, activity }, Cmd.none];
    }

    case 'ChoseChartRange':
      return [{ ...model, chartRange: msg.range }, Cmd.none];

    case 'TypedSeed':
      return [{ ...model, seedField: { text: msg.text, refused: false } }, Cmd.none];

    case 'SubmittedSeed': {
      const typed = parseSeed(model.seedField.text);
      return typed.ok
        ? changeSeed(model, typed.value)
        : [{ ...model, seedField: { ...model.seedField, refused: true } }, Cmd.none];
    }

    case 'ClickedNewSeed': {
      const [seedNumber] = Random.step(shortSeed, model.experiment.seed);
      return changeSeed(model, seedNumber);
    }

    case 'ChangedVisibility':
      if (model.activity.type === 'Paused') return [model, Cmd.none];
      return [{ ...model, activity: msg.visible ? THROWING : { type: 'Hidden' } }, Cmd.none];
  }
}

function throwWhatIsDue(model: Model, now: number): Model {
  if (model.activity.type !== 'Throwing') return model;
  const [darts, pace] = tick(model.activity.pace, model.speed, now);
  const experiment = throwDarts(model.experiment, darts);
  return {
    ...model,
    experiment,
    activity: { type: 'Throwing', pace },
    ripples: addRipple(model.ripples, experiment, now),
  };
}

const restart = (model: Model): Model => ({
  ...model,
  experiment: begin(model.seedNumber),
  ripples: [],
});

/** The app's only command, and no dart depends on it: it keeps the address bar true. */
function changeSeed(model: Model, seedNumber: number): [Model, Cmd<Msg>] {
  const seedField = { text: String(seedNumber), refused: false };
  return [
    restart({ ...model, seedNumber, seedField, badSeed: null }),
    Navigation.replace(addressWithSeed(model.address, seedNumber)),
  ];
}

export function subscriptions(model: Model): Sub<Msg> {
  const keys = Dom.keys<Msg>({
    Space: { type: model.activity.type === 'Paused' ? 'ClickedStart' : 'ClickedPause' },
    t: { type: 'ClickedThrowOne' },
    r: { type: 'ClickedReset' },
  });
  const visibility = Dom.visibility<Msg>((visible) => ({ type: 'ChangedVisibility', visible }));
  // Counting from a fixed moment keeps the ticks from drifting.
  const timer = Time.every<Msg>({ ms: tickInterval(model.speed), from: 0 }, (now) => ({
    type: 'Ticked',
    now,
  }));
  return Sub.batch([keys, visibility, model.activity.type === 'Throwing' ? timer : Sub.none]);
}
