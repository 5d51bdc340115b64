import { throttleTime } from 'rxjs';
import * as Cmds from '../../core/cmd.ts';
import type { Cmd, Sub } from '../../core/nodes.ts';
import * as Subs from '../../core/sub.ts';
import { ignore } from '../../core/task.ts';
import { focus } from '../../effects/dom.ts';
import { every } from '../../effects/time.ts';
import { updateControl } from './control.ts';
import { MessageRows } from './message-rows.ts';
import {
  historyOf,
  IDS,
  type Model,
  type Msg,
  SIZES,
  type Subject,
  type Viewing,
} from './model.ts';
import { cancelReveal, reveal, showInPage } from './page.ts';
import { followDrag, makeRoom } from './room.ts';
import {
  cancelImport,
  copyTest,
  downloadTest,
  exportRecording,
  importRecording,
} from './sharing.ts';
import { describeSteering } from './view/control.ts';

type Next = readonly [Model, Cmd<Msg>];

/** Often enough to look live, and seldom enough to be read. */
const REFRESH = 80;

const PRESENT: Viewing = { type: 'Present' };

export function init(subject: Subject): Next {
  const { history, remark, layout } = subject;
  const model: Model = {
    subject,
    ...layout,
    isDragging: false,
    viewing: PRESENT,
    moment: history.moment(history.last),
    draft: null,
    notice: remark ? { tone: 'warning', text: remark } : null,
    filter: '',
    folds: true,
    rows: new MessageRows(history, '', true),
    columns: new MessageRows(history, '', true),
    scrollTop: 0,
    follows: true,
    onlyChanges: false,
    expanded: new Set(['model']),
    activePath: 'model',
  };
  return [model, layout.open ? reveal(IDS.chosenMessage) : Cmds.none];
}

export function update(msg: Msg, model: Model): Next {
  switch (msg.type) {
    case 'Opened': {
      const pane = describeSteering(model.subject.steering).length > 0 ? 'Control' : model.pane;
      return andFocus(resume({ ...model, open: true, pane }), IDS.panel);
    }
    case 'Closed': {
      const [next, cmd] = resume({ ...model, open: false, notice: null });
      return andFocus([next, Cmds.batch<Msg>([cmd, cancelImport])], IDS.opener);
    }
    case 'SwitchedDragging':
      return [{ ...model, isDragging: msg.isDragging }, Cmds.none];
    case 'Resized':
      return [{ ...model, size: Math.max(SIZES.least, Math.min(SIZES.most, msg.size)) }, Cmds.none];
    case 'Control': {
      const [draft, cmd] = updateControl(msg.msg, model.draft, model.subject.steering);
      return [{ ...model, draft }, cmd];
    }
    case 'SteeringChanged':
      // The view reads the steering itself, and only a new model is drawn.
      return [{ ...model }, Cmds.none];
    case 'HistoryGrew': {
      // The chosen moment stays, but the lists have grown, and only a new model is drawn.
      if (model.viewing.type !== 'Present') return [{ ...model }, Cmds.none];
      const { history } = model.subject;
      const next = { ...model, moment: history.moment(history.last) };
      return [next, model.follows ? reveal(IDS.chosenMessage) : Cmds.none];
    }
    case 'ChoseMessage':
      if (model.viewing.type === 'Recording') return goTo(model, msg.number);
      if (msg.number >= model.subject.history.last) return resume(model);
      return goTo({ ...model, viewing: { type: 'Past' } }, msg.number);
    case 'Froze':
      return goTo({ ...model, viewing: { type: 'Past' } }, model.subject.history.last);
    case 'Resumed':
      return resume(model);
    case 'ChosePane':
      return [{ ...model, pane: msg.pane }, reveal(IDS.chosenMessage)];
    case 'TypedFilter': {
      const rows = new MessageRows(historyOf(model), msg.filter, model.folds);
      return [{ ...model, filter: msg.filter, rows }, reveal(IDS.chosenMessage)];
    }
    case 'SwitchedFolding':
      return [relist({ ...model, folds: msg.folds }), reveal(IDS.chosenMessage)];
    case 'Scrolled': {
      const follows = msg.isAtEnd || (model.follows && !msg.isByUser);
      // A message may have just asked for the list's end, which would undo the user's scrolling.
      const hasLeft = model.follows && !follows;
      return [
        { ...model, scrollTop: msg.top, follows },
        hasLeft ? cancelReveal(IDS.chosenMessage) : Cmds.none,
      ];
    }
    case 'SwitchedOnlyChanges':
      return [{ ...model, onlyChanges: msg.onlyChanges }, Cmds.none];
    case 'ToggledNode': {
      const expanded = new Set(model.expanded);
      if (!expanded.delete(msg.path)) expanded.add(msg.path);
      return [{ ...model, expanded, activePath: msg.path }, Cmds.none];
    }
    case 'MovedToNode':
      return [{ ...model, activePath: msg.path }, reveal(IDS.activeNode)];
    case 'ClickedExport':
      return [model, exportRecording(model)];
    case 'ClickedCopyTest':
      return [model, copyTest(model)];
    case 'ClipboardRefused':
      return [model, downloadTest(msg.code, msg.losses)];
    case 'ChoseFile':
      return [
        { ...model, notice: { tone: 'good', text: `Reading ${msg.file.name}…` } },
        importRecording(model.subject, msg.file),
      ];
    case 'Imported': {
      if (!msg.result.ok) {
        return [{ ...model, notice: { tone: 'danger', text: msg.result.error } }, Cmds.none];
      }
      const { notice, ...imported } = msg.result.value;
      const viewing: Viewing = { type: 'Recording', ...imported };
      return goTo(relist({ ...model, viewing, notice }), imported.history.last);
    }
    case 'Noticed':
      return [{ ...model, notice: msg.notice }, Cmds.none];
    case 'DismissedNotice':
      return andFocus([{ ...model, notice: null }, Cmds.none], model.open ? IDS.panel : IDS.opener);
  }
}

