import * as Make from "@preface/make";
import { aModule, demand } from "@preface/make/internal/arguments";
import type { Monoid } from "@preface/specs";
import { Comonad } from "../../data/identity/comonad.js";
import type { IdentityF } from "../../data/identity/core.js";

/** A value that depends on a tape: a value of a monoid, such as an offset or a list of options. */
export type Traced<A, M> = (tape: M) => A;

/** Traced with tapes of type `M`, for `Make` and `Kind`. */
export type TracedF<M> = Make.TracedT.TracedTF<IdentityF, M>;

/**
 * The functions and instances for values that depend on a tape of `monoid`: `traced`, `trace`, `traces`,
 * `listen`, `listens`, `censor`, `run`, and all of Comonad. The focus is at the neutral tape.
 *
 * A read takes stack for every `map` and `extend` so far, so they cannot be piled up by the thousand.
 *
 * @example
 * const Path = Traced.over(Monoids.string);
 * const site = Path.traced((path) => `example.test${path}`);
 * Path.extract(site); // => "example.test"
 * Path.trace(Path.extend(site, Path.trace("/index")), "/docs"); // => "example.test/docs/index"
 */
export function over<M>(monoid: Monoid.Core<M>): Make.TracedT.Module<IdentityF, M> {
  demand("Traced.over", "monoid", aModule("a Monoid", "combine", "neutral"), monoid);
  return Make.TracedT.overComonad(Comonad, monoid);
}
