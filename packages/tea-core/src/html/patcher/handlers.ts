import { keyName } from '../../core/keys.ts';

/** Each reader is given only the kind of target and event that its handler is for. */
type Target = HTMLInputElement & HTMLDetailsElement & Pick<HTMLSelectElement, 'selectedOptions'>;

/** Reads a handler's argument from an event. `undefined` means that there is nothing to report. */
type Read = (target: Target, event: KeyboardEvent) => unknown;

/** Each handler's type of event, and for those that are functions, how to get their argument. */
export const HANDLERS: Readonly<Record<string, readonly [type: string, read?: Read]>> = {
  onClick: ['click'],
  onDoubleClick: ['dblclick'],
  onSubmit: ['submit'],
  onFocus: ['focus'],
  onBlur: ['blur'],
  onMouseEnter: ['mouseenter'],
  onMouseLeave: ['mouseleave'],
  onLoad: ['load'],
  onError: ['error'],
  onInput: ['input', (target) => target.value ?? target.textContent],
  onChange: ['change', (target) => target.value],
  onCheck: ['change', (target) => target.checked],
  onChoose: ['change', (target) => [...target.selectedOptions].map((option) => option.value)],
  onFiles: ['change', takeFiles],
  onKeyDown: ['keydown', (_, event) => (event.isComposing ? undefined : keyName(event))],
  onToggle: ['toggle', (target) => target.open],
  onScroll: [
    'scroll',
    (target) => ({
      top: target.scrollTop,
      left: target.scrollLeft,
      width: target.clientWidth,
      height: target.clientHeight,
    }),
  ],
};

function takeFiles(target: Target): File[] | undefined {
  const files = [...(target.files ?? [])];
  target.value = '';
  return files.length > 0 ? files : undefined;
}
