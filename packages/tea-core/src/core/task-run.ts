// Steps through a Task. Its effects are left to a host, which is the runtime.
import type { Observable, Subscription, Unsubscribable } from 'rxjs';
import type { AnyTask, Continuation, Ended, TaskHost, TaskNode } from './nodes.ts';
import type { Result } from './result.ts';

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

const createFiber = (task: AnyTask, finish: Fiber['finish']): Fiber => ({
  node: task.node,
  stack: [],
  finish,
  children: [],
  effect: undefined,
  stopped: false,
});

/**
 * Runs a task until it ends or is unsubscribed from. It uses a loop, so deeply nested tasks never
 * overflow the stack.
 */
export class TaskRun implements Unsubscribable {
  readonly #host: TaskHost;
  readonly #root: Fiber;
  readonly #ready: Fiber[];
  #busy = false;

  constructor(task: AnyTask, host: TaskHost) {
    this.#host = host;
    this.#root = createFiber(task, (outcome) => {
      this.unsubscribe();
      host.finish(outcome);
    });
    this.#ready = [this.#root];
    this.#work();
  }

  get ended(): boolean {
    return this.#root.stopped;
  }

  unsubscribe(): void {
    if (!this.ended) this.#stop([this.#root]);
  }

  #stop(fibers: readonly Fiber[]): void {
    const left = [...fibers];
    for (let fiber = left.pop(); fiber; fiber = left.pop()) {
      const { effect, children } = fiber;
      fiber.stopped = true;
      if (effect) this.#host.guard(() => effect.unsubscribe());
      for (const child of children) left.push(child);
    }
  }

  #crash(error: unknown): void {
    this.unsubscribe();
    this.#host.crash(error);
  }

  #resume(fiber: Fiber, outcome: Outcome): void {
    fiber.node = outcome.ok
      ? { kind: 'Succeed', value: outcome.value }
      : { kind: 'Fail', value: outcome.error };
    this.#ready.push(fiber);
    this.#work();
  }

  #work(): void {
    if (this.#busy) return;
    this.#busy = true;
    try {
      for (let fiber = this.#ready.pop(); fiber; fiber = this.#ready.pop()) this.#advance(fiber);
    } catch (error) {
      this.#crash(error);
    }
    this.#busy = false;
  }

  /** Takes a fiber as far as it goes without waiting. */
  #advance(fiber: Fiber): void {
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
          this.#awaitEffect(fiber, this.#host.perform(node));
          return;
        case 'All':
        case 'Race':
          this.#fork(fiber, node.tasks, node.kind === 'Race');
          return;
        default: {
          const earlier = node.task.node;
          if (earlier.kind === 'Succeed') {
            node = apply(node, earlier);
          } else {
            fiber.stack.push(node);
            node = earlier;
          }
        }
      }
    }
  }

  #awaitEffect(fiber: Fiber, outcome$: Observable<unknown>): void {
    const effect = outcome$.subscribe({
      // The seam is untyped; a Task's source is built to emit exactly one Result.
      next: (outcome) => this.#resume(fiber, outcome as Outcome),
      error: (error: unknown) => this.#crash(error),
    });
    fiber.effect = effect;
    if (fiber.stopped) effect.unsubscribe();
  }

  #fork(parent: Fiber, tasks: readonly AnyTask[], isRace: boolean): void {
    if (tasks.length === 0) {
      if (isRace) throw new RangeError('Task.race needs at least one task.');
      this.#resume(parent, { ok: true, value: [] });
    }
    const values = new Array<unknown>(tasks.length);
    let left = tasks.length;
    const children = tasks.map((child, index) =>
      createFiber(child, (outcome) => {
        if (outcome.ok && !isRace) {
          values[index] = outcome.value;
          if (--left > 0) return;
        }
        this.#stop(children);
        parent.children = [];
        this.#resume(parent, outcome.ok && !isRace ? { ok: true, value: values } : outcome);
      }),
    );
    parent.children = children;
    // `ready` is a stack, so this starts them in list order.
    for (const child of children.toReversed()) this.#ready.push(child);
  }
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
