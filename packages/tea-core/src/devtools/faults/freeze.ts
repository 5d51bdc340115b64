// Makes a model unchangeable, so that code which mutates it throws at the guilty line.
import { isObject, isPlainObject } from '../values/kinds.ts';

/** `Object.freeze` does not stop these methods. */
const CHANGERS = /^(set|add$|delete$|clear$)/;

/**
 * Freezes the plain objects, arrays, Maps, Sets and Dates in a model. What is frozen already is not
 * looked into again, so a new model costs only as much as is new in it.
 */
export function freeze(model: unknown): void {
  const left = [model];
  const visit = (value: unknown): void => {
    if (isObject(value) && !Object.isFrozen(value)) left.push(value);
  };
  while (left.length > 0) {
    const value = left.pop();
    if (!isObject(value) || Object.isFrozen(value)) continue;
    const prototype = Object.getPrototypeOf(value);
    if (Array.isArray(value)) {
      Object.freeze(value).forEach(visit);
    } else if (isPlainObject(value)) {
      Object.values(Object.freeze(value)).forEach(visit);
    } else if ([Map.prototype, Set.prototype, Date.prototype].includes(prototype)) {
      refuseChanges(value, prototype);
      if (value instanceof Map) for (const entry of value) entry.forEach(visit);
      if (value instanceof Set) value.forEach(visit);
    }
  }
}

function refuseChanges(value: object, prototype: object): void {
  for (const method of Object.getOwnPropertyNames(prototype)) {
    if (!CHANGERS.test(method) || !Object.isExtensible(value)) continue;
    Object.defineProperty(value, method, {
      value: function refuse(): never {
        throw new TypeError(`Cannot call ${method} on a read-only ${prototype.constructor.name}.`);
      },
    });
  }
  Object.freeze(value);
}

/** Whether an error is what a browser, or `freeze`, throws at a change to something frozen. */
export const isMutation = (error: unknown): boolean =>
  error instanceof TypeError &&
  /read.?only|not extensible|non-configurable|(cannot|unable to) delete property/i.test(
    error.message,
  );
