import type { Arrow } from "@preface/specs";
import { type Given, on, type Step, type StepF } from "../profunctor/given.js";
import type { Tensor } from "../profunctor/tensor.js";
import { type Law, law } from "../runner/law.js";

/** The laws that an arrow's `fst` and `left` share. `side` works on the first side of `T`. */
export function firstSideLaws<S extends "fst" | "left">(
  M: Arrow<StepF> & Record<NoInfer<S>, (p: Step) => Step>,
  { a, f, p }: Given,
  T: Tensor,
  side: S,
): Law[] {
  const { arrow, composeLeftToRight: andThen } = M;
  const lift: (p: Step) => Step = M[side];
  const { onFirst, onSecond } = T.names;
  return [
    on(
      T.of(a, a),
      law(`${side} keeps arrow`, `${side}(arrow(f)) = arrow(${onFirst}(f))`, { f }, ({ f }) => [
        lift(arrow(f)),
        arrow(T.onFirst(f)),
      ]),
    ),
    on(
      T.of(a, a),
      law(
        `${side} keeps composition`,
        `${side}(p >>> q) = ${side}(p) >>> ${side}(q)`,
        { p, q: p },
        ({ p, q }) => [lift(andThen(p, q)), andThen(lift(p), lift(q))],
      ),
    ),
    on(
      T.of(a, a),
      law(
        `${side} ignores the other side`,
        `${side}(p) >>> arrow(${onSecond}(f)) = arrow(${onSecond}(f)) >>> ${side}(p)`,
        { p, f },
        ({ p, f }) => [andThen(lift(p), arrow(T.onSecond(f))), andThen(arrow(T.onSecond(f)), lift(p))],
      ),
    ),
    on(
      T.of(T.of(a, a), a),
      law(
        `associativity of ${side}`,
        `${side}(${side}(p)) >>> arrow(assoc) = arrow(assoc) >>> ${side}(p)`,
        { p },
        ({ p }) => [andThen(lift(lift(p)), arrow(T.assoc)), andThen(arrow(T.assoc), lift(p))],
      ),
    ),
  ];
}
