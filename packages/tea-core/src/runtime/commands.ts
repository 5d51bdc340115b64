import { Subscription } from 'rxjs';
import type { CmdNode, Stream, ToMsg } from '../core/nodes.ts';
import type { Result } from '../core/result.ts';
import type { Task } from '../core/task-value.ts';
import type { Queue } from './queue.ts';
import { compose, type Origin, type Perform, qualify } from './seam.ts';
import { runTask } from './tasks.ts';

/**
 * One keyed command, from when it is asked for until its last message has been delivered. It is
 * unsubscribed when it ends or is cancelled, and a message of a closed job is dropped.
 */
interface Job {
  readonly life: Subscription;
  /** How many of its parts have yet to end. */
  open: number;
  readonly lane?: Lane;
  readonly parent?: Job;
  /** The job that waits behind this one, and how to start it. */
  next?: { readonly job: Job; readonly start: () => void };
}

/** The jobs under one key: the first runs and the rest wait. */
interface Lane {
  first?: Job;
  last?: Job;
}

/** What the commands around a node have made of it. */
interface Place extends Origin {
  readonly job: Job;
  readonly toMsg?: ToMsg;
}

export interface Commands {
  start(node: CmdNode, cause: number): void;
  stop(): void;
}

const NO_SCOPE: readonly string[] = [];

export function createCommands(
  queue: Queue,
  perform: Perform,
  deliver: (msg: unknown) => void,
): Commands {
  const root: Job = { life: new Subscription(), open: Number.POSITIVE_INFINITY };
  const lanes = new Map<string, Lane>();

  function start(node: CmdNode, place: Place): void {
    const { job, cause, scope, key, toMsg } = place;
    if (job.life.closed) return;
    switch (node.kind) {
      case 'Batch':
        if (node.nodes.length > 0) startAll(node.nodes, place);
        break;
      case 'Map':
        start(node.node, { job, cause, scope, key, toMsg: compose(node.toMsg, toMsg) });
        break;
      case 'Scope':
        start(node.node, { job, cause, scope: [...scope, node.id], key, toMsg });
        break;
      case 'Stream':
        startStream(node, place);
        break;
      case 'Task':
        startTask(node.task, place, (result) => {
          release(job);
          send(compose(node.toMsg, toMsg)(result));
        });
        break;
      case 'After':
        startTask(node.task, place, () => {
          start(node.node, place);
          release(job);
        });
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

  /** A loop, since a batch that was gathered one command at a time is as deep as it is long. */
  function startAll(nodes: readonly CmdNode[], place: Place): void {
    const left = nodes.toReversed();
    for (let node = left.pop(); node; node = left.pop()) {
      if (node.kind === 'Batch') for (const child of node.nodes.toReversed()) left.push(child);
      else start(node, place);
    }
  }

  function send(msg: unknown): void {
    if (msg !== null) deliver(msg);
  }

  /** Queues a step that is dropped if the job is cancelled before its turn. */
  function later(job: Job, step: () => void): void {
    queue.push(() => {
      if (!job.life.closed) step();
    });
  }

  function fault(job: Job, error: unknown): void {
    later(job, () => release(job));
    queue.report(error);
  }

  function release(job: Job): void {
    if (--job.open === 0) job.life.unsubscribe();
  }

  function startStream(node: Stream, place: Place): void {
    const { job, toMsg } = place;
    job.open++;
    job.life.add(
      perform('Cmd', node, place).subscribe({
        next: (msg) => later(job, () => send(toMsg && msg !== null ? toMsg(msg) : msg)),
        error: (error: unknown) => fault(job, error),
        complete: () => later(job, () => release(job)),
      }),
    );
  }

  function startTask(
    task: Task<unknown, unknown>,
    place: Place,
    then: (result: Result<unknown, unknown>) => void,
  ): void {
    const { job } = place;
    job.open++;
    job.life.add(
      runTask(task, {
        perform: (node) => perform('Task', node, place),
        finish: (result) => later(job, () => then(result)),
        crash: (error) => fault(job, error),
        guard: queue.guard,
      }),
    );
  }

  function startKeyed({ policy, key, node }: CmdNode & { kind: 'Keyed' }, place: Place): void {
    const { job: parent, cause, scope, toMsg } = place;
    const id = qualify(scope, key);
    const occupied = lanes.get(id);
    if (occupied) {
      // Inside a command with the same key, it would cancel or wait for itself.
      if (isInside(parent, occupied)) {
        start(node, place);
        return;
      }
      if (policy === 'unlessBusy') return;
      if (policy === 'latest') cancel(id);
    }

    const lane: Lane = (policy === 'queue' && occupied) || { first: undefined, last: undefined };
    const life = new Subscription(() => {
      if (lane.first === job) moveUp(id, lane, job);
      release(parent);
    });
    const job: Job = { life, open: 1, lane, parent, next: undefined };
    const begin = (): void => {
      try {
        start(node, { job, cause, scope, key, toMsg });
      } finally {
        release(job);
      }
    };
    parent.open++;
    if (parent !== root) parent.life.add(life);

    const ahead = lane.last;
    lane.last = job;
    if (ahead) {
      ahead.next = { job, start: begin };
    } else {
      lane.first = job;
      lanes.set(id, lane);
      begin();
    }
  }

  /** Gives the lane to the next job that still wants it, after the messages already queued. */
  function moveUp(id: string, lane: Lane, ended: Job): void {
    let { next } = ended;
    while (next?.job.life.closed) next = next.job.next;
    lane.first = next?.job;
    if (next) later(next.job, next.start);
    else lanes.delete(id);
  }

  function cancel(id: string): void {
    const lane = lanes.get(id);
    if (!lane) return;
    let job = lane.first;
    lane.first = undefined;
    lanes.delete(id);
    for (; job; job = job.next?.job) close(job);
  }

  function close(job: Job): void {
    queue.guard(() => job.life.unsubscribe());
  }

  return {
    start: (node, cause) =>
      start(node, { job: root, cause, scope: NO_SCOPE, key: undefined, toMsg: undefined }),
    stop() {
      close(root);
      for (const id of lanes.keys()) cancel(id);
    },
  };
}

function isInside(job: Job | undefined, lane: Lane): boolean {
  return job !== undefined && (job.lane === lane || isInside(job.parent, lane));
}
