import type { Block } from "../sequencing/block.js";

/**
 * A computation kept as data, for the loop in `loop.ts` to run. State, Reader, Writer, Continuation, the monad
 * transformers and the free monads are all this one type, each behind a signature of its own.
 *
 * Every node has the same three fields, so that the engine sees a single shape in the loop.
 */
export interface Program {
  readonly _op: Op;
  readonly first: unknown;
  readonly next: unknown;
}

/** What a node does, and whose step it is. Nodes share these, which keeps them small. */
export interface Op {
  readonly name: keyof Fields;
  /** The kind of module, such as "StateT over ResultT". Steps of two kinds never mix. */
  readonly kind: string;
  /** The layer of a stack that it concerns, counted from the bottom. */
  readonly layer: number;
}

/** A run has one register for each layer. It holds that layer's state, environment or log. */
export type Registers = unknown[];

/** What to do once a program has ended, either way. `failure` is the Fail node, if it failed. */
export type Handler = (value: unknown, failure: Program | undefined, registers: Registers) => Program;

/** What `first` and `next` hold in each sort of node. */
export interface Fields {
  Pure: [value: unknown, undefined];
  Bind: [Program, (value: never) => Program];
  Map: [Program, (value: never) => unknown];
  /** A step of the layer below, as a step of this one. */
  Upper: [Program, undefined];
  Get: [undefined, undefined];
  Set: [value: unknown, undefined];
  Modify: [(value: never) => unknown, undefined];
  /** Adds to a log. Modify could do it, at the cost of a closure for each entry. */
  Append: [log: unknown, undefined];
  /** Goes on with the program that a function makes. That function may read and change the registers. */
  Open: [(registers: Registers) => Program, undefined];
  /** Skips to the nearest Handle, Guard or Paused. */
  Fail: [error: unknown, undefined];
  Handle: [Program, Handler];
  /** A Handle that cleans up, and so must hear of it when the monad below ends the run. */
  Guard: [Program, Handler];
  /** A `gen` block that is yet to start. Starting it gives its Paused node. */
  Gen: [start: () => Program, undefined];
  /** A `gen` block that waits for the value of a step, and what it does to clean up after a failure. */
  Paused: [Block, close: Close];
  /** Whatever else a monad can do. It stops the loop, so that its caller can answer. */
  Request: [content: unknown, undefined];
  /** A request to run a program as one step of the monad below, and to pass that step through a function. */
  Scope: [Program, (step: never) => unknown];
}

/** Ends a block that has failed, and then goes on with the failure. */
export type Close = (block: Block, failure: Program) => Program;

/** Makes the nodes of one sort. */
export function nodes<Name extends keyof Fields>(
  name: Name,
  kind: string,
  layer = 0,
): (first: Fields[Name][0], next?: Fields[Name][1]) => Program {
  const _op: Op = { name, kind, layer };
  return (first, next) => ({ _op, first, next });
}

/**
 * Gives a value the type that a public signature promises. A program forgets the types of its values, and it is
 * those signatures that make sure that each callback meets the value it was written for.
 */
export function typed<T>(value: unknown): T {
  return value as T;
}

/** A value, for the places where nothing asks whose step it is. */
export const answer = /* @__PURE__ */ nodes("Pure", "");
