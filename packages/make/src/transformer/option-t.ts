import type { HKT, Kind, Monad, Option } from "@preface/specs";
import { type Failing, failureMembers, tagged } from "../program/failure.js";
import type { Steps } from "../program/instances.js";
import { layer } from "../program/layer.js";
import { fail } from "../program/nodes.js";

/** A computation that may stop with no value, and also has the effects of the inner monad `G`. */
export interface OptionT<A, G extends HKT, E = never, R = unknown> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~OptionT": (needs: R) => readonly [value: A, error: E, inner: G];
}

/** OptionT, for `Make` and `Kind`. `E` and `R` are those of the inner monad. */
export interface OptionTF<G extends HKT> extends HKT {
  readonly type: OptionT<this["A"], G, this["E"], this["R"]>;
}

/** What `overMonad` gives. */
export interface Module<G extends HKT> extends Steps<OptionTF<G>> {
  /** Makes a step out of a step of the inner monad. */
  upper<A, E = never, R = unknown>(inner: Kind<G, A, E, R>): OptionT<A, G, E, R>;
  /** Stops with no value. */
  readonly none: OptionT<never, G>;
  /** Goes on from a Some, and stops at None. */
  fromOption<A = never>(option: Option<A>): OptionT<A, G>;
  /** Runs a step of the inner monad that gives an Option, and stops if that is None. The opposite of `run`. */
  wrap<A = never, E = never, R = unknown>(inner: Kind<G, Option<A>, E, R>): OptionT<A, G, E, R>;
  /** Runs what `f` gives if `m` stops with no value. What `m` did in the inner monad stays done. */
  orElse<A, B, E = never, R = unknown, E2 = never, R2 = unknown>(
    m: OptionT<A, G, E, R>,
    f: () => OptionT<B, G, E2, R2>,
  ): OptionT<A | B, G, E | E2, R & R2>;
  orElse<B, E2 = never, R2 = unknown>(
    f: () => OptionT<B, G, E2, R2>,
  ): <A, E = never, R = unknown>(m: OptionT<A, G, E, R>) => OptionT<A | B, G, E | E2, R & R2>;
  /** Runs `m`, and gives an Option inside the inner monad. */
  run<A, E = never, R = unknown>(m: OptionT<A, G, E, R>): Kind<G, Option<A>, E, R>;
}

const option: Failing = {
  name: "Option",
  check: /* @__PURE__ */ tagged("an Option", "Some", "None"),
  finish: ({ reason, value }) => (reason === "Done" ? { _tag: "Some", value } : { _tag: "None" }),
};

/**
 * Lets the steps of the monad `M` stop early, with no value.
 *
 * @example
 * const Each = Make.OptionT.overMonad(List.Monad);
 * const halves = Each.bind(Each.upper([4, 5]), (n) => (n % 2 === 0 ? Each.pure(n / 2) : Each.none));
 * Each.run(halves); // => [Option.some(2), Option.none]
 */
export function overMonad<G extends HKT>(M: Monad<G>): Module<G> {
  return layer("Make.OptionT.overMonad", M, (run) => ({
    ...failureMembers(option, run),
    none: fail(undefined),
  }));
}
