import { button, div, h2, input, label, p, span, strong } from '../../../html/elements.ts';
import type { Html } from '../../../html/nodes.ts';
import { count, plural } from '../../values/preview.ts';
import { historyOf, type Model, type Msg } from '../model.ts';
import { caption, ICONS, icon, iconButton } from './controls.ts';

export const toolbar = (model: Model): Html<Msg> =>
  div({ class: 'toolbar' }, [
    span({ class: 'mark' }, [icon(ICONS.mark)]),
    h2({ class: 'unseen' }, ['Debugger']),
    whereWeAre(model),
    controlToggle(model.pane === 'Control'),
    action('Copy as test', ICONS.test, { type: 'ClickedCopyTest' }),
    action('Export', ICONS.export, { type: 'ClickedExport' }),
    label({ class: 'button', title: 'Import' }, [
      ...caption('Import', ICONS.import),
      input({
        class: 'unseen',
        type: 'file',
        accept: '.json,application/json',
        onFiles: ([file]) => ({ type: 'ChoseFile', file }),
      }),
    ]),
    iconButton('Close debugger', ICONS.close, { type: 'Closed' }),
  ]);

/** Where one pane shows at a time, the pane switch does this instead. */
const controlToggle = (isShown: boolean): Html<Msg> =>
  button(
    {
      class: 'button control-toggle',
      type: 'button',
      title: 'Hold, fail and answer effects, and skip time',
      'aria-pressed': isShown,
      onClick: { type: 'ChosePane', pane: isShown ? 'Messages' : 'Control' },
    },
    [icon(ICONS.control), 'Control'],
  );

const action = (name: string, d: string, onClick: Msg): Html<Msg> =>
  button({ class: 'button', type: 'button', title: name, onClick }, caption(name, d));

function whereWeAre(model: Model): Html<never> {
  const [state, detail] = describeViewing(model);
  return p({ class: 'where', title: detail }, [strong({}, [state]), ' ', span({}, [detail])]);
}

function describeViewing({ viewing, subject }: Model): readonly [string, string] {
  switch (viewing.type) {
    case 'Present':
      return ['Live', plural(subject.history.last, 'message')];
    case 'Past':
      return ['Past', 'Clicks in the app are ignored'];
    case 'Recording':
      return ['Recording', viewing.name];
  }
}

export function scrubber(model: Model): Html<Msg> {
  const { first, last } = historyOf(model);
  const isPresent = model.viewing.type === 'Present';
  const number = Math.max(first, model.moment.number);
  const choose = (chosen: number): Msg => ({ type: 'ChoseMessage', number: chosen });
  return div({ class: 'scrubber' }, [
    button(
      {
        class: 'button transport',
        type: 'button',
        onClick: { type: isPresent ? 'Froze' : 'Resumed' },
      },
      isPresent ? [icon(ICONS.freeze), 'Freeze'] : [icon(ICONS.resume), 'Resume'],
    ),
    iconButton('Step back', ICONS.back, number > first ? choose(number - 1) : null),
    iconButton('Step forward', ICONS.forward, number < last ? choose(number + 1) : null),
    input({
      type: 'range',
      min: first,
      max: last,
      value: number,
      style: { '--done': last === first ? 1 : (number - first) / (last - first) },
      'aria-label': 'Time travel',
      'aria-valuetext': isPresent ? 'Live' : `Message ${number}, ${model.moment.entry.label}`,
      onInput: (text) => choose(Number(text)),
    }),
    span({ class: 'position' }, [`${count(number)} / ${count(last)}`]),
  ]);
}
