import { $, advance, type Block, start, stepOf } from "@preface/make/internal/sequencing";
import { nodeOf } from "./checks.js";
import { cancellation, closing } from "./exits.js";
import {
  deferred,
  type Effect,
  type Exit,
  type Frame,
  type Node,
  node,
  succeed,
  type Wait,
} from "./nodes.js";

/** What a run remembers between steps. Its stack is an array, so a program may nest to any depth. */
export interface Thread {
  readonly effect: Effect;
  /** The name of `gen`, for error messages. */
  readonly gen: string;
  readonly frames: Frame[];
  /** While above 0, a cancellation has to wait: the run is acquiring something, or cleaning up. */
  shields: number;
  cancelled: boolean;
}

type Paused = Extract<Frame, { op: "Paused" }>;

export function newThread(effect: Effect): Thread {
  return { effect, gen: effect === "IO" ? "IO.gen" : "Task.gen", frames: [], shields: 0, cancelled: false };
}

export function mustStop(thread: Thread): boolean {
  return thread.cancelled && thread.shields === 0;
}

/** Runs from `from` until the program ends or has to wait. */
export function interpret(thread: Thread, from: Node): Exit | Wait {
  const { effect, frames } = thread;
  for (let step = from; ; ) {
    if (mustStop(thread)) step = cancellation(step);
    try {
      switch (step.op) {
        case "Bind":
        case "Map":
          // An IO is never cancelled between two steps, so its commonest pair needs no frame.
          if (effect === "IO" && step.first.op === "Sync") {
            const f: () => unknown = step.first.first;
            step = resume(thread, step, succeed(effect, f()));
            break;
          }
          frames.push(step);
          step = step.first;
          break;
        case "Recover":
        case "Handle":
          frames.push(step);
          step = step.first;
          break;
        case "Sync": {
          // A user's callback is always taken out of its node first, or it would get the node as `this`.
          const f = step.first;
          step = succeed(effect, f());
          break;
        }
        case "Ok":
        case "Error":
        case "Thrown":
        case "Cancelled": {
          const frame = frames.pop();
          if (frame === undefined) return step;
          step = resume(thread, frame, step);
          break;
        }
        case "Shield":
          thread.shields += step.next;
          frames.push(step);
          step = step.first;
          break;
        case "Gen": {
          const body = step.first;
          step = node(effect, "Paused", start(thread.gen, body($, ...step.next)), undefined);
          break;
        }
        case "Paused":
          step = follow(thread, step, advance(thread.gen, step.first, undefined));
          break;
        default:
          return step;
      }
    } catch (thrown) {
      step = node(effect, "Thrown", thrown, undefined);
    }
  }
}

/** What comes next, now that the step under `frame` has ended. */
function resume(thread: Thread, frame: Frame, exit: Exit): Node {
  switch (frame.op) {
    case "Bind":
    case "Map": {
      if (exit.op !== "Ok") return exit;
      const f = frame.next;
      if (frame.op === "Map") return succeed(thread.effect, f(exit.first));
      return nodeOf(thread.effect, "bind", "what f gives", f(exit.first), "For a plain value, use map");
    }
    case "Paused":
      if (exit.op === "Ok") return follow(thread, frame, advance(thread.gen, frame.first, exit.first));
      return exit.op === "Thrown"
        ? follow(thread, frame, frame.first.throw(exit.first))
        : leave(thread, frame, exit);
    case "Recover":
      return exit.op === "Error" ? frame.next(exit.first) : exit;
    case "Handle":
      return frame.next(exit);
    case "Shield":
      thread.shields -= frame.next;
      return exit;
  }
}

/** The step at which a block has just paused, or its value if it has ended. */
function follow(thread: Thread, frame: Paused, paused: ReturnType<Block["next"]>): Node {
  const { effect, frames, gen } = thread;
  while (!paused.done) {
    let step: Node;
    try {
      step = nodeOf(effect, "gen", "the step given to $", stepOf(gen, paused.value));
    } catch (misuse) {
      // Thrown into the block, the message could be swallowed by a catch that was meant for something else.
      return leave(thread, frame, node(effect, "Thrown", misuse, undefined));
    }
    frames.push(frame);
    if (effect !== "IO" || step.op !== "Sync") return step;
    // An IO's sync step is answered on the spot. Should it throw, the frame is in place to catch that.
    const f = step.first;
    const value = f();
    frames.pop();
    paused = advance(gen, frame.first, value);
  }
  return succeed(effect, paused.value);
}

/** Ends a block early. Its `finally` blocks still run, steps and all, and nothing can cancel them. */
function leave(thread: Thread, frame: Paused, exit: Exit): Node {
  const cleanUp = closing(
    exit,
    deferred(thread.effect, () => follow(thread, frame, frame.first.return(undefined))),
  );
  // The shield goes up here, since the loop would not start a Shield node in a run that is cancelled.
  thread.shields++;
  thread.frames.push(node(thread.effect, "Shield", cleanUp, 1));
  return cleanUp;
}
