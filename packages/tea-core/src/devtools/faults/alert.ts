// The card that shows a throw on the page. It needs no running program, since `init` may throw too.
import { none } from '../../core/cmd.ts';
import type { Step } from '../../core/program.ts';
import { attempt, fromPromise, ignore } from '../../core/task.ts';
import { immediate } from '../../effects/immediate.ts';
import { button, code, div, h2, p } from '../../html/elements.ts';
import { mount } from '../../html/mount.ts';
import type { Html } from '../../html/nodes.ts';
import type { App } from '../../runtime/run.ts';
import { addHost } from '../panel/host.ts';
import { ALERT } from '../panel/styles/alert.ts';
import { CONTROLS } from '../panel/styles/controls.ts';
import { ICONS, icon } from '../panel/view/controls.ts';
import { reasonOf } from '../record/trial.ts';
import { plural } from '../values/preview.ts';
import type { Fault } from './fault.ts';
import { findSourceLine, type SourceLine } from './source-line.ts';

interface Model {
  /** The first throw, since those that follow are often its consequences. */
  readonly fault: Fault;
  readonly source: SourceLine | null;
  readonly more: number;
}

type Msg =
  | { readonly type: 'FoundSource'; readonly source: SourceLine | null }
  | { readonly type: 'ThrewAgain' }
  | { readonly type: 'Dismissed' };

function init(fault: Fault): Step<Model, Msg> {
  const { place } = fault;
  const model = { fault, source: null, more: 0 };
  if (!place) return [model, none];
  const search = fromPromise('source', (signal) => findSourceLine(place, signal), reasonOf);
  return [
    model,
    attempt(search, (result) => (result.ok ? { type: 'FoundSource', source: result.value } : null)),
  ];
}

const view = ({ fault, source, more }: Model): Html<Msg> =>
  div({ class: 'fault', role: 'alert' }, [
    h2({}, [fault.title]),
    button(
      {
        class: 'button square',
        type: 'button',
        'aria-label': 'Dismiss',
        onClick: { type: 'Dismissed' },
      },
      [icon(ICONS.close)],
    ),
    p({ class: 'reason' }, [fault.reason]),
    source && detail(source.name, source.code),
    fault.msg !== null && detail('Message', fault.msg),
    fault.advice && p({}, [fault.advice]),
    p({ class: 'aside' }, [
      more > 0 ? `${plural(more, 'more error')} followed. ` : '',
      'The console has the stack.',
    ]),
  ]);

const detail = (name: string, text: string): Html<never> =>
  p({ class: 'detail' }, [name, code({}, [text])]);

const TAG = 'tea-fault';

let shown: { readonly host: Element; readonly app: App<Model, Msg> } | undefined;

export function showFault(appNode: Node | null, fault: Fault): void {
  if (shown?.host.isConnected) {
    shown.app.dispatch({ type: 'ThrewAgain' });
    return;
  }
  const { host, node } = addHost(TAG, appNode, [CONTROLS, ALERT]);
  const app = mount({ init, update, view }, { node, flags: fault });
  shown = { host, app };
}

function update(msg: Msg, model: Model): Step<Model, Msg> {
  switch (msg.type) {
    case 'FoundSource':
      return [{ ...model, source: msg.source }, none];
    case 'ThrewAgain':
      return [{ ...model, more: model.more + 1 }, none];
    case 'Dismissed':
      return [model, ignore(immediate('hide', hideFault))];
  }
}

export function hideFault(): void {
  shown?.app.stop();
  shown = undefined;
  // By its tag, since a card may also be left from before this module was itself replaced.
  document.querySelector(TAG)?.remove();
}
