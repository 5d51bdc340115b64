// A field of a parent's model that holds children, and the wrapping of what those children ask for.
// The types in types.ts have checked how parent and child fit, so in here their models are unknown.
import { batch, map as mapCmd, none } from '../core/cmd.ts';
import {
  type Cmd,
  type CmdNode,
  openCmd,
  type RunScope,
  type Sub,
  sealCmd,
} from '../core/nodes.ts';
import type { Now } from '../core/program.ts';
import { cancelInScope, startInScope } from '../core/scopes.ts';
import { batch as batchSubs, map as mapSub, scope as scopeSub } from '../core/sub.ts';
import { map as mapHtml } from '../html/html.ts';
import { lazy } from '../html/lazy.ts';
import type { Html } from '../html/nodes.ts';
import { restartSources, type Subscriptions } from '../runtime/subscriptions.ts';
import type { Child, Id } from './types.ts';

export type Parent = Readonly<Record<string, unknown>>;
export type AnyChild = Child<unknown, unknown, unknown, object>;
type AnyStep<Model> = readonly [Model, Cmd<unknown>, unknown?];

/** A child that is in the model. One that is alone in its field may have no id. */
export interface Present {
  readonly id: Id | undefined;
  readonly program: AnyChild;
  readonly model: unknown;
}

/** How a field holds its children: as one, as a list, or as a page. */
export interface Shape {
  all(value: unknown): readonly Present[];
  find(value: unknown, id: Id | undefined): Present | undefined;
  put(value: unknown, id: Id | undefined, model: unknown): unknown;
}

export interface SlotOptions {
  readonly props?: (model: never, child: never) => object;
  readonly toMsg?: (news: never) => unknown;
}

/** A child's message on its way through the parent, which is named after the child's field. */
export interface Envelope {
  readonly type: string;
  readonly id?: Id;
  readonly msg: unknown;
}

/** The scope around a child's command, which says whose it is. */
export type Owned = CmdNode & { readonly slot?: Slot; readonly owner?: Id };

export interface Slot extends Shape {
  readonly field: string;
  scopeOf(id: Id | undefined): string;
  /** Hands a message to its child. The third item is for the parent's `update`. */
  update(parent: Parent, envelope: Envelope, time: Now): AnyStep<Parent>;
  step(parent: Parent, child: Present | undefined, change: Change): AnyStep<Parent>;
  start(parent: Parent, id: Id | undefined, step: AnyStep<unknown>): AnyStep<Parent>;
  /** The views of the children in `value`, which is what the field holds, or a part of that. */
  views(parent: Parent, value: unknown): Html<unknown>[];
  subscriptions(parent: Parent): Sub<unknown>;
}

export type Change = (model: unknown, props: object) => AnyStep<unknown>;

const NO_PROPS = {};

/** Ends all that an earlier child of the same id began. The Subs that both ask for start afresh. */
const clearScope: RunScope = (inside, place, host) => {
  cancelInScope(inside, place, host);
  // The runtime has put its Subs there.
  restartSources(host.sources as Subscriptions, place);
};

export function createSlot(field: string, shape: Shape, options: SlotOptions = {}): Slot {
  const scopeOf = (id: Id | undefined): string => (id === undefined ? field : `${field}/${id}`);

  const from =
    (id: Id | undefined) =>
    (msg: unknown): Envelope =>
      id === undefined ? { type: field, msg } : { type: field, id, msg };

  const propsOf = (parent: Parent, child: Present): object =>
    options.props?.(parent as never, child.model as never) ?? NO_PROPS;

  function own(id: Id | undefined, cmd: Cmd<unknown>): Cmd<unknown> {
    if (cmd === none) return none;
    const node = openCmd(mapCmd(cmd, from(id)));
    const scope: Owned = {
      kind: 'Scope',
      id: scopeOf(id),
      node,
      run: startInScope,
      slot,
      owner: id,
    };
    return sealCmd(scope);
  }

  const put = (parent: Parent, id: Id | undefined, model: unknown): Parent => ({
    ...parent,
    [field]: shape.put(parent[field], id, model),
  });

  function step(parent: Parent, child: Present | undefined, change: Change): AnyStep<Parent> {
    if (!child) return [parent, none];
    const [model, cmd, news] = change(child.model, propsOf(parent, child)) ?? [];
    if (!cmd) throw new TypeError(`The child in "${field}" must return [model, cmd].`);
    const next = Object.is(model, child.model) ? parent : put(parent, child.id, model);
    return news === undefined ? [next, own(child.id, cmd)] : [next, own(child.id, cmd), news];
  }

  /** Takes the props one by one, names and then values, so that `lazy` compares each of them. */
  function draw(
    program: AnyChild,
    model: unknown,
    id: Id | undefined,
    ...spread: unknown[]
  ): Html<unknown> {
    if (!program.view) throw new TypeError(`The child in "${field}" has no view.`);
    const values = spread.splice(spread.length / 2);
    const props = Object.fromEntries(spread.map((name, at) => [name, values[at]]));
    return mapHtml(program.view(model, props), from(id));
  }

  const slot: Slot = {
    ...shape,
    field,
    scopeOf,
    step,

    update(parent, { id, msg }, time) {
      const child = shape.find(parent[field], id);
      const [next, cmd, news] = step(parent, child, (model, props) =>
        // `step` calls this only for a child that it was given.
        (child as Present).program.update(msg, model, { ...props, ...time }),
      );
      return [next, cmd, news != null && options.toMsg ? options.toMsg(news as never) : news];
    },

    start(parent, id, [model, cmd]) {
      const clear = sealCmd({
        kind: 'Scope',
        id: scopeOf(id),
        node: openCmd(none),
        run: clearScope,
      });
      return [put(parent, id, model), batch([clear, own(id, cmd)])];
    },

    views: (parent, value) =>
      shape.all(value).map((child) => {
        const { program, model, id } = child;
        const props = propsOf(parent, child);
        return lazy(draw, [program, model, id, ...Object.keys(props), ...Object.values(props)], id);
      }),

    subscriptions(parent) {
      const subs: Sub<unknown>[] = [];
      for (const child of shape.all(parent[field])) {
        const sub = child.program.subscriptions?.(child.model, propsOf(parent, child));
        if (sub) subs.push(scopeSub(scopeOf(child.id), mapSub(sub, from(child.id))));
      }
      return batchSubs<unknown>(subs);
    },
  };
  return slot;
}
