import { type Observable, Subscription } from 'rxjs';
import type { Result } from '../core/result.ts';
import type { Continuation, Ended, Task, TaskNode } from '../core/task-value.ts';

type AnyTask = Task<unknown, unknown>;
type Outcome = Result<unknown, unknown>;

/** One line of work. `all` and `race` start a fiber for each of their tasks. */
interface Fiber {
  node: TaskNode;
  readonly stack: Continuation[];
  readonly finish: (outcome: Outcome) => void;
  children: readonly Fiber[];
  effect: Subscription | undefined;
  stopped: boolean;
}

export interface TaskHost {
  perform(node: TaskNode & { kind: 'Effect' }): Observable<unknown>;
  /** The task has ended, with a value or an expected error. */
  finish(outcome: Outcome): void;
  /** The task has been given up because something threw. */
  crash(error: unknown): void;
  /** Runs a teardown, which may throw. */
  guard(action: () => void): void;
}

const NO_FIBERS: readonly Fiber[] = [];

const createFiber = (task: AnyTask, finish: Fiber['finish']): Fiber => ({
  node: task.node,
  stack: [],
  finish,
  children: NO_FIBERS,
  effect: undefined,
  stopped: false,
});

/** Runs a task until it ends or is unsubscribed from. Nothing here recurses, however it nests. */
export function runTask(task: AnyTask, host: TaskHost): Subscription {
  const root = createFiber(task, (outcome) => {
    running.unsubscribe();
    host.finish(outcome);
  });
  const running = new Subscription(() => stop([root]));
  const ready = [root];
  let busy = false;

  function stop(fibers: readonly Fiber[]): void {
    const left = [...fibers];
    for (let fiber = left.pop(); fiber; fiber = left.pop()) {
      const { effect, children } = fiber;
      fiber.stopped = true;
      if (effect) host.guard(() => effect.unsubscribe());
      for (const child of children) left.push(child);
    }
  }

  function crash(error: unknown): void {
    running.unsubscribe();
    host.crash(error);
  }

  function resume(fiber: Fiber, outcome: Outcome): void {
    fiber.node = outcome.ok
      ? { kind: 'Succeed', value: outcome.value }
      : { kind: 'Fail', value: outcome.error };
    ready.push(fiber);
    work();
  }

  function work(): void {
    if (busy) return;
    busy = true;
    try {
      for (let fiber = ready.pop(); fiber; fiber = ready.pop()) advance(fiber);
    } catch (error) {
      crash(error);
    }
    busy = false;
  }

  /** Takes a fiber as far as it goes without waiting. */
  function advance(fiber: Fiber): void {
    let { node } = fiber;
    while (!fiber.stopped) {
      switch (node.kind) {
        case 'Succeed':
        case 'Fail': {
          const continuation = fiber.stack.pop();
          if (continuation) {
            node = apply(continuation, node);
            break;
          }
          const { kind, value } = node;
          fiber.finish(kind === 'Succeed' ? { ok: true, value } : { ok: false, error: value });
          return;
        }
        case 'Effect':
          awaitEffect(fiber, host.perform(node));
          return;
        case 'All':
        case 'Race':
          fork(fiber, node.tasks, node.kind === 'Race');
          return;
        default:
          fiber.stack.push(node);
          node = node.task.node;
      }
    }
  }

  function awaitEffect(fiber: Fiber, outcome$: Observable<unknown>): void {
    const effect = outcome$.subscribe({
      // The seam is untyped; a Task's source is built to emit exactly one Result.
      next: (outcome) => resume(fiber, outcome as Outcome),
      error: crash,
    });
    fiber.effect = effect;
    if (fiber.stopped) effect.unsubscribe();
  }

  function fork(parent: Fiber, tasks: readonly AnyTask[], isRace: boolean): void {
    if (tasks.length === 0) {
      if (isRace) throw new RangeError('Task.race needs at least one task.');
      resume(parent, { ok: true, value: [] });
    }
    const values = new Array<unknown>(tasks.length);
    let left = tasks.length;
    const children = tasks.map((child, index) =>
      createFiber(child, (outcome) => {
        if (outcome.ok && !isRace) {
          values[index] = outcome.value;
          if (--left > 0) return;
        }
        stop(children);
        parent.children = NO_FIBERS;
        resume(parent, outcome.ok && !isRace ? { ok: true, value: values } : outcome);
      }),
    );
    parent.children = children;
    // `ready` is a stack, so this starts them in list order.
    for (const child of children.toReversed()) ready.push(child);
  }

  work();
  return running;
}

function apply({ kind, next }: Continuation, ended: Ended): TaskNode {
  const succeeded = ended.kind === 'Succeed';
  if (succeeded !== (kind === 'Map' || kind === 'AndThen')) return ended;
  const value = next(ended.value);
  // `andThen` and `onError` accept only callbacks that return a Task.
  return kind === 'Map' || kind === 'MapError'
    ? { kind: ended.kind, value }
    : (value as AnyTask).node;
}
