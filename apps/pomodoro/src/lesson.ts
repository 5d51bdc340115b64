// Timers follow from the model: no code starts or stops one.
//
// `subscriptions` says what to listen to, given the model. After each message, the runtime starts
// what is newly asked for and stops what no longer is. "Pause" only changes a field.
import { Cmd, type Step, Sub, Time } from 'tea-core';
import { button, div, type Html, output, p } from 'tea-core/html';

type Phase = 'Focus' | 'Relax' | 'Chillout';
type Display = 'Remaining' | 'Elapsed';

type Model = {
  phase: Phase;
  seconds: number;
  completed: number;
  running: boolean;
  display: Display;
};

type Msg =
  | { type: 'ClickedStart' }
  | { type: 'ClickedPause' }
  | { type: 'ClickedClear' }
  | { type: 'ChoseDisplay'; display: Display }
  | { type: 'Ticked' };

const SECONDS: Record<Phase, number> = { Focus: 25 * 60, Relax: 5 * 60, Chillout: 20 * 60 };

const FRESH: Model = {
  phase: 'Focus',
  seconds: 0,
  completed: 0,
  running: false,
  display: 'Remaining',
};

const init = (): Step<Model, Msg> => [FRESH, Cmd.none];

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'ClickedStart':
      return [{ ...model, running: true }, Cmd.none];

    case 'ClickedPause':
      return [{ ...model, running: false }, Cmd.none];

    case 'ClickedClear':
      return [{ ...FRESH, display: model.display }, Cmd.none];

    case 'ChoseDisplay':
      return [{ ...model, display: msg.display }, Cmd.none];

    case 'Ticked': {
      const seconds = model.seconds + 1;
      return [seconds < SECONDS[model.phase] ? { ...model, seconds } : nextPhase(model), Cmd.none];
    }
  }
}

// The state machine: a break follows each Focus, and every fourth break is a long one.
function nextPhase(model: Model): Model {
  switch (model.phase) {
    case 'Focus':
      return { ...model, phase: model.completed % 4 === 3 ? 'Chillout' : 'Relax', seconds: 0 };

    case 'Relax':
    case 'Chillout':
      return { ...model, phase: 'Focus', seconds: 0, completed: model.completed + 1 };
  }
}

// Counting ticks is simple, but a hidden tab gets fewer of them. The whole app keeps a deadline.
const subscriptions = (model: Model): Sub<Msg> =>
  model.running ? Time.every(1000, () => ({ type: 'Ticked' })) : Sub.none;

const view = (model: Model): Html<Msg> =>
  div({}, [
    p({}, ['Phase', output({ 'aria-label': 'Phase' }, [model.phase])]),
    p({}, ['Timer', output({ 'aria-label': 'Timer', 'aria-live': 'off' }, [timer(model)])]),
    div({}, [displayButton('Remaining', model), displayButton('Elapsed', model)]),
    p({}, ['Completed', output({ 'aria-label': 'Completed' }, [model.completed])]),
    model.running
      ? button({ onClick: { type: 'ClickedPause' } }, ['Pause'])
      : button({ onClick: { type: 'ClickedStart' } }, ['Start']),
    button({ onClick: { type: 'ClickedClear' } }, ['Clear']),
  ]);

function displayButton(display: Display, model: Model): Html<Msg> {
  const chosen = display === model.display;
  return button({ onClick: { type: 'ChoseDisplay', display }, 'aria-pressed': chosen }, [display]);
}

function timer({ phase, seconds, display }: Model): string {
  const shown = display === 'Elapsed' ? seconds : SECONDS[phase] - seconds;
  return `${pad(Math.floor(shown / 60))}:${pad(shown % 60)}`;
}

const pad = (count: number): string => String(count).padStart(2, '0');

export const program = { init, update, subscriptions, view };
