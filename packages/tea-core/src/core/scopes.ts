// Remembers what runs inside each scope, so that all of it can be cancelled at once.
//
// Each `Cmd.scope` runs as a keyed command under a key of its own. The runtime already cancels all
// that is inside a keyed command, so only the keys need keeping here.
import type { RunScope, ScopeHost } from './nodes.ts';

/** For each program: the keys in use, by the path of their scope. */
const programs = /* @__PURE__ */ new WeakMap<ScopeHost, Map<string, Set<string>>>();

let started = 0;

export const startInScope: RunScope = (inside, place, host) => {
  const scopes = programs.get(host) ?? new Map<string, Set<string>>();
  const path = JSON.stringify(place.scope);
  const keys = scopes.get(path) ?? new Set<string>();
  // The runtime writes a program's own key as JSON if it begins like this, so the two never meet.
  const key = `[scope ${started++}`;
  programs.set(host, scopes.set(path, keys.add(key)));

  host.admit(key, 'latest', place.job, (job) => {
    host.own(job, {
      unsubscribe() {
        keys.delete(key);
        if (keys.size === 0) scopes.delete(path);
      },
    });
    host.start(inside, { ...place, job });
  });
};

export const cancelInScope: RunScope = (_inside, place, host) => {
  const keys = programs.get(host)?.get(JSON.stringify(place.scope));
  for (const key of keys ?? []) host.cancel(key);
};
