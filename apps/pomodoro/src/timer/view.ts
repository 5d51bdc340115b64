import { field, Icons, notice, panel, pushButton, readout } from '@tea-core/ui';
import { button, div, type Html, input, p, Svg, span } from 'tea-core/html';
import { formatTimer } from '../format.ts';
import type { Action, Preferences, Session } from '../session.ts';
import { type Clock, nextPhase, progress, ROUNDS_TO_CHILLOUT, type Timer } from './timer.ts';

const LONGEST_TASK = 80;

/** The Start and Pause button, which takes the focus when the control that had it goes. */
export const MAIN_BUTTON = 'main-button';

export function timerPanel(session: Session, now: number): Html<Action> {
  const { timer, durations, preferences } = session;
  const { length, remaining } = progress(timer, durations, now);

  return panel({ class: `timer timer-${timer.phase.toLowerCase()}` }, [
    div({ class: 'row spread' }, [rounds(timer), displaySwitch(preferences.display)]),
    div({ class: 'dial', 'data-clock': timer.clock.type }, [
      ring(preferences.display === 'Remaining' ? remaining / length : 1 - remaining / length),
      div({ class: 'dial-face' }, [
        readout('Phase', timer.phase, { size: 'small', hideName: true, announce: true }),
        readout('Timer', formatTimer(session, now), { size: 'display', hideName: true }),
        p({ class: 'note' }, [caption(timer)]),
      ]),
    ]),
    controls(timer.clock),
    timer.clock.type === 'Missed' && missedNotice(timer),
    taskField(preferences.task),
  ]);
}

const ring = (share: number): Html<never> =>
  Svg.svg({ class: 'ring', viewBox: '0 0 100 100', 'aria-hidden': true }, [
    Svg.circle({ class: 'ring-track', cx: 50, cy: 50, r: 47 }),
    Svg.circle({
      class: 'ring-arc',
      cx: 50,
      cy: 50,
      r: 47,
      pathLength: 1,
      'stroke-dashoffset': 1 - share,
    }),
  ]);

function caption(timer: Timer): string {
  switch (timer.clock.type) {
    case 'Ready':
    case 'Missed':
      return 'Ready when you are';
    case 'Paused':
      return 'On hold';
    case 'Running':
      return `Next: ${nextPhase(timer)}`;
  }
}

/** The count, and a dot for each Focus on the way to the next Chillout. */
function rounds({ phase, completed }: Timer): Html<never> {
  const done = (completed % ROUNDS_TO_CHILLOUT) + (phase === 'Focus' ? 0 : 1);
  const dots = Array.from({ length: ROUNDS_TO_CHILLOUT }, (_, index) =>
    span({ class: index < done ? 'dot dot-done' : 'dot' }, []),
  );
  return div({ class: 'rounds' }, [
    readout('Completed', completed, { size: 'small' }),
    div(
      {
        class: 'dots',
        role: 'img',
        'aria-label': `${done} of ${dots.length} towards the long break`,
      },
      dots,
    ),
  ]);
}

const displaySwitch = (chosen: Preferences['display']): Html<Action> =>
  div(
    { class: 'choice-options', role: 'group', 'aria-label': 'Time to show' },
    (['Remaining', 'Elapsed'] as const).map((display) =>
      button(
        {
          type: 'button',
          class: 'choice-option',
          'aria-pressed': display === chosen,
          onClick: { type: 'Prefer', preferences: { display } },
        },
        [display],
      ),
    ),
  );

function controls(clock: Clock): Html<Action> {
  // One button does both, so it keeps the focus.
  const type = clock.type === 'Running' ? 'Pause' : 'Start';
  const icon = type === 'Pause' ? Icons.pause : Icons.play;
  return div({ class: 'controls' }, [
    pushButton(type, { type }, { kind: 'primary', icon, id: MAIN_BUTTON }),
    pushButton('Skip', { type: 'Skip' }, { icon: Icons.skip }),
    pushButton('Clear', { type: 'Clear' }, { icon: Icons.reset }),
  ]);
}

const missedNotice = ({ phase }: Timer): Html<never> =>
  notice('info', {
    title: `Your ${phase === 'Focus' ? 'break' : 'focus time'} ended while you were away`,
    text: 'Nothing after it was counted. Go on when you like.',
  });

const taskField = (task: string): Html<Action> =>
  field(
    {
      id: 'task',
      label: 'Task',
      hint: task.length >= LONGEST_TASK ? `The most is ${LONGEST_TASK} characters.` : undefined,
    },
    (tied) =>
      input({
        ...tied,
        value: task,
        maxlength: LONGEST_TASK,
        placeholder: 'What are you working on?',
        autocomplete: 'off',
        onInput: (task) => ({ type: 'Prefer', preferences: { task } }),
      }),
  );
