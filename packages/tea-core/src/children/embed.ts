// Child programs inside a parent. Each function has one signature for callers, with the types, and
// another for its body, in which the models are unknown.
import type { Cmd } from '../core/nodes.ts';
import { listShape, pageShape, singleShape } from './shapes.ts';
import { type AnyChild, type Change, createSlot, type Parent, type SlotOptions } from './slot.ts';
import type {
  Checked,
  Id,
  List,
  ModelOf,
  NewsOf,
  One,
  OptionalWithoutProps,
  Pages,
  PropsOf,
  PropsOfAll,
  PropsOption,
  SomeChild,
  SomePages,
} from './types.ts';

export { parent } from './parent.ts';
export type { Page } from './types.ts';

interface NewsOption<News, Msg> {
  /** Turns the child's news into a message of the parent's. Without it, the news is the message. */
  readonly toMsg?: (news: News) => Msg | null;
}

interface IdOption<Model> {
  /** What tells one child from another. It must stay the same for as long as the child lives. */
  readonly id: (child: Model) => Id;
}

type Options = SlotOptions & IdOption<never>;
type ChildStep = readonly [unknown, Cmd<unknown>];

/**
 * Declares a child whose model is in a field of its parent's. The field may be `null` while there is
 * no child.
 *
 * @example const editor = Embed.one('editor', Editor, { props: ({ tags }: Model) => ({ tags }) });
 */
export function one<
  Field extends string,
  C extends SomeChild,
  Model = unknown,
  const Msg = NewsOf<C>,
>(
  field: Field,
  child: Checked<C>,
  ...options: OptionalWithoutProps<
    PropsOf<C>,
    PropsOption<PropsOf<C>, Model, ModelOf<C>> &
      NewsOption<NewsOf<C>, Msg> &
      Partial<IdOption<ModelOf<C>>>
  >
): One<Field, C, Model, NoInfer<NonNullable<Msg>>>;
export function one(field: string, child: AnyChild, options: Partial<Options> = {}): unknown {
  const slot = createSlot(field, singleShape(child, options.id), options);
  return {
    slot,
    view: (model: Parent) => slot.views(model, model[field])[0] ?? null,
    step: (model: Parent, change: Change) => slot.step(model, slot.all(model[field])[0], change),
    start: (model: Parent, step: ChildStep) =>
      slot.start(model, options.id?.(step[0] as never), step),
  };
}

/**
 * Declares a list of children, whose models are in an array in a field of their parent's.
 *
 * @example const todos = Embed.list('todos', Todo, { id: (todo) => todo.id });
 */
export function list<
  Field extends string,
  C extends SomeChild,
  Model = unknown,
  const Msg = NewsOf<C>,
>(
  field: Field,
  child: Checked<C>,
  options: IdOption<ModelOf<C>> &
    PropsOption<PropsOf<C>, Model, ModelOf<C>> &
    NewsOption<NewsOf<C>, Msg>,
): List<Field, C, Model, NoInfer<NonNullable<Msg>>>;
export function list(field: string, child: AnyChild, options: Options): unknown {
  const slot = createSlot(field, listShape(child, options.id), options);
  return {
    slot,
    view: (model: Parent, shown = model[field]) => slot.views(model, shown),
    step: (model: Parent, id: Id, change: Change) =>
      slot.step(model, slot.find(model[field], id), change),
    start: (model: Parent, step: ChildStep) =>
      slot.start(model, options.id(step[0] as never), step),
  };
}

/**
 * Declares pages, of which one at a time is open. The field holds `{ type, model }`: see `Page`.
 *
 * @example const page = Embed.pages('page', { Home, Profile });
 */
export function pages<
  Field extends string,
  All extends SomePages,
  Model = unknown,
  const Msg = NewsOf<All[keyof All]>,
>(
  field: Field,
  all: All & { readonly [Type in keyof All]: Checked<All[Type]> },
  ...options: OptionalWithoutProps<
    PropsOfAll<All>,
    PropsOption<PropsOfAll<All>, Model, unknown> & NewsOption<NewsOf<All[keyof All]>, Msg>
  >
): Pages<Field, All, Model, NoInfer<NonNullable<Msg>>>;
export function pages(
  field: string,
  all: Readonly<Record<string, AnyChild>>,
  options?: SlotOptions,
): unknown {
  const slot = createSlot(field, pageShape(all), options);
  return {
    slot,
    view: (model: Parent) => slot.views(model, model[field])[0],
    step: (model: Parent, type: string, change: Change) =>
      slot.step(model, slot.find(model[field], type), change),
    start: slot.start,
  };
}
