import { aside, button, div, p, span } from '../../../html/elements.ts';
import type { Child, Html } from '../../../html/nodes.ts';
import { IDS, type Model, type Msg, type Notice, type Pane, SIZES } from '../model.ts';
import { control, describeSteering } from './control.ts';
import { ICONS, icon, iconButton } from './controls.ts';
import { inspector } from './inspector.ts';
import { messageList } from './message-list.ts';
import { timeline } from './timeline.ts';
import { scrubber, toolbar } from './toolbar.ts';

export const view = (model: Model): Html<Msg> =>
  model.open ? dock(upToDate(model)) : corner(model);

/**
 * The lists are drawn from the history itself, which may have grown since the panel last heard.
 * The chosen message has to be as new as they are, or a key would move from the wrong row.
 */
function upToDate(model: Model): Model {
  const { history } = model.subject;
  const isBehind = model.viewing.type === 'Present' && model.moment.number < history.last;
  return isBehind ? { ...model, moment: history.moment(history.last) } : model;
}

/** Closed, the debugger is one button. It also says whatever the user must not miss. */
function corner(model: Model): Html<Msg> {
  const facts = describeSteering(model.subject.steering).join(' · ');
  return div({ class: 'corner' }, [
    model.notice && div({ role: 'status' }, [notice(model.notice)]),
    button(
      {
        id: IDS.opener,
        class: facts ? 'opener in-force' : 'opener',
        type: 'button',
        title: 'Debugger',
        'aria-label': facts ? `Debugger: ${facts}` : 'Debugger',
        onClick: { type: 'Opened' },
      },
      [facts !== '' && span({}, [facts]), icon(ICONS.mark)],
    ),
  ]);
}

const dock = (model: Model): Html<Msg> =>
  aside(
    {
      id: IDS.panel,
      class: 'dock',
      tabindex: -1,
      'aria-label': 'Debugger',
      'data-viewing': model.viewing.type,
      onKeyDown: (key) => (key === 'Escape' ? { type: 'Closed' } : null),
    },
    [
      div({ class: 'frame' }),
      edge(model.size ?? SIZES.usual),
      toolbar(model),
      scrubber(model),
      div({ role: 'status' }, [model.notice && notice(model.notice)]),
      paneSwitch(model.pane),
      div({ class: 'panes', 'data-pane': model.pane }, [
        messageList(model),
        ...(model.pane === 'Control' ? [control(model)] : [inspector(model), timeline(model)]),
      ]),
      // At the foot, it moves no button from under the pointer when it appears.
      div({ 'aria-live': 'polite' }, [steered(describeSteering(model.subject.steering))]),
    ],
  );

const steered = (facts: readonly string[]): Child<never> =>
  facts.length > 0 && p({ class: 'steered' }, [facts.join(' · ')]);

const EDGE_KEYS: Readonly<Record<string, number>> = {
  ArrowLeft: 5,
  ArrowUp: 5,
  ArrowRight: -5,
  ArrowDown: -5,
};

const edge = (size: number): Html<Msg> =>
  div({
    class: 'edge',
    role: 'separator',
    tabindex: 0,
    'aria-label': 'Size of the debugger',
    'aria-valuenow': size,
    'aria-valuemin': SIZES.least,
    'aria-valuemax': SIZES.most,
    onKeyDown(key) {
      const step = EDGE_KEYS[key];
      return step ? { type: 'Resized', size: size + step } : null;
    },
    on: {
      pointerdown(event) {
        // The drag would otherwise select the page's text.
        event.preventDefault();
        return { type: 'SwitchedDragging', isDragging: true };
      },
    },
  });

const notice = ({ tone, text }: Notice): Html<Msg> =>
  div({ class: `notice ${tone}` }, [
    p({}, [text]),
    iconButton('Dismiss', ICONS.close, { type: 'DismissedNotice' }),
  ]);

const PANES: readonly Pane[] = ['Messages', 'Model', 'Effects', 'Control'];

const paneSwitch = (shown: Pane): Html<Msg> =>
  div(
    { class: 'pane-switch', role: 'group', 'aria-label': 'Pane' },
    PANES.map((pane) =>
      button(
        { type: 'button', 'aria-pressed': pane === shown, onClick: { type: 'ChosePane', pane } },
        [pane],
      ),
    ),
  );
