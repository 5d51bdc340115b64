import { type CmdNode, flatten, type ScopeHost, type Stream, type ToMsg } from '../core/nodes.ts';
import type { Result } from '../core/result.ts';
import { createJobs, type Job } from './jobs.ts';
import type { Queue } from './queue.ts';
import { compose, NO_SCOPE, type Origin, type Perform } from './seam.ts';

/** What a command inherits from those around it: its scope, key, job and `Cmd.map`s. */
interface Place extends Origin {
  /** That of the innermost keyed command or scope. */
  readonly job: Job | undefined;
  readonly toMsg: ToMsg | undefined;
}

export interface Commands {
  start(node: CmdNode, cause: number): void;
  stop(): void;
}

export function createCommands(
  queue: Queue,
  perform: Perform,
  deliver: (msg: unknown) => void,
  sources: object,
): Commands {
  const { enter, release, own, later, admit, cancel, stop } = createJobs(queue);
  const host: ScopeHost = { start, admit, own, cancel, sources };
  let stopped = false;

  function start(node: CmdNode, place: Place): void {
    const { job, cause, scope, key, toMsg } = place;
    if (stopped || job?.closed) return;
    switch (node.kind) {
      case 'Batch':
        if (node.nodes.length > 0) for (const part of flatten(node)) start(part, place);
        break;
      case 'Map':
        start(node.node, { job, cause, scope, key, toMsg: compose(node.toMsg, toMsg) });
        break;
      case 'Scope':
        (node.run ?? start)(node.node, { ...place, scope: [...scope, node.id] }, host);
        break;
      case 'Stream':
        startStream(node, place);
        break;
      case 'Task':
      case 'After':
        startTask(node, place);
        break;
      case 'Keyed':
        startKeyed(node, place);
        break;
      case 'Cancel':
        cancel(qualify(scope, node.key));
        break;
      default:
        throw new TypeError('Expected a Cmd. To run a Task, use Task.attempt or Task.perform.');
    }
  }

  function startKeyed({ policy, key, node }: CmdNode & { kind: 'Keyed' }, place: Place): void {
    const { cause, scope, toMsg } = place;
    admit(qualify(scope, key), policy, place.job, (job) =>
      start(node, { job, cause, scope, key, toMsg }),
    );
  }

  function startStream(node: Stream, place: Place): void {
    const { toMsg } = place;
    const job = enter(place.job);
    const subscription = perform('Cmd', node, place).subscribe({
      next: (msg) => later(job, () => send(toMsg && msg !== null ? toMsg(msg) : msg)),
      error: (error: unknown) => fault(job, error),
      complete: () => later(job, () => release(job)),
    });
    own(job, subscription);
  }

  function startTask(node: CmdNode & { kind: 'Task' | 'After' }, place: Place): void {
    const job = enter(place.job);
    const finish = (result: Result<unknown, unknown>): void => {
      if (node.kind === 'After') queue.guard(() => start(node.node, place));
      // The key is free by the time that the message is handled, so `update` can ask again.
      release(job);
      if (node.kind === 'Task') send(compose(node.toMsg, place.toMsg)(result));
    };
    const run = node.task.start({
      perform: (effect) => perform('Task', effect, place),
      finish: (result) => later(job, () => finish(result)),
      crash: (error) => fault(job, error),
      guard: queue.guard,
    });
    if (!run.ended) own(job, run);
  }

  function send(msg: unknown): void {
    if (msg !== null) deliver(msg);
  }

  function fault(job: Job, error: unknown): void {
    later(job, () => release(job));
    queue.report(error);
  }

  return {
    start: (node, cause) =>
      start(node, { job: undefined, cause, scope: NO_SCOPE, key: undefined, toMsg: undefined }),
    stop() {
      stopped = true;
      stop();
    },
  };
}

/** A key that is the same only for the same name in the same scope. */
const qualify = (scope: readonly string[], name: string): string =>
  scope.length === 0 && name[0] !== '[' ? name : JSON.stringify([...scope, name]);
