// Which commands are running or waiting, and under which keys.
import type { Unsubscribable } from 'rxjs';
import type { Policy } from '../core/nodes.ts';
import type { Queue } from './queue.ts';

/**
 * One keyed command, or one effect outside any, from when it is asked for until its last message
 * has been delivered. A message of a closed job is dropped.
 */
export interface Job {
  closed: boolean;
  /** How many of its parts have yet to end. */
  open: number;
  /** What to undo when it closes: its effects, and the keyed commands inside it. */
  readonly parts: Unsubscribable[];
  readonly lane: Lane | undefined;
  readonly parent: Job | undefined;
  /** The job that waits behind this one. */
  next: Job | undefined;
  /** How to start it, while it waits. */
  start: (() => void) | undefined;
}

/** The jobs under one key: the first runs and the rest wait. */
interface Lane {
  readonly id: string;
  first: Job | undefined;
  last: Job | undefined;
}

export interface Jobs {
  /** Counts one more part in a job. With no job, it is the only part of a new one. */
  enter(job: Job | undefined): Job;
  /** A part has ended. */
  release(job: Job): void;
  /** Undoes something when a job closes, or now if it has. */
  own(job: Job, part: Unsubscribable): void;
  /** Queues a step that is dropped if the job is cancelled before its turn. */
  later(job: Job, step: () => void): void;
  /** Calls `start` with a job under a key: now, later or never, as the policy says. */
  admit(id: string, policy: Policy, parent: Job | undefined, start: (job: Job) => void): void;
  cancel(id: string): void;
  stop(): void;
}

const createJob = (lane?: Lane, parent?: Job): Job => ({
  closed: false,
  open: 1,
  parts: [],
  lane,
  parent,
  next: undefined,
  start: undefined,
});

export function createJobs(queue: Queue): Jobs {
  const lanes = new Map<string, Lane>();
  const unkeyed = new Set<Job>();

  function enter(job: Job | undefined): Job {
    if (job) {
      job.open++;
      return job;
    }
    const alone = createJob();
    unkeyed.add(alone);
    return alone;
  }

  function release(job: Job): void {
    if (--job.open === 0) close(job);
  }

  function later(job: Job, step: () => void): void {
    queue.push(() => {
      if (!job.closed) step();
    });
  }

  function admit(
    id: string,
    policy: Policy,
    parent: Job | undefined,
    start: (job: Job) => void,
  ): void {
    let lane = lanes.get(id);
    if (!lane) {
      lane = { id, first: undefined, last: undefined };
      lanes.set(id, lane);
    }
    for (let around = parent; around; around = around.parent) {
      // Inside a command with the same key, it would cancel or wait for itself.
      if (parent && around.lane === lane) {
        start(parent);
        return;
      }
    }
    if (policy === 'unlessBusy' && lane.first) return;
    if (policy === 'latest') empty(lane);

    const job = createJob(lane, parent && enter(parent));
    parent?.parts.push({ unsubscribe: () => close(job) });
    const ahead = lane.last;
    lane.last = job;
    if (ahead) {
      ahead.next = job;
      job.start = () => begin(job, start);
    } else {
      lane.first = job;
      begin(job, start);
    }
  }

  function begin(job: Job, start: (job: Job) => void): void {
    try {
      start(job);
    } finally {
      release(job);
    }
  }

  function close(job: Job): void {
    if (job.closed) return;
    job.closed = true;
    for (const part of job.parts) undo(part);
    if (!job.lane) unkeyed.delete(job);
    else if (job.lane.first === job) moveUp(job.lane, job.next);
    if (job.parent) release(job.parent);
  }

  function undo(part: Unsubscribable): void {
    try {
      part.unsubscribe();
    } catch (error) {
      queue.report(error);
    }
  }

  /** Gives the lane to the next job that still wants it, after the messages already queued. */
  function moveUp(lane: Lane, waiting: Job | undefined): void {
    let next = waiting;
    while (next?.closed) next = next.next;
    lane.first = next;
    if (next?.start) later(next, next.start);
    else lanes.delete(lane.id);
  }

  function empty(lane: Lane): void {
    let job = lane.first;
    lane.first = undefined;
    lane.last = undefined;
    for (; job; job = job.next) close(job);
  }

  function cancel(id: string): void {
    const lane = lanes.get(id);
    lanes.delete(id);
    if (lane) empty(lane);
  }

  return {
    enter,
    release,
    own: (job, part) => (job.closed ? undo(part) : void job.parts.push(part)),
    later,
    admit,
    cancel,
    stop() {
      for (const job of unkeyed) close(job);
      for (const id of lanes.keys()) cancel(id);
    },
  };
}
