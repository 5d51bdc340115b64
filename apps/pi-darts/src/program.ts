import { Cmd, Dom, Embed, Random, type Step, Sub, Time } from 'tea-core';
import { addRipple } from './board/ripples.ts';
import { begin, throwDarts } from './experiment.ts';
import { type Activity, type Flags, type Model, type Msg, seed } from './model.ts';
import { freshPace, tick, tickInterval } from './pace.ts';
import * as Chooser from './seed/chooser.ts';
import { view } from './view.ts';

const THROWING: Activity = { type: 'Throwing', pace: freshPace };
const PAUSED: Activity = { type: 'Paused' };

function init({ address, entropy }: Flags): Step<Model, Msg> {
  const seed = Chooser.init(address, Random.seed(entropy));
  const run = { experiment: begin(seed.number), ripples: [] };
  return [{ ...run, seed, activity: THROWING, speed: 200, chartRange: 'Recent' }, Cmd.none];
}

/** Chance comes from the seed in the model, so throwing darts takes no command at all. */
const update = (msg: Msg, model: Model): Step<Model, Msg> => [next(msg, model), Cmd.none];

function next(msg: Msg, model: Model): Model {
  switch (msg.type) {
    case 'Ticked':
      return throwWhatIsDue(model, msg.now);

    case 'ClickedStart':
      return { ...model, activity: THROWING };

    case 'ClickedPause':
      return { ...model, activity: PAUSED };

    case 'ClickedThrowOne':
      return { ...model, activity: PAUSED, experiment: throwDarts(model.experiment, 1) };

    case 'ClickedReset':
    case 'ChoseSeed':
      return { ...model, experiment: begin(model.seed.number), ripples: [] };

    case 'ChoseSpeed': {
      // What was owed or measured at the old speed means nothing at the new one.
      const activity = model.activity.type === 'Throwing' ? THROWING : model.activity;
      return { ...model, speed: msg.speed, activity };
    }

    case 'ChoseChartRange':
      return { ...model, chartRange: msg.range };

    case 'ChangedVisibility':
      if (model.activity.type === 'Paused') return model;
      return { ...model, activity: msg.visible ? THROWING : { type: 'Hidden' } };
  }
}

function throwWhatIsDue(model: Model, now: number): Model {
  if (model.activity.type !== 'Throwing') return model;
  const [darts, pace] = tick(model.activity.pace, model.speed, now);
  const experiment = throwDarts(model.experiment, darts);
  const ripples = addRipple(model.ripples, experiment, now);
  return { ...model, experiment, ripples, activity: { type: 'Throwing', pace } };
}

function subscriptions({ activity, speed }: Model): Sub<Msg> {
  const keys = Dom.keys<Msg>({
    Space: { type: activity.type === 'Paused' ? 'ClickedStart' : 'ClickedPause' },
    t: { type: 'ClickedThrowOne' },
    r: { type: 'ClickedReset' },
  });
  const visibility = Dom.visibility<Msg>((visible) => ({ type: 'ChangedVisibility', visible }));
  // Counting from a fixed moment keeps the ticks from drifting.
  const beat = { ms: tickInterval(speed), from: 0 };
  const timer = Time.every<Msg>(beat, (now) => ({ type: 'Ticked', now }));
  return Sub.batch([keys, visibility, activity.type === 'Throwing' ? timer : Sub.none]);
}

export const piDarts = Embed.parent({ init, update, subscriptions, view }, [seed]);
