import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Program } from '../core/program.ts';
import {
  type App,
  type OptionalWithoutFlags,
  type RunOptions,
  type RuntimeOptions,
  start,
} from '../runtime/run.ts';

/**
 * Runs a program for as long as a component is mounted, and gives its model and `dispatch`. The
 * program and options of the first render are kept: to start afresh, change the component's `key`.
 */
export function useProgram<Model, Msg, Flags = void>(
  program: Program<Model, Msg, Flags>,
  ...[options]: OptionalWithoutFlags<Flags, RunOptions<NoInfer<Flags>>>
): [model: Model, dispatch: (msg: Msg) => void] {
  const [holder] = useState(() => hold(program, options ?? {}));
  useEffect(holder.attach, []);
  return [useSyncExternalStore(holder.subscribe, holder.read, holder.read), holder.dispatch];
}

interface Holder<Model, Msg> {
  attach(): () => void;
  subscribe(listener: () => void): () => void;
  read(): Model;
  dispatch(msg: Msg): void;
}

/** Making a holder has no effect, since React may render a component and then throw it away. */
function hold<Model, Msg, Flags>(
  program: Program<Model, Msg, Flags>,
  options: RuntimeOptions & { readonly flags?: Flags },
): Holder<Model, Msg> {
  // The hook's signature makes `flags` optional only where `init` accepts undefined.
  const [firstModel, firstCmd] = program.init(options.flags as Flags);
  const listeners = new Set<() => void>();
  /** A child's effects run before its parent's, so messages may come before the program starts. */
  let early: Msg[] | undefined = [];
  let app: App<Model, Msg> | undefined;
  let attached = false;
  let running = false;

  const read = (): Model => (app ? app.model : firstModel);

  function launch(): void {
    // A component that React hid and shows again keeps its model; what was cancelled starts anew.
    const model = read();
    running = true;
    app = start({ ...program, init: () => [model, firstCmd] }, options, {});
    app.model$.subscribe(() => {
      for (const listener of listeners) listener();
    });
    const messages = early ?? [];
    early = undefined;
    for (const msg of messages) app.dispatch(msg);
  }

  return {
    read,
    dispatch: (msg) => (early ? void early.push(msg) : app?.dispatch(msg)),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    attach() {
      attached = true;
      if (!running) launch();
      return () => {
        attached = false;
        // StrictMode detaches and attaches again at once, which must not repeat `init`'s command.
        queueMicrotask(() => {
          if (attached) return;
          running = false;
          app?.stop();
        });
      };
    },
  };
}
