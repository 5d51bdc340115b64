// How the type of a route follows from its definition.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Cmd, Sub } from '../../core/nodes.ts';
import type { Schema } from '../../core/schema.ts';
import type { Url } from '../url.ts';
import type { Value } from './parameters.ts';

/** `type` is taken: it holds the route's name. Rename such a key in the pattern: `?type=:kind`. */
type Schemas = Readonly<Record<string, Schema<Value>>> & { readonly type?: never };

/** A pattern, with schemas for the parameters that are more than required text. */
export type Definition = string | { readonly pattern?: string; readonly params?: Schemas };

export type Definitions = Readonly<Record<string, Definition>>;

type Split<Text, By extends string> = Text extends `${infer Head}${By}${infer Tail}`
  ? Head | Split<Tail, By>
  : Text;

type Parts<Text> = Split<Split<Split<Split<Split<Text, '/'>, '?'>, '&'>, '='>, '#'>;

type NameIn<Part> = Part extends `${':' | '*'}${infer Name}` ? Name : never;

type PatternOf<D> = D extends { readonly pattern: infer Text } ? Text : D extends string ? D : '';

type SchemasOf<D> = D extends { readonly params: infer Given } ? Given : unknown;

type Parameters<D> = {
  [Part in Parts<PatternOf<D>> & string as Exclude<
    NameIn<Part>,
    keyof SchemasOf<D>
  >]: Part extends `*${string}` ? readonly string[] : string;
} & {
  [Name in keyof SchemasOf<D>]: SchemasOf<D>[Name] extends StandardSchemaV1<unknown, infer A>
    ? A extends readonly (infer Item)[]
      ? readonly Item[]
      : A
    : never;
};

/** The parameters whose schemas allow them to be absent. */
type Optional<D> = {
  [Name in keyof SchemasOf<D>]: SchemasOf<D>[Name] extends StandardSchemaV1<infer Input, unknown>
    ? undefined extends Input
      ? Name
      : never
    : never;
}[keyof SchemasOf<D>];

/** Makes an editor show an intersection as one object. */
type Flat<A> = { readonly [Key in keyof A]: A[Key] } & {};

/** The route of an address that matches no pattern. */
export interface NotFound {
  readonly type: 'NotFound';
  readonly href: string;
}

export type Routes<Ds> = {
  [Name in keyof Ds]: Flat<{ type: Name } & Parameters<Ds[Name]>>;
}[keyof Ds];

/** Routes in which parameters with a default may be left out. */
export type Targets<Ds> = {
  [Name in keyof Ds]: Flat<
    { type: Name } & Omit<Parameters<Ds[Name]>, Optional<Ds[Name]>> & Partial<Parameters<Ds[Name]>>
  >;
}[keyof Ds];

export interface Options<Target = never> {
  /** The folder that patterns beginning with `/` are under. By default, the site's root. */
  readonly base?: string;
  /** Old patterns, and those that they lead to: `{ '/tea/:id': '/teas/:id' }`. */
  readonly redirects?: Readonly<Record<string, string>>;
  /** The route of an address that matches no pattern. With it, there is no `NotFound` route. */
  readonly otherwise?: Target;
  /** Stops a new route from starting at the top, for routes that are filters or tabs of one page. */
  readonly keepScroll?: boolean;
}

/** Reads routes from addresses, and writes addresses for routes. */
export interface Router<Route, Target = Route> {
  /** The route of a whole address, after any redirects. */
  readonly parse: (url: Url | string) => Route;
  /** A route's address. Given the current address too, it keeps its other parameters and hash. */
  readonly href: (route: Target, keep?: Url | string) => string;
  /** Goes to a route. Back returns to this one, unless the two are the same. */
  readonly push: (route: Target, keep?: Url | string) => Cmd<never>;
  /** Goes to a route, in place of this one in the history. */
  readonly replace: (route: Target, keep?: Url | string) => Cmd<never>;
  /** The route: at once, and after each move. It also follows redirects, and scrolls. */
  readonly changes: <const Msg>(toMsg: (route: Route, url: Url) => Msg | null) => Sub<Msg>;
  /** Follows the view's links to the program's own addresses, with no page load. */
  readonly links: Sub<never>;
}

/** The union of a router's routes: `type Route = Router.RouteOf<typeof router>`. */
export type RouteOf<R extends { readonly parse: (url: string) => unknown }> = ReturnType<
  R['parse']
>;
