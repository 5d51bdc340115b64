import { aside, button, div, p } from '../../../html/elements.ts';
import type { Html } from '../../../html/nodes.ts';
import { IDS, type Model, type Msg, type Notice, type Pane } from '../model.ts';
import { ICONS, icon, iconButton } from './controls.ts';
import { inspector } from './inspector.ts';
import { messageList } from './message-list.ts';
import { timeline } from './timeline.ts';
import { scrubber, toolbar } from './toolbar.ts';

export const view = (model: Model): Html<Msg> => (model.open ? dock(upToDate(model)) : opener());

/**
 * The lists are drawn from the history itself, which may have grown since the panel last heard.
 * The chosen message has to be as new as they are, or a key would move from the wrong row.
 */
function upToDate(model: Model): Model {
  const { history } = model.subject;
  const isBehind = model.viewing.type === 'Present' && model.moment.number < history.last;
  return isBehind ? { ...model, moment: history.moment(history.last) } : model;
}

const opener = (): Html<Msg> =>
  button(
    {
      id: IDS.opener,
      class: 'opener',
      type: 'button',
      title: 'Debugger',
      'aria-label': 'Debugger',
      onClick: { type: 'Opened' },
    },
    [icon(ICONS.mark)],
  );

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
      toolbar(model),
      scrubber(model),
      div({ role: 'status' }, [model.notice && notice(model.notice)]),
      paneSwitch(model.pane),
      div({ class: 'panes', 'data-pane': model.pane }, [
        messageList(model),
        inspector(model),
        timeline(model),
      ]),
    ],
  );

const notice = ({ tone, text }: Notice): Html<Msg> =>
  div({ class: `notice ${tone}` }, [
    p({}, [text]),
    iconButton('Dismiss', ICONS.close, { type: 'DismissedNotice' }),
  ]);

const PANES: readonly Pane[] = ['Messages', 'Model', 'Effects'];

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