/** Closed, the panel does not follow the history, and so costs the program nothing. */
export function subscriptions({ open, pane, size, isDragging, subject }: Model): Sub<Msg> {
  const redraw = (): Msg => ({ type: 'SteeringChanged' });
  const steering = Subs.fromObservable('steering', () => subject.steering.changes$, redraw);
  if (!open) return steering;

  return Subs.batch<Msg>([
    steering,
    makeRoom(size),
    isDragging ? followDrag : Subs.none,
    // The timers that it lists count down.
    pane === 'Control' ? every(1000, redraw) : Subs.none,
    Subs.fromObservable(
      'history',
      ({ scheduler }) =>
        subject.changes$.pipe(throttleTime(REFRESH, scheduler, { leading: true, trailing: true })),
      () => ({ type: 'HistoryGrew' }),
    ),
  ]);
}

function goTo(model: Model, number: number): Next {
  const moment = historyOf(model).moment(number);
  return [
    { ...model, moment },
    Cmds.batch<Msg>([showInPage(model.subject, moment), reveal(IDS.chosenMessage)]),
  ];
}

function resume(model: Model): Next {
  const { subject, viewing } = model;
  const moment = subject.history.moment(subject.history.last);
  const next: Model = { ...model, viewing: PRESENT, moment, follows: true };
  return [
    viewing.type === 'Recording' ? relist({ ...next, notice: null }) : next,
    Cmds.batch<Msg>([showInPage(subject, null), reveal(IDS.chosenMessage)]),
  ];
}

const relist = (model: Model): Model => ({
  ...model,
  rows: new MessageRows(historyOf(model), model.filter, model.folds),
  columns: new MessageRows(historyOf(model), '', model.folds),
});

const andFocus = ([model, cmd]: Next, id: string): Next => [
  model,
  Cmds.batch<Msg>([cmd, ignore(focus(id))]),
];
