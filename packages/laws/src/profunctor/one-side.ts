import type { Profunctor } from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { type Given, on, type Step, type StepF } from "./given.js";
import type { Tensor } from "./tensor.js";

type Side = "fst" | "snd" | "left" | "right";

/** The laws that `fst`, `snd`, `left` and `right` share. `side` works on the first side of `T`, and `other` on the second. */
export function oneSideLaws<S extends Side>(
  M: Profunctor<StepF> & Record<NoInfer<S>, (p: Step) => Step>,
  { a, f, p }: Given,
  T: Tensor,
  side: S,
  other: S,
): Law[] {
  const { dimap, contramapFst, mapSnd, [side]: lift, [other]: mirror } = M;
  const { onSecond, assoc, unassoc } = T.names;
  return [
    on(
      T.of(a, a),
      law(`${side} mirrors ${other}`, `${side}(p) = dimap(${other}(p), swap, swap)`, { p }, ({ p }) => [
        lift(p),
        dimap(mirror(p), T.swap, T.swap),
      ]),
    ),
    on(
      T.of(a, a),
      law(
        `naturality of ${side}`,
        `${side}(dimap(p, f, g)) = dimap(${side}(p), ${T.names.onFirst}(f), ${T.names.onFirst}(g))`,
        { p, f, g: f },
        ({ p, f, g }) => [lift(dimap(p, f, g)), dimap(lift(p), T.onFirst(f), T.onFirst(g))],
      ),
    ),
    on(
      T.of(a, a),
      law(
        `${side} ignores the other side`,
        `contramapFst(${side}(p), ${onSecond}(f)) = mapSnd(${side}(p), ${onSecond}(f))`,
        { p, f },
        ({ p, f }) => [contramapFst(lift(p), T.onSecond(f)), mapSnd(lift(p), T.onSecond(f))],
      ),
    ),
    on(
      T.of(T.of(a, a), a),
      law(
        `associativity of ${side}`,
        `${side}(${side}(p)) = dimap(${side}(p), ${assoc}, ${unassoc})`,
        { p },
        ({ p }) => [lift(lift(p)), dimap(lift(p), T.assoc, T.unassoc)],
      ),
    ),
  ];
}
