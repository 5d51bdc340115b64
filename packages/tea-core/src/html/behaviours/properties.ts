import type { Behaviour } from '../patcher/drawn.ts';

/** Sets a custom element's `properties`. A new element has them before it joins the page. */
export const properties: Behaviour = {
  show({ dom, attributes, stage }, last) {
    const now: Record<string, unknown> = Object(attributes.properties);
    const before: Record<string, unknown> = Object(last.properties);
    for (const name in { ...before, ...now }) {
      if (now[name] !== before[name] && !/^(inner|outer)HTML$/.test(name)) {
        stage.guard(() => Reflect.set(dom, name, now[name]));
      }
    }
  },
};
