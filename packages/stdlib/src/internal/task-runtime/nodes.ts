import type { Block } from "@preface/make/internal/sequencing";

/** IO and Task are the same data, run by the same loop. An IO never holds a node that waits or fails. */
export type Effect = "IO" | "Task";

// Every node has these four fields, so that the engine sees a single shape in the loop.
interface Shaped<Op, First, Next = undefined> {
  readonly _tag: Effect;
  readonly op: Op;
  readonly first: First;
  readonly next: Next;
}

/** How a step ended. A Cancelled lists whatever went wrong in the clean-up since. */
export type Exit =
  | Shaped<"Ok", unknown>
  | Shaped<"Error", unknown>
  | Shaped<"Thrown", unknown>
  | Shaped<"Cancelled", readonly unknown[]>;

/** A node that waits on the stack for the exit of a step. */
export type Frame =
  | Shaped<"Map", Node, (value: unknown) => unknown>
  | Shaped<"Bind", Node, (value: unknown) => unknown>
  | Shaped<"Recover", Node, (error: unknown) => Node>
  | Shaped<"Handle", Node, (exit: Exit) => Node>
  | Shaped<"Shield", Node, 1 | -1>
  | Shaped<"Paused", Block>;

/** Steps to run side by side. */
export interface Plan {
  readonly count: number;
  readonly concurrency: number;
  readonly stepAt: (index: number) => Node;
  /** Whether the first success ends them all, as the first failure always does. */
  readonly racing: boolean;
  /** The abort reason for the others, once one has ended them all. */
  readonly reasonFor?: (exit: Exit) => unknown;
}

/** A node that stops the loop, for a fiber to wait on. */
export type Wait =
  | Shaped<"Await", (signal: AbortSignal) => unknown, ((thrown: unknown) => unknown) | undefined>
  | Shaped<"Sleep", number>
  | Shaped<"Fork", Plan>;

export type Node =
  | Exit
  | Frame
  | Wait
  | Shaped<"Sync", () => unknown>
  | Shaped<"Gen", (unwrap: never, ...args: unknown[]) => unknown, readonly unknown[]>;

type NodeFor<Op> = Extract<Node, { readonly op: Op }>;

export function node<Op extends Node["op"]>(
  _tag: Effect,
  op: Op,
  first: NodeFor<Op>["first"],
  next: NodeFor<Op>["next"],
): NodeFor<Op> {
  return typed({ _tag, op, first, next });
}

/**
 * Gives a value the type that a public signature promises. A node forgets the types of its values, and it is
 * those signatures that make sure that each callback meets the value it was written for.
 */
export function typed<T>(value: unknown): T {
  return value as T;
}

export function succeed(effect: Effect, value: unknown): Exit {
  return node(effect, "Ok", value, undefined);
}

export function fail(error: unknown): Exit {
  return node("Task", "Error", error, undefined);
}

export function mapped<A>(m: Node, f: (value: A) => unknown): Node {
  return node(m._tag, "Map", m, typed(f));
}

export function bound<A>(m: Node, f: (value: A) => Node): Node {
  return node(m._tag, "Bind", m, typed(f));
}

/** The step that `make` gives, made anew on each run. */
export function deferred(effect: Effect, make: () => Node): Node {
  return bound(succeed(effect, undefined), () => make());
}
