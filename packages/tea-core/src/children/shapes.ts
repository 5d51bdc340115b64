// The three ways in which a field can hold children. The types in types.ts have checked the fields.
import type { AnyChild, Present, Shape } from './slot.ts';
import type { Id } from './types.ts';

type IdOf = (model: never) => Id;

/** One child, or `null`. */
export function singleShape(program: AnyChild, idOf?: IdOf): Shape {
  const all = (model: unknown): Present[] =>
    model === null || model === undefined ? [] : [{ id: idOf?.(model as never), program, model }];
  return {
    all,
    find: (value, id) => all(value).find((child) => child.id === id),
    put: (_value, _id, model) => model,
  };
}

/** An array of children, each with an id. */
export function listShape(program: AnyChild, idOf: IdOf): Shape {
  const itemsOf = (value: unknown): readonly unknown[] => value as readonly unknown[];
  const indexOf = (value: unknown, id: Id | undefined): number =>
    itemsOf(value).findIndex((model) => idOf(model as never) === id);
  return {
    all: (value) => itemsOf(value).map((model) => ({ id: idOf(model as never), program, model })),
    find(value, id) {
      const index = indexOf(value, id);
      return index < 0 ? undefined : { id, program, model: itemsOf(value)[index] };
    },
    put(value, id, model) {
      const index = indexOf(value, id);
      return index < 0 ? [...itemsOf(value), model] : itemsOf(value).with(index, model);
    },
  };
}

/** `{ type, model }`, where `type` names one of several programs, and serves as the id. */
export function pageShape(programs: Readonly<Record<string, AnyChild>>): Shape {
  function all(value: unknown): Present[] {
    const { type, model } = value as { readonly type: string; readonly model: unknown };
    const program = programs[type];
    if (!program) throw new TypeError(`There is no page called "${type}".`);
    return [{ id: type, program, model }];
  }
  return {
    all,
    find: (value, id) => all(value).find((page) => page.id === id),
    put: (_value, type, model) => ({ type, model }),
  };
}
