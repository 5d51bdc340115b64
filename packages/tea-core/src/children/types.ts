import type { Cmd, Sub } from '../core/nodes.ts';
import type { Now, Step, StepOf } from '../core/program.ts';
import type { Html } from '../html/nodes.ts';

export type Id = string | number;

/**
 * A program that can be embedded: as a rule, a module imported with `import * as`. Its parent lends
 * it `Props` to read, and hears its `News`.
 */
export interface Child<Model, Msg, News, Props> {
  readonly update: (
    msg: Msg,
    model: Model,
    context: Props & Now,
  ) => readonly [Model, Cmd<NoInfer<Msg>>, News?];
  readonly view?: (model: Model, props: Props) => Html<NoInfer<Msg>>;
  readonly subscriptions?: (model: Model, props: Props) => Sub<NoInfer<Msg>>;
}

/** What all children have in common, to infer a particular one's types from. */
export interface SomeChild {
  readonly update: (msg: never, model: never, context: never) => readonly unknown[];
}

export type MsgOf<C extends SomeChild> = Parameters<C['update']>[0];
export type ModelOf<C extends SomeChild> = StepOf<C>[0];

/** The type of the third item that `update` may return. */
export type NewsOf<C extends SomeChild> = ThirdOf<StepOf<C>>;
type ThirdOf<S> = S extends readonly [unknown, unknown, ...infer Rest]
  ? NonNullable<Rest[number]>
  : never;

/** All that a child's functions ask for beside its model and the time. */
export type PropsOf<C> = Plain<
  Omit<Asked<C, 'update', 2> & Asked<C, 'view', 1> & Asked<C, 'subscriptions', 1>, 'now'>
>;
type Plain<T> = { readonly [Name in keyof T]: T[Name] };
type Asked<C, Name extends string, At extends number> = C extends {
  readonly [Key in Name]: (...given: infer Given) => unknown;
}
  ? `${At}` extends keyof Given
    ? NonNullable<Given[At]>
    : unknown
  : unknown;

/** A child whose three functions agree with each other. */
export type Checked<C extends SomeChild> = C & Child<ModelOf<C>, MsgOf<C>, unknown, PropsOf<C>>;

/** A step of the child's own, such as its `init` gives. */
export type ChildStep<C extends SomeChild> = readonly [ModelOf<C>, Cmd<MsgOf<C>>];

/** One of the child's functions, for the parent to take a step with. */
export type Change<C extends SomeChild> = (model: ModelOf<C>, props: PropsOf<C>) => ChildStep<C>;

/** The option `props` is required exactly when the child asks for some. */
export type PropsOption<Props, Parent, Own> = keyof Props extends never
  ? { readonly props?: undefined }
  : {
      /** What the child may read of its parent's model. */
      readonly props: (model: Parent, child: Own) => NoInfer<Props>;
    };

export type OptionalWithoutProps<Props, Options> = keyof Props extends never
  ? [options?: Options]
  : [options: Options];

export declare const types: unique symbol;

/** A declaration that a parent with this `Model` has a child, which sends it `News`. */
export interface Embedded<in Model, out News> {
  readonly [types]: (model: Model) => News;
}

type Holding<Field extends string, Value> = { readonly [Name in Field]: Value };

/** What `Embed.one` gives. */
export interface One<Field extends string, C extends SomeChild, Parent, News>
  extends Embedded<Parent & Holding<Field, ModelOf<C> | null>, News> {
  /** The child's view, or `null` while there is no child. */
  view<Model extends Parent & Holding<Field, ModelOf<C> | null>>(
    model: Model,
  ): Html<News> | (Model[Field] & null);
  /** Takes a step in the child's model, with one of the child's functions. */
  step<Model extends Parent & Holding<Field, ModelOf<C> | null>>(
    model: Model,
    change: Change<C>,
  ): Step<Model, never>;
  /** Puts a new child in the model. One that was there is cancelled. */
  start<Model extends object>(
    model: Model,
    step: ChildStep<C>,
  ): Step<Omit<Model, Field> & Holding<Field, ModelOf<C>>, never>;
}

/** What `Embed.list` gives. */
export interface List<Field extends string, C extends SomeChild, Parent, News>
  extends Embedded<Parent & Holding<Field, readonly ModelOf<C>[]>, News> {
  /** The views of all the children, or of those in `shown`. Each has its id as its key. */
  view(
    model: Parent & Holding<Field, readonly ModelOf<C>[]>,
    shown?: readonly ModelOf<C>[],
  ): Html<News>[];
  /** Takes a step in one child's model, with one of the child's functions. */
  step<Model extends Parent & Holding<Field, readonly ModelOf<C>[]>>(
    model: Model,
    id: Id,
    change: Change<C>,
  ): Step<Model, never>;
  /** Adds a child at the end, or puts it in the place of one with the same id, which is cancelled. */
  start<Model extends Holding<Field, readonly ModelOf<C>[]>>(
    model: Model,
    step: ChildStep<C>,
  ): Step<Model, never>;
}

export type SomePages = Readonly<Record<string, SomeChild>>;

/**
 * The model of whichever page is open.
 *
 * @example type Page = Embed.Page<{ Home: typeof Home; Profile: typeof Profile }>;
 */
export type Page<All extends SomePages> = {
  [Type in keyof All]: { readonly type: Type; readonly model: ModelOf<All[Type]> };
}[keyof All];

/** All that any of the pages asks for. */
export type PropsOfAll<All extends SomePages> = {
  [Type in keyof All]: (props: PropsOf<All[Type]>) => void;
}[keyof All] extends (props: infer Props) => void
  ? Plain<Props>
  : never;

/** What `Embed.pages` gives. */
export interface Pages<Field extends string, All extends SomePages, Parent, News>
  extends Embedded<Parent & Holding<Field, Page<All>>, News> {
  /** The view of the page that is open. */
  view(model: Parent & Holding<Field, Page<All>>): Html<News>;
  /** Takes a step in a page's model, with one of the page's functions, if that page is open. */
  step<Model extends Parent & Holding<Field, Page<All>>, Type extends keyof All>(
    model: Model,
    type: Type,
    change: Change<All[Type]>,
  ): Step<Model, never>;
  /** Opens a page. The one that was open is cancelled, even if it is of the same type. */
  start<Model extends object, Type extends keyof All>(
    model: Model,
    type: Type,
    step: ChildStep<All[Type]>,
  ): Step<Omit<Model, Field> & Holding<Field, Page<All>>, never>;
}
