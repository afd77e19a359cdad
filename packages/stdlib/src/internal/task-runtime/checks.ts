import {
  aFunction,
  anything,
  aResult,
  type Check,
  demand,
  describe,
  twoForms,
} from "@preface/make/internal/arguments";
import { hasTag } from "../success-or-failure/outcome.js";
import { isThenable } from "../thenable.js";
import { type Effect, type Node, node, typed } from "./nodes.js";

export function isEffect(effect: Effect, value: unknown): value is Node {
  return (value as Partial<Node> | null | undefined)?._tag === effect && (value as Node).op !== undefined;
}

/** What to do about a value that looks like a step, but is not one of this effect. */
export function remedyFor(effect: Effect, value: unknown): string | undefined {
  if (effect === "IO") {
    return isThenable(value) || hasTag(value, "Task") ? "An IO cannot wait: use Task for this" : undefined;
  }
  if (isThenable(value)) return "Wrap the call that starts it: Task.fromPromise(() => …)";
  if (hasTag(value, "IO")) return "Convert it with Task.fromIO";
  return aResult.accepts(value) ? "Convert it with Task.fromResult" : undefined;
}

/** `value` as a node. If it is none, the error gives the remedy for its kind of value, or else `otherwise`. */
export function nodeOf(
  effect: Effect,
  member: string,
  what: string,
  value: unknown,
  otherwise?: string,
): Node {
  if (isEffect(effect, value)) return value;
  const remedy = remedyFor(effect, value) ?? otherwise;
  const expected = effect === "IO" ? "an IO" : "a Task";
  throw new TypeError(
    `${effect}.${member}: ${what} must be ${expected}, but got ${describe(value)}${remedy ? `. ${remedy}` : ""}`,
  );
}

/** The node for `map` or `bind`, whose arguments are checked without a detour when they are right. */
export function chain(effect: Effect, op: "Map" | "Bind", m: unknown, f: unknown): Node {
  if (!isEffect(effect, m) || typeof f !== "function") {
    nodeOf(effect, op.toLowerCase(), "the first argument", m);
    demand(`${effect}.${op.toLowerCase()}`, "f", aFunction, f);
  }
  return node(effect, op, typed(m), typed(f));
}

/** A function of a step and some more `parameters`, in both calling forms. `T` is its signature. */
export function operator<T>(
  effect: Effect,
  member: string,
  parameters: Readonly<Record<string, Check>>,
  body: (m: Node, ...rest: never[]) => Node,
): T {
  return typed(
    twoForms<(m: unknown, ...rest: never[]) => Node>(
      `${effect}.${member}`,
      { [effect.toLowerCase()]: anything, ...parameters },
      (m, ...rest) => body(nodeOf(effect, member, "the first argument", m), ...rest),
    ),
  );
}
