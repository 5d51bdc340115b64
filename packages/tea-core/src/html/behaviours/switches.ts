// State that is on or off, and that the user can change: an open `details`, muted media.
import { type Behaviour, mark, NO_ATTRIBUTES, recordOf, type Stage } from '../patcher/drawn.ts';

/**
 * Keeps a property in step with the attribute of the same name. A change by the user is undone if
 * a handler heard of it and `update` rejected it. With no handler, the user's change stands.
 */
function switchedBy(name: string, tags: RegExp, eventType: string): Behaviour {
  function follow({ type, target }: Event, heard: boolean, stage: Stage): void {
    const drawn = heard && type === eventType ? recordOf(target, stage) : undefined;
    if (!drawn || !tags.test(drawn.tag)) return;
    stage.drawNow(() => {
      const wanted = drawn.attributes[name] ?? null;
      if (wanted !== null) Reflect.set(drawn.dom, name, Boolean(wanted));
    });
  }

  return {
    show(drawn, before) {
      if (before === NO_ATTRIBUTES) {
        mark(drawn);
        drawn.stage.followers.add(follow);
      }
      const wanted = drawn.attributes[name] ?? null;
      if (wanted !== (before[name] ?? null)) Reflect.set(drawn.dom, name, Boolean(wanted));
    },
  };
}

export const disclosure: Behaviour = /* @__PURE__ */ switchedBy('open', /^details$/, 'toggle');

export const media: Behaviour = /* @__PURE__ */ switchedBy(
  'muted',
  /^(audio|video)$/,
  'volumechange',
);
