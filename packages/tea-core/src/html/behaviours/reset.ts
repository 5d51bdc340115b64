import { type DrawnElement, recordOf, type Stage } from '../patcher/drawn.ts';

type Prepare = (drawn: DrawnElement) => void;

const preparations = /* @__PURE__ */ new WeakMap<DrawnElement, Prepare>();

/** Calls `prepare` whenever the form of a marked field is about to be reset. */
export function beforeReset(drawn: DrawnElement, prepare: Prepare): void {
  const { stage } = drawn;
  preparations.set(drawn, prepare);
  if (stage.followers.has(follow)) return;
  stage.followers.add(follow);
  stage.listen('reset');
  // The form may be outside the view.
  document.addEventListener('reset', (event) => follow(event, false, stage), {
    signal: stage.signal,
  });
}

function follow({ type, target }: Event, _heard: boolean, stage: Stage): void {
  if (type !== 'reset') return;
  // A field named "elements" would hide the form's own list.
  for (const element of stage.root.querySelectorAll<HTMLInputElement>('input, textarea, select')) {
    const drawn = element.form === target ? recordOf(element, stage) : undefined;
    if (drawn) preparations.get(drawn)?.(drawn);
  }
}
