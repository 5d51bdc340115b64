import { isPlainObject, kindOf } from '../values/kinds.ts';

const DEEPEST = 20;

/**
 * Fits a model to a program whose `Model` type may have been edited. Types are gone at run time, so
 * the difference between what the old and the new `init` give stands in for that edit: a new field
 * is added, a lost one is dropped, and one of another kind starts again.
 */
export function reshape(model: unknown, oldInit: unknown, newInit: unknown, depth = 0): unknown {
  // Nothing can be learned from an empty place: `null` says nothing of what may come to fill it.
  if (isEmpty(oldInit) || isEmpty(newInit) || depth > DEEPEST) return model;
  if (kindOf(oldInit) !== kindOf(newInit)) {
    return kindOf(model) === kindOf(newInit) ? model : newInit;
  }
  if (!isPlainObject(model) || !isPlainObject(oldInit) || !isPlainObject(newInit)) return model;
  // Another case of a union has other fields, by right.
  if (model.type !== oldInit.type || oldInit.type !== newInit.type) return model;

  const has = Object.hasOwn;
  const kept = Object.entries(model)
    .filter(([key]) => has(newInit, key) || !has(oldInit, key))
    .map(([key, value]) => [key, reshape(value, oldInit[key], newInit[key], depth + 1)] as const);
  const added = Object.entries(newInit).filter(([key]) => !has(oldInit, key) && !has(model, key));
  const isSame =
    added.length === 0 &&
    kept.length === Object.keys(model).length &&
    kept.every(([key, value]) => Object.is(value, model[key]));
  return isSame ? model : Object.fromEntries([...kept, ...added]);
}

const isEmpty = (value: unknown): boolean => value === null || value === undefined;
