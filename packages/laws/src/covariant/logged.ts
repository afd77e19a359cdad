import * as Make from "@preface/make";
import type { Applicative, HKT, Monad } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import type { View } from "../runner/suite.js";

/** The effect that traversals are tried with. Its log shows a step that is dropped, repeated or out of order. */
export interface Logged<A> {
  readonly log: string;
  readonly value: A;
}
interface LoggedF extends HKT {
  readonly type: Logged<this["A"]>;
}
interface LoggedTwiceF extends HKT {
  readonly type: Logged<Logged<this["A"]>>;
}

export const Logged: Monad<LoggedF> = /* @__PURE__ */ Make.Monad.viaPureAndBind<LoggedF>({
  pure: (value) => ({ log: "", value }),
  bind: (m, f) => {
    const next = f(m.value);
    return { log: m.log + next.log, value: next.value };
  },
});

export const LoggedTwice: Applicative<LoggedTwiceF> =
  /* @__PURE__ */ Make.Applicative.viaPureAndLift2<LoggedTwiceF>({
    pure: (a) => Logged.pure(Logged.pure(a)),
    lift2: (fa, fb, f) => Logged.lift2(fa, fb, (a, b) => Logged.lift2(a, b, f)),
  });

/** Changes the effect and respects `pure` and `apply`, as the law of naturality asks. */
export function shout<A>({ log, value }: Logged<A>): Logged<A> {
  return { log: log.toUpperCase(), value };
}

export function logged<A>(value: Arbitrary<A>): Arbitrary<Logged<A>> {
  return fc.record({ log: fc.constantFrom("a", "b", "c"), value }, { noNullPrototype: true });
}

export const insideLog: View = async ({ log, value }: Logged<unknown>, observe) => ({
  log,
  value: await observe(value),
});

export const insideTwoLogs: View = (side, observe) =>
  insideLog(side, (inner) => insideLog(inner as never, observe));
