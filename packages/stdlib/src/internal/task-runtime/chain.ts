import { aFunction, anything, aString, demand, describe, twoForms } from "@preface/make/internal/arguments";
import { withField } from "@preface/make/internal/derivations";
import { aTurn } from "@preface/make/internal/sequencing";
import type { Either } from "@preface/specs";
import { isThenable } from "../thenable.js";
import { isEffect, nodeOf, operator, remedyFor } from "./checks.js";
import { bound, deferred, type Effect, mapped, type Node, node, succeed, typed } from "./nodes.js";

// The functions that IO and Task share. Each module names the signature `T` where it exports one.

export type Callback = (value: unknown) => unknown;

export function syncOf(effect: Effect, f: () => unknown): Node {
  if (typeof f !== "function") demand(`${effect}.sync`, "f", aFunction, f);
  return node(effect, "Sync", f, undefined);
}

export function deferOf<T>(effect: Effect): T {
  return typed((f: () => unknown) => {
    demand(`${effect}.defer`, "f", aFunction, f);
    return deferred(effect, () => nodeOf(effect, "defer", "what f gives", f()));
  });
}

/** Runs what a `tap` callback gave, if that is work to be done, and then goes on to `after`. */
export function aside(member: string, given: unknown, after: Node): Node {
  const effect = after._tag;
  if (isEffect(effect, given)) return bound(given, () => after);
  if (effect === "Task" && isThenable(given)) {
    // If the callback itself cancelled the run, nothing will wait for its promise.
    const work = Promise.resolve(given);
    work.catch(() => undefined);
    return bound(
      node(effect, "Await", () => work, undefined),
      () => after,
    );
  }
  // To ignore a step of another type would drop its work or its failure without a word.
  const remedy = remedyFor(effect, given);
  if (remedy) throw new TypeError(`${effect}.${member}: f gave ${describe(given)}. ${remedy}`);
  return after;
}

export function tapOf<T>(effect: Effect): T {
  return operator(effect, "tap", { f: aFunction }, (m, f: Callback) =>
    bound(m, (a) => aside("tap", f(a), succeed(effect, a))),
  );
}

export function joinOf<T>(effect: Effect): T {
  return operator(effect, "join", {}, (mm) => bound(mm, (m) => nodeOf(effect, "join", "the inner value", m)));
}

function merged(first: Node, second: Node, f: (a: unknown, b: unknown) => unknown): Node {
  return bound(first, (a) => mapped(second, (b) => f(a, b)));
}

export function lift2Of<T>(effect: Effect): T {
  return operator(effect, "lift2", { fb: anything, f: aFunction }, (fa, fb, f) =>
    merged(fa, nodeOf(effect, "lift2", "fb", fb), f),
  );
}

export function applyOf<T>(effect: Effect): T {
  return operator(effect, "apply", { fa: anything }, (ff, fa) =>
    merged(ff, nodeOf(effect, "apply", "fa", fa), (f, a) => {
      demand(`${effect}.apply`, "the value inside ff", aFunction, f);
      return typed<Callback>(f)(a);
    }),
  );
}

export function tailRecOf<T>(effect: Effect): T {
  const where = `${effect}.tailRec`;
  return typed(
    twoForms<(seed: unknown, f: Callback) => Node>(where, { seed: anything, f: aFunction }, (seed, f) => {
      const turn = (from: unknown): Node => bound(nodeOf(effect, "tailRec", "what f gives", f(from)), decide);
      const decide = (next: Either<unknown, unknown>): Node => {
        if (next?._tag === "Left") return turn(next.left);
        demand(where, "the value of each turn", aTurn, next);
        return succeed(effect, next.right);
      };
      return deferred(effect, () => turn(seed));
    }),
  );
}

type Body = (unwrap: never, ...args: unknown[]) => unknown;

export function genOf<T>(effect: Effect): T {
  const where = `${effect}.gen`;
  return typed((body: Body) => {
    demand(where, "the body", aFunction, body);
    return node(effect, "Gen", body, []);
  });
}

export function genFnOf<T>(effect: Effect): T {
  return typed((body: Body) => {
    demand(`${effect}.genFn`, "the body", aFunction, body);
    return (...args: unknown[]) => node(effect, "Gen", body, args);
  });
}

/** Every `pipe` starts from this one record, so it is frozen. */
export function emptyScopeOf<T>(effect: Effect): T {
  return typed(succeed(effect, Object.freeze({})));
}

export function bindAsOf<T>(effect: Effect): T {
  return operator(effect, "bindAs", { name: aString, f: aFunction }, (m, name: string, f: Callback) =>
    bound(m, (scope) => {
      const step = nodeOf(effect, "bindAs", "what f gives", f(scope), "For a plain value, use mapAs");
      return mapped(step, (value) => withField(scope, name, value));
    }),
  );
}

export function mapAsOf<T>(effect: Effect): T {
  return operator(effect, "mapAs", { name: aString, f: aFunction }, (m, name: string, f: Callback) =>
    mapped(m, (scope) => withField(scope, name, f(scope))),
  );
}
