// The moves that a person can make in a view.
import {
  type Kind as ElementKind,
  type ElementQuery,
  findAll,
  isAriaDisabled,
  isDisabled,
} from '../testing/queries.ts';
import { CLICKABLE, FILE_FIELD, formOf, isSubmitButton, SELECT, TYPABLE } from '../testing/user.ts';
import {
  ancestry,
  isAriaHidden,
  roleOf,
  textOf,
  type ViewElement,
  type ViewTree,
} from '../testing/view-tree.ts';
import {
  type Action,
  type App,
  call,
  Expression,
  type Kind,
  literal,
  type Move,
  oneOf,
  type Settings,
  typeOf,
} from './moves.ts';
import { isInvalid, textsFor } from './texts.ts';

/** An `onKeyDown` handler is asked which of these it wants. */
const KEYS = [
  'Enter',
  'Escape',
  'ArrowDown',
  'ArrowUp',
  'ArrowLeft',
  'ArrowRight',
  'Space',
  'Tab',
  'Backspace',
  'Delete',
  'Home',
  'End',
  'Ctrl+Enter',
];

/** The handlers that are a plain message, and that no click or key leads to. */
const TRIGGERS = [
  'onDoubleClick',
  'onFocus',
  'onBlur',
  'onMouseEnter',
  'onMouseLeave',
  'onLoad',
  'onError',
];

const ANY_FILE = { 'empty.txt': '' };

export function movesInView(app: App, tree: ViewTree, settings: Settings): Move[] {
  const moves = tree.elements
    .filter((element) => isInteractive(element) && canBeReached(element))
    .flatMap((element) => movesOn(element, app, tree, settings));
  const dismissal = oneOf(
    { kind: 'key', family: 'dismiss', target: '' },
    tree.modal?.attributes.onClose ? ['Escape'] : [],
    (key) => call(app, 'press', key),
  );
  return [...moves, ...dismissal];
}

const isInteractive = (element: ViewElement): boolean =>
  /^(a|button|input|select|summary|textarea)$/.test(element.tag) ||
  Object.keys(element.attributes).some((name) => name.startsWith('on')) ||
  (element.attributes.role !== undefined && CLICKABLE.includes(element));

const canBeReached = (element: ViewElement): boolean =>
  !isDisabled(element) && !ancestry(element).some((at) => isAriaHidden(at) || isShutAway(at));

function isShutAway({ tag, attributes, parent }: ViewElement): boolean {
  if (tag === 'dialog' && !attributes.open) return true;
  if (attributes.type === 'hidden' || Object(attributes.style).display === 'none') return true;
  // A `details` whose view does not say `open` is opened by the browser, unseen by the program.
  return parent?.tag === 'details' && parent.attributes.open === false && tag !== 'summary';
}

function movesOn(element: ViewElement, app: App, tree: ViewTree, settings: Settings): Move[] {
  const { attributes } = element;
  const name = tree.nameOf(element);
  const control = name || textOf(element).slice(0, 40) || roleOf(element) || element.tag;
  const place = ancestry(element)
    .map(({ tag }) => tag)
    .join('<');
  const moves: Move[] = [];

  const query = (kind?: ElementKind): ElementQuery => queryFor(element, tree, kind);
  function offer<A>(
    kind: Kind,
    what: string,
    values: readonly A[],
    prepare: (value: A) => Action,
  ): void {
    moves.push(
      ...oneOf({ kind, family: `${what} ${place}`, target: control, control }, values, prepare),
    );
  }

  if (FILE_FIELD.includes(element)) {
    offer('edit', 'upload', Object.entries(settings.files ?? ANY_FILE), ([fileName, text]) =>
      call(app, 'upload', query(FILE_FIELD), file(fileName, text)),
    );
  } else if (TYPABLE.includes(element)) {
    if (!attributes.readonly) {
      offer('edit', 'type', textsFor(element, name, settings.texts ?? []), (text) =>
        call(app, 'type', query(TYPABLE), text),
      );
    }
  } else if (SELECT.includes(element)) {
    offer('edit', 'select', optionsOf(element), (option) =>
      call(app, 'select', query(SELECT), option),
    );
  } else if (CLICKABLE.includes(element) && !isAriaDisabled(element)) {
    if (!isSubmitButton(element) || canSend(element, tree)) {
      offer('click', `click ${typeOf(attributes.onClick)}`, [null], () =>
        call(app, 'click', query(CLICKABLE)),
      );
    }
  }

  for (const key of keysOf(element, tree)) {
    offer('key', `press ${key}`, [key], () => call(app, 'press', key, query()));
  }
  for (const handler of TRIGGERS.filter((handler) => attributes[handler])) {
    offer('pointer', handler, [handler], () => call(app, 'trigger', query(), handler));
  }
  return moves;
}

const file = (name: string, text: string): Expression =>
  new Expression(new File([text], name), () => `new File([${literal(text)}], ${literal(name)})`);

const optionsOf = ({ children }: ViewElement): string[] =>
  children.flatMap((child) => {
    if (typeof child === 'string' || child.attributes.disabled) return [];
    return child.tag === 'option' ? [textOf(child)] : optionsOf(child);
  });

/** Whether the browser's own checks would let an element's form be sent. */
function canSend(element: ViewElement, tree: ViewTree): boolean {
  const form = formOf(element);
  if (!form || form.attributes.novalidate || element.attributes.formnovalidate) return true;
  return !tree.elements.some((field) => isInvalid(field) && formOf(field) === form);
}

function keysOf(element: ViewElement, tree: ViewTree): string[] {
  const { onKeyDown } = element.attributes;
  const keys = typeof onKeyDown === 'function' ? KEYS.filter((key) => wants(onKeyDown, key)) : [];
  const entersForm =
    element.tag === 'input' &&
    TYPABLE.includes(element) &&
    !FILE_FIELD.includes(element) &&
    formOf(element);
  return entersForm && !keys.includes('Enter') && canSend(element, tree)
    ? ['Enter', ...keys]
    : keys;
}

function wants(handler: CallableFunction, key: string): boolean {
  try {
    return handler(key) !== null;
  } catch {
    // Pressing the key will throw again, and then it is part of a story.
    return true;
  }
}

/** The plainest query that picks this element alone. */
function queryFor(element: ViewElement, tree: ViewTree, kind?: ElementKind): ElementQuery {
  const name = tree.nameOf(element);
  const role = roleOf(element);
  const text = name ? '' : textOf(element);
  const fields = name ? { name } : text && text.length < 60 ? { text } : role ? { role } : { text };

  const alike = findAll(tree, fields, kind);
  if (alike.length === 1) return name || fields;
  if (role && findAll(tree, { role, ...fields }, kind).length === 1) return { role, ...fields };
  return { ...fields, nth: alike.indexOf(element) };
}
