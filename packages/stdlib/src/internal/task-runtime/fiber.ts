import { permits } from "../scheduling/permits.js";
import { startTimer } from "../scheduling/timer.js";
import { cancellation, withFaults } from "./exits.js";
import { interpret, mustStop, newThread, type Thread } from "./interpret.js";
import { deferred, type Exit, fail, type Node, node, type Plan, succeed, typed, type Wait } from "./nodes.js";
import type { Player, Turns } from "./turns.js";

type Await = Extract<Wait, { op: "Await" }>;

/** What a fiber hands to `then`. One pair serves all its promises, until it walks away from one. */
interface Listeners {
  readonly onValue: (value: unknown) => void;
  readonly onRejection: (thrown: unknown) => void;
}

/**
 * Whether `f` has no way to see an argument, which holds only for an arrow function with no parameters. Its
 * `length` cannot tell: that is also 0 for a wrapper that takes `...args`, and for a default parameter.
 */
function seesNoArgument(f: unknown): boolean {
  const source = Function.prototype.toString.call(f);
  return (source[0] === "(" && source[1] === ")") || /^async ?\(\) ?=>/.test(source);
}

/** One line of steps in a run. It runs its steps until one has to wait, and then waits for that. */
export class Fiber implements Player {
  private readonly thread: Thread = newThread("Task");
  private readonly turns: Turns;
  private readonly onExit: (exit: Exit) => void;
  private upcoming: Node | undefined;
  /** The promise or timer step that is being waited for. */
  private pending: Wait | undefined;
  private children: Set<Fiber> | undefined;
  private stopTimer: (() => void) | undefined;
  private controller: AbortController | undefined;
  private listeners: Listeners | undefined;

  constructor(turns: Turns, onExit: (exit: Exit) => void) {
    this.turns = turns;
    this.onExit = onExit;
  }

  /**
   * Cancels fibers and all that they have started, and gives the function that starts their clean-up. Each still
   * ends through `onExit`.
   */
  static cancel(fibers: Iterable<Fiber>, reason: unknown): () => void {
    // All are marked before any is woken, or the first one's clean-up could let another take a further step.
    const reached = [...fibers];
    const waiting: Fiber[] = [];
    for (const fiber of reached) {
      if (fiber.thread.cancelled) continue;
      fiber.thread.cancelled = true;
      if (!mustStop(fiber.thread)) continue;
      if (fiber.pending) waiting.push(fiber);
      for (const child of fiber.children ?? []) reached.push(child);
    }
    for (const fiber of waiting) fiber.interrupt(reason);
    return () => {
      for (const fiber of waiting) fiber.goOn(cancellation());
    };
  }

  goOn(step: Node): void {
    this.pending = this.children = this.stopTimer = this.controller = undefined;
    this.upcoming = step;
    this.turns.add(this);
  }

  play(): void {
    const step = interpret(this.thread, this.upcoming ?? cancellation());
    // Kept any longer, the first node would keep the whole program in memory.
    this.upcoming = undefined;
    if (step.op === "Await") this.await(step);
    else if (step.op === "Fork") this.fork(step.first);
    else if (step.op === "Sleep") {
      this.pending = step;
      this.stopTimer = startTimer(step.first, () => this.goOn(succeed("Task", undefined)));
    } else this.onExit(step);
  }

  private interrupt(reason: unknown): void {
    this.listeners = undefined;
    this.stopTimer?.();
    this.controller?.abort(reason);
  }

  private await(step: Await): void {
    const start = step.first;
    // Each step has a signal of its own. One can cost fifty times the rest of the step, so none is made in vain.
    if (!seesNoArgument(start)) this.controller = new AbortController();
    this.pending = step;
    this.listeners ??= this.listen();
    const { onValue, onRejection } = this.listeners;
    try {
      Promise.resolve(start(typed(this.controller?.signal))).then(onValue, onRejection);
    } catch (thrown) {
      onRejection(thrown);
    }
  }

  private listen(): Listeners {
    const listeners: Listeners = {
      onValue: (value) => {
        if (this.listeners === listeners) this.goOn(succeed("Task", value));
      },
      onRejection: (thrown) => {
        if (this.listeners !== listeners) return;
        const onError = this.pending?.next;
        this.goOn(
          onError ? deferred("Task", () => fail(onError(thrown))) : node("Task", "Thrown", thrown, undefined),
        );
      },
    };
    return listeners;
  }

  /** Runs each step of a plan in a fiber of its own, and goes on only when the last of them has ended. */
  private fork({ count, concurrency, stepAt, racing, reasonFor }: Plan): void {
    const children = new Set<Fiber>();
    const allowance = permits(concurrency);
    const values = new Array<unknown>(count);
    const faults: unknown[] = [];
    let started = 0;
    let verdict: Exit | undefined;

    const startNext = (): void => {
      const index = started++;
      const child: Fiber = new Fiber(this.turns, (exit) => {
        children.delete(child);
        allowance.release();
        if (verdict) for (const fault of cancellation(exit).first) faults.push(fault);
        else if (exit.op === "Ok" && !racing) values[index] = exit.first;
        else {
          verdict = exit;
          Fiber.cancel(children, reasonFor?.(exit))();
        }
        proceed();
      });
      children.add(child);
      child.goOn(deferred("Task", () => stepAt(index)));
    };
    const proceed = (): void => {
      while (!verdict && started < count && allowance.waitMs(1) === 0) allowance.spend(1, startNext);
      if (children.size === 0) this.goOn(withFaults(verdict ?? succeed("Task", values), faults));
    };

    this.children = children;
    proceed();
  }
}
