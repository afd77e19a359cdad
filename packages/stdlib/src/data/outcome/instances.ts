import * as MakeTraversable from "@preface/make/covariant/builders/traversable.js";
import type { HKT, Kind, Traversable } from "@preface/specs";
import { type Outcome, unchanged } from "./outcome.js";

/** An outcome as a container: a success holds one value, and a failure none. */
export function traversableOf<F extends HKT>(
  { succeeded, valueIn, pure }: Outcome<F>,
  map: Traversable.Core<F>["map"],
): Traversable<F> {
  const contentOf = <A, E, R>(m: Kind<F, A, E, R>): A => valueIn<A, E>(unchanged(m));
  return MakeTraversable.viaTraverse<F>({
    traverse: (G) => (m, f) => (succeeded(m) ? G.map(f(contentOf(m)), (b) => pure(b)) : G.pure(unchanged(m))),
    foldRight: (m, initial, f) => (succeeded(m) ? f(contentOf(m), initial) : initial),
    map,
  });
}
