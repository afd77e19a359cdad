import * as Make from "@preface/make";
import { demand } from "@preface/make/internal/arguments";
import type { Alt, HKT, Traversable } from "@preface/specs";
import { contentOf, type Outcome, unchanged } from "./outcome.js";

/** An outcome as a container: a success holds one value, and a failure none. */
export function traversableOf<F extends HKT>(
  outcome: Outcome<F>,
  map: Traversable.Core<F>["map"],
): Traversable<F> {
  const { succeeded, pure } = outcome;
  return Make.Traversable.viaTraverse<F>({
    traverse: (G) => (m, f) =>
      succeeded(m) ? G.map(f(contentOf(outcome, m)), (b) => pure(b)) : G.pure(unchanged(m)),
    foldRight: (m, initial, f) => (succeeded(m) ? f(contentOf(outcome, m), initial) : initial),
    map,
  });
}

/** A choice between outcomes: the first success, or else the last failure. */
export function altOf<F extends HKT>(
  { name, check, succeeded }: Outcome<F>,
  map: Alt.Core<F>["map"],
): Alt<F> {
  const where = `${name}.Alt.combine(fa, fb)`;
  return Make.Alt.viaMapAndCombine<F>({
    map,
    combine: (fa, fb) => {
      demand(where, "fa", check, fa);
      demand(where, "fb", check, fb);
      return succeeded(fa) ? fa : fb;
    },
  });
}
