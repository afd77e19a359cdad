import { aFunction, type Check, demand } from "../mechanism/checks.js";

/**
 * A computation kept as data, for the loop in `loop.ts` to run. State, Reader, Writer, Continuation, the monad
 * transformers and the free monads are all this one type, each behind a signature of its own.
 *
 * A run has one register, which holds the state, the environment or the log. Whatever else a monad can do is a
 * Request, which stops the loop so that its caller can answer.
 */
export type Program =
  | Node<"Pure", unknown>
  | Node<"Get", undefined>
  | Node<"Set", unknown>
  | Node<"Modify", (register: never) => unknown>
  | Node<"Append", unknown>
  | Node<"Fail", unknown>
  | Node<"Request", unknown>
  | Chain;

/** A program, and what to do with its value (Bind, Map) or with its failure (Recover). */
export interface Chain {
  readonly _op: "Bind" | "Map" | "Recover";
  readonly first: Program;
  readonly next: (value: never) => unknown;
}

// Every node has the same three fields, so that the engine sees a single shape in the loop.
interface Node<Op, First> {
  readonly _op: Op;
  readonly first: First;
  readonly next: undefined;
}

/**
 * Gives a value the type that a public signature promises. A program forgets the types of its values, and it is
 * those signatures that make sure that each callback meets the value it was written for.
 */
export function typed<T>(value: unknown): T {
  return value as T;
}

function isProgram(value: unknown): value is Program {
  return typeof (value as Partial<Program> | undefined)?._op === "string";
}

export const aProgram: Check = { expected: "a step of this monad", accepts: isProgram };

export function pure(value: unknown): Program {
  return { _op: "Pure", first: value, next: undefined };
}

/** Gives the register. */
export const get: Program = { _op: "Get", first: undefined, next: undefined };

export function set(register: unknown): Program {
  return { _op: "Set", first: register, next: undefined };
}

export function modify(f: (register: never) => unknown): Program {
  return { _op: "Modify", first: f, next: undefined };
}

/** What was appended so far, newest first. It is never changed, so the branches of a run can share it. */
export type Entries<W> = { readonly log: W; readonly before: Entries<W> } | undefined;

/** Adds to a register that holds `Entries`. `modify` could do it, at the cost of a closure for each entry. */
export function append(log: unknown): Program {
  return { _op: "Append", first: log, next: undefined };
}

/** Skips to the nearest `recover`. */
export function fail(error: unknown): Program {
  return { _op: "Fail", first: error, next: undefined };
}

export function recover(m: Program, f: (error: never) => Program): Program {
  return { _op: "Recover", first: m, next: f };
}

export function request(content: unknown): Program {
  return { _op: "Request", first: content, next: undefined };
}

// `bind` and `map` run in inner loops, so each tells its two forms apart by itself: a wrapper shared with other
// functions would be slower.

export function bind<A>(m: Program, f: (a: A) => Program): Program;
export function bind(m: unknown, f?: Chain["next"]): unknown {
  if (arguments.length < 2) return waiting("bind", bind, m);
  return isProgram(m) && typeof f === "function" ? { _op: "Bind", first: m, next: f } : refuse("bind", m, f);
}

export function map<A>(m: Program, f: (a: A) => unknown): Program;
export function map(m: unknown, f?: Chain["next"]): unknown {
  if (arguments.length < 2) return waiting("map", map, m);
  return isProgram(m) && typeof f === "function" ? { _op: "Map", first: m, next: f } : refuse("map", m, f);
}

function waiting(
  name: string,
  chain: (m: Program, f: never) => Program,
  f: unknown,
): (m: Program) => Program {
  if (typeof f !== "function") refuse(name, get, f);
  return (m) => chain(m, typed<never>(f));
}

function refuse(name: string, m: unknown, f: unknown): void {
  demand(`${name}(m, f)`, "m", aProgram, m);
  demand(`${name}(m, f)`, "f", aFunction, f);
}

/** Calls `f` each time that the program is run, and not before. */
export function defer(f: () => Program): Program {
  return bind(pure(undefined), f);
}

/** Puts `register` in place, and gives `value`. */
export function settle(value: unknown, register: unknown): Program {
  return map(set(register), () => value);
}
