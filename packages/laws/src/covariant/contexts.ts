import type { Comonad } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import { builtIn, labels } from "../runner/compare.js";
import { functionTo } from "../runner/generated.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import type { View } from "../runner/suite.js";
import type { Given } from "./given.js";

/** How the laws of a Comonad look at a context, which may be opaque and may hold other contexts. */
export interface Contexts {
  /** Generates functions that depend on a whole context. */
  readonly reader: Arbitrary<(w: Subject) => unknown>;
  readonly twoDeep: View;
  readonly threeDeep: View;
}

export function contextsOf(M: Comonad<SubjectF>, { a, observe }: Given): Contexts {
  // A function inside a law cannot wait, so where `observe` gives a promise it makes do with the focus.
  const glance = (w: Subject): unknown => {
    const seen = observe(w);
    if (builtIn(seen) !== "Promise" || labels.has(seen as object)) return seen;
    // The same failure shows when the two sides are observed.
    Promise.resolve(seen).catch(() => undefined);
    return M.extract(w);
  };
  return {
    reader: functionTo(a, (w: Subject) => [glance(w)]),
    twoDeep: (side: Subject<Subject>) => observe(M.map(side, glance)),
    threeDeep: (side: Subject<Subject<Subject>>) => observe(M.map(side, (ww) => glance(M.map(ww, glance)))),
  };
}
