// Keeps a `select` in step with the model, which names options by `value` or marks them `selected`.
import { chosenValues } from '../attributes.ts';
import {
  type Behaviour,
  type Drawn,
  type DrawnElement,
  mark,
  NO_ATTRIBUTES,
  recordOf,
  type Stage,
} from '../patcher/drawn.ts';
import { beforeReset } from './reset.ts';

/** What each select was last made to show: its options, and then those that were chosen. */
const shown = /* @__PURE__ */ new WeakMap<DrawnElement, readonly unknown[]>();

export const choice: Behaviour = {
  takes: /^value$/,
  show(drawn, before) {
    const { stage, attributes } = drawn;
    if (before === NO_ATTRIBUTES) {
      mark(drawn);
      stage.listen('input');
      stage.listen('change');
      stage.followers.add(follow);
      beforeReset(drawn, setDefaults);
    }
    // A choice that is not yet reported survives a draw that changes nothing here.
    const wanted = wantedOptions(drawn);
    const last = shown.get(drawn);
    const now = wanted && [attributes.multiple, ...selectOf(drawn).options, null, ...wanted];
    if (now?.length === last?.length && (now ?? []).every((part, at) => part === last?.[at]))
      return;
    if (now) shown.set(drawn, now);
    else shown.delete(drawn);
    choose(drawn, wanted ?? []);
  },
};

const selectOf = ({ dom }: DrawnElement): HTMLSelectElement => dom as HTMLSelectElement;

/** The options that the view chooses, or `undefined` if it leaves the choice to the user. */
function wantedOptions(drawn: DrawnElement): readonly Element[] | undefined {
  const values = chosenValues(drawn.attributes.value);
  if (values) return [...selectOf(drawn).options].filter(({ value }) => values.includes(value));
  const marked = optionsIn(drawn).filter(
    ({ attributes }) => (attributes.selected ?? null) !== null,
  );
  if (marked.length === 0) return undefined;
  return marked.filter(({ attributes }) => attributes.selected).map(({ dom }) => dom);
}

function optionsIn(drawn: Drawn): readonly DrawnElement[] {
  if (drawn.kind === 'Text') return [];
  if (drawn.kind === 'Lazy') return optionsIn(drawn.content);
  if (drawn.tag === 'option') return [drawn];
  return typeof drawn.children === 'object' ? drawn.children.flatMap(optionsIn) : [];
}

function choose(drawn: DrawnElement, wanted: readonly Element[]): void {
  const select = selectOf(drawn);
  const options: readonly (Element | undefined)[] = [...select.options];
  if (select.multiple) {
    const chosen = new Set(wanted);
    for (const option of select.options) option.selected = chosen.has(option);
  } else if (chosenValues(drawn.attributes.value)) {
    select.selectedIndex = options.indexOf(wanted[0]);
  } else {
    // As in markup: the last that is marked, or else in a drop-down the first that can be chosen.
    const first =
      select.size > 1
        ? undefined
        : options.find((at) => !at?.matches('[disabled], optgroup[disabled] > *'));
    select.selectedIndex = options.indexOf(wanted.at(-1) ?? first);
  }
}

/** The selects whose `input` event had a handler. Their `change` event is still to come. */
const reported = /* @__PURE__ */ new WeakSet<DrawnElement>();

/** Undoes a choice that `update` rejected. With no handler, `selected` is only the first choice. */
function follow({ type, target }: Event, heard: boolean, stage: Stage): void {
  const drawn = recordOf(target, stage);
  if (drawn?.tag !== 'select') return;
  if (type === 'input' && heard) reported.add(drawn);
  if (type !== 'change') return;
  if (!reported.delete(drawn) && !heard && !chosenValues(drawn.attributes.value)) return;
  stage.drawNow(() => {
    const wanted = wantedOptions(drawn);
    if (wanted) choose(drawn, wanted);
  });
}

/** A reset chooses the default options, so make them those that the model says. */
function setDefaults(drawn: DrawnElement): void {
  const wanted = new Set(wantedOptions(drawn));
  for (const option of selectOf(drawn).options) option.defaultSelected = wanted.has(option);
}
