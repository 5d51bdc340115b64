// Runs the effects that elements own, as Subs that the program is given after each draw.
import type { Observable } from 'rxjs';
import type { Effect, EffectContext } from '../core/effect.ts';
import type { SubNode, ToMsg } from '../core/nodes.ts';
import { compose } from '../runtime/seam.ts';
import type { AttributeValues } from './nodes.ts';
import { type DrawnElement, type Stage, toProgramMsg } from './patcher/drawn.ts';

declare const messages: unique symbol;

/** An effect that runs for as long as the element with it as its `effect` is on the page. */
export interface ElementEffect<Msg> {
  readonly [messages]: { readonly ofElementEffect: Msg };
}

type Follower = (input: unknown) => void;

/** One effect of an element. `follow` asks for its `input` after each draw, until that is undone. */
export interface Part {
  readonly effect: Effect;
  readonly input?: unknown;
  readonly toMsg: ToMsg;
  start(
    element: Element,
    context: EffectContext,
    follow: (follower: Follower) => () => void,
  ): Observable<unknown>;
}

// The value brings `attach` along, so a program with no such effects has none of this file.
export const sealEffect = (parts: readonly Part[]): ElementEffect<never> =>
  ({ parts, attach }) as never;

/** A custom element may have an ordinary attribute that is called `effect`. */
export const partsOf = (effect: unknown): readonly Part[] => Object(effect).parts ?? [];

/** An element that has effects, on the page or in a test. */
export interface Owner {
  /** No other element of the program has it, now or later. */
  readonly id: string;
  readonly tag: string;
  readonly attributes: AttributeValues;
  readonly toMsg: ToMsg | undefined;
  start(part: Part, context: EffectContext): Observable<unknown>;
}

export const toSubs = (owners: readonly Owner[]): SubNode => ({
  kind: 'Batch',
  nodes: owners.flatMap(({ id, tag, attributes, toMsg, start }) => {
    return partsOf(attributes.effect).map((part): SubNode => {
      const effect = { ...part.effect, isOwned: true };
      return {
        kind: 'Scope',
        id: `${tag} ${id}`,
        node: {
          kind: 'Stream',
          effect,
          source: (context) => start(part, context),
          toMsg: compose(part.toMsg, toMsg),
        },
      };
    });
  }),
});

interface Attached {
  readonly id: string;
  /** By the key of the effect that asked. */
  readonly followers: Map<string, Follower>;
}

const stages = /* @__PURE__ */ new WeakMap<Stage, Map<DrawnElement, Attached>>();
let count = 0;

/** The patcher calls this when an element is given an effect. */
function attach(drawn: DrawnElement): void {
  const { stage } = drawn;
  const owners = stages.get(stage) ?? new Map<DrawnElement, Attached>();
  stages.set(stage, owners);
  if (owners.size === 0) stage.afterDraw.push(() => reconcile(stage, owners));
  if (!owners.has(drawn)) owners.set(drawn, { id: `${++count}`, followers: new Map() });
}

function reconcile(stage: Stage, owners: Map<DrawnElement, Attached>): void {
  // Asking the few owners is cheaper than searching all that a draw removes.
  for (const drawn of owners.keys()) {
    const hasLeft = !stage.root.contains(drawn.dom);
    if (hasLeft || partsOf(drawn.attributes.effect).length === 0) owners.delete(drawn);
  }
  if (owners.size > 0) stage.afterDraw.push(() => reconcile(stage, owners));
  stage.own?.(toSubs([...owners].map(([drawn, attached]) => toOwner(drawn, attached))));

  for (const [{ attributes }, { followers }] of owners) {
    for (const part of followers.size > 0 ? partsOf(attributes.effect) : []) {
      stage.guard(() => followers.get(keyOf(part))?.(part.input));
    }
  }
}

const toOwner = (drawn: DrawnElement, { id, followers }: Attached): Owner => ({
  id,
  tag: drawn.tag,
  attributes: drawn.attributes,
  toMsg: (msg) => toProgramMsg(msg, drawn),
  start: (part, context) =>
    part.start(drawn.dom, context, (follower) => {
      followers.set(keyOf(part), follower);
      return () => followers.delete(keyOf(part));
    }),
});

const keyOf = ({ effect }: Part): string => JSON.stringify([effect.name, effect.args]);
