import {
  button,
  div,
  form,
  h3,
  input,
  label,
  li,
  option,
  p,
  section,
  select,
  span,
  textarea,
  ul,
} from '../../../html/elements.ts';
import { map as mapHtml } from '../../../html/html.ts';
import type { Child, Html } from '../../../html/nodes.ts';
import type { History } from '../../record/history.ts';
import { describeAct, duration, HTTP, nameEffect } from '../../steering/acts.ts';
import type { Rule, Steering, Waiting } from '../../steering/steering.ts';
import { count } from '../../values/preview.ts';
import { CONTROL_IDS, type ControlMsg, type Draft } from '../control.ts';
import { historyOf, type Model, type Msg } from '../model.ts';
import { nameMessage } from './timeline.ts';

const MODES: readonly Rule['mode'][] = ['Run', 'Delay', 'Hold'];
const DELAYS = [500, 2000, 5000, 30_000];
const SKIPS = [1000, 10_000, 60_000, 600_000, 3_600_000, 86_400_000];
const MOST_ROWS = 50;

export function control(model: Model): Html<Msg> {
  const { steering, history } = model.subject;
  const live = div<ControlMsg>({}, [
    rule(steering),
    clock(steering),
    waitingList(steering, history, model.draft),
  ]);
  return section({ class: 'pane control', 'aria-label': 'Control' }, [
    div({ class: 'scroller', tabindex: 0, role: 'group', 'aria-label': 'Effects and time' }, [
      model.viewing.type !== 'Recording' && mapHtml(live, (msg): Msg => ({ type: 'Control', msg })),
      actList(historyOf(model)),
    ]),
  ]);
}

/** What is in force, in a few words each. It is empty when the program runs as it would alone. */
export function describeSteering(steering: Steering): string[] {
  const { mode, name, delay } = steering.rule;
  const { ahead } = steering.clock;
  const waiting = steering.caught().length;
  return [
    mode === 'Hold' && `Holding ${nameTarget(name)}`,
    mode === 'Delay' && `Delaying ${nameTarget(name)} by ${duration(delay)}`,
    waiting > 0 && `${count(waiting)} waiting`,
    ahead > 0 && `Clock ${duration(ahead)} ahead`,
  ].filter((text) => text !== false);
}

const nameTarget = (name: Rule['name']): string =>
  name === HTTP ? 'requests' : (name ?? 'all effects');

const small = (name: string, onClick: ControlMsg): Html<ControlMsg> =>
  button({ class: 'small', type: 'button', onClick }, [name]);

function rule({ rule: { mode, name, delay }, names }: Steering): Html<ControlMsg> {
  const choose = (change: Partial<Rule>): ControlMsg => ({ type: 'ChoseRule', change });
  const targets = [...new Set([HTTP, null, name, ...[...names].sort()])];
  return div({ class: 'setting' }, [
    div(
      { class: 'segments', role: 'group', 'aria-label': 'New effects' },
      MODES.map((one) =>
        button(
          {
            type: 'button',
            'aria-pressed': one === mode,
            'data-mode': one,
            onClick: choose({ mode: one }),
          },
          [one],
        ),
      ),
    ),
    select(
      {
        'aria-label': 'Which effects',
        value: name ?? '',
        onChange: (value) => choose({ name: value || null }),
      },
      targets.map((target) =>
        option({ key: target ?? '', value: target ?? '' }, [nameTarget(target)]),
      ),
    ),
    mode !== 'Run' &&
      select(
        {
          'aria-label': 'Length of a delay',
          value: String(delay),
          onChange: (ms) => choose({ delay: Number(ms) }),
        },
        DELAYS.map((ms) =>
          option({ value: String(ms) }, [`${mode === 'Hold' ? 'delay' : 'by'} ${duration(ms)}`]),
        ),
      ),
  ]);
}

const clock = (steering: Steering): Html<ControlMsg> =>
  div({ class: 'setting', role: 'group', 'aria-label': 'Skip time' }, [
    span({ class: 'setting-name' }, ['Skip']),
    ...SKIPS.map((ms) => small(duration(ms), { type: 'Skipped', ms })),
    steering.clock.ahead > 0 && small('Real time', { type: 'ReturnedToRealTime' }),
  ]);

function waitingList(steering: Steering, history: History, draft: Draft | null): Html<ControlMsg> {
  const now = steering.clock.now();
  const all = [...steering.waiting].filter(
    ({ timer, due }) => !timer || (due !== null && due > now),
  );
  return div({ id: CONTROL_IDS.waiting, class: 'group', tabindex: -1 }, [
    h3({}, ['Under way']),
    all.length === 0 &&
      p({ class: 'hint' }, [
        'Nothing. Choose Hold, then use the app: its requests wait here until you release, fail or answer them.',
      ]),
    ul(
      { 'aria-label': 'Under way' },
      all
        .slice(0, MOST_ROWS)
        .map((waiting) =>
          li({ key: waiting.id, class: 'waiting', 'data-state': waiting.state }, [
            div({ class: 'what' }, [
              p({ class: 'effect', title: nameEffect(waiting.effect) }, [nameWaiting(waiting)]),
              p({ class: 'story' }, [
                span({ class: 'state' }, [
                  waiting.due === null ? waiting.state : `in ${duration(waiting.due - now)}`,
                ]),
                `, from ${nameMessage(history, waiting.effect.cause)}`,
              ]),
            ]),
            draft?.waiting === waiting
              ? answerForm(draft)
              : div({ class: 'actions' }, actionsFor(waiting)),
          ]),
        ),
    ),
    all.length > MOST_ROWS && p({ class: 'hint' }, [`And ${count(all.length - MOST_ROWS)} more.`]),
  ]);
}

function nameWaiting({ timer, effect }: Waiting): string {
  if (!timer) return nameEffect(effect);
  return effect.name === 'Time.every' ? 'Time.every, counting down' : effect.name;
}

function actionsFor(waiting: Waiting): Child<ControlMsg>[] {
  const { state, timer, effect } = waiting;
  if (timer) return [small('Skip to it', { type: 'SkippedTo', waiting })];
  return [
    state !== 'running' && small('Release', { type: 'Released', waiting }),
    state === 'held' && small('Delay', { type: 'Delayed', waiting }),
    effect.kind === 'Task' && small('Fail', { type: 'Failed', waiting }),
    effect.kind === 'Task' && small('Answer', { type: 'BeganAnswer', waiting }),
  ];
}

function answerForm({ waiting, fails, status, text, problem }: Draft): Html<ControlMsg> {
  const edit = (change: Partial<Draft>): ControlMsg => ({ type: 'EditedAnswer', change });
  const isRequest = waiting.effect.name === HTTP;
  return form({ class: 'answer', onSubmit: { type: 'SentAnswer' } }, [
    label({ class: 'body' }, [
      isRequest ? 'Body' : `${fails ? 'Error' : 'Value'}, as JSON`,
      textarea({
        id: CONTROL_IDS.answer,
        rows: 3,
        spellcheck: false,
        value: text,
        onInput: (typed) => edit({ text: typed }),
      }),
    ]),
    problem && p({ class: 'problem', role: 'alert' }, [problem]),
    isRequest &&
      label({ class: 'status' }, [
        'Status',
        input({ inputmode: 'numeric', value: status, onInput: (typed) => edit({ status: typed }) }),
      ]),
    div({ class: 'actions' }, [
      small('Cancel', { type: 'DroppedAnswer' }),
      button({ class: 'small primary', type: 'submit' }, ['Send']),
    ]),
  ]);
}

function actList({ acts }: History): Html<Msg> {
  const shown = acts
    .filter(({ type }) => type !== 'Ended')
    .slice(-MOST_ROWS)
    .reverse();
  return div({ class: 'group' }, [
    h3({}, ['What was done']),
    shown.length === 0 && p({ class: 'hint' }, ['Nothing.']),
    ul(
      { 'aria-label': 'What was done' },
      shown.map((act) =>
        li({ class: 'act', title: describeAct(act) }, [
          span({ class: 'label' }, [describeAct(act)]),
          span({ class: 'number' }, [`after #${act.after}`]),
        ]),
      ),
    ),
  ]);
}
