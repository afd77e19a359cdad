import type { Comonad } from "@preface/specs";
import type { Arbitrary } from "fast-check";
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

/** A generated function goes by how its argument prints, and equal records may list their keys differently. */
function withSortedKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withSortedKeys);
  if (typeof value !== "object" || value === null) return value;
  if (![null, Object.prototype].includes(Object.getPrototypeOf(value))) return value;
  const fields = Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(fields.map(([key, item]) => [key, withSortedKeys(item)]));
}

export function contextsOf(M: Comonad<SubjectF>, { a, observe }: Given): Contexts {
  // A function inside a law cannot wait, so where `observe` gives a promise it makes do with the focus.
  const glance = (w: Subject): unknown => {
    const seen = observe(w);
    if (!(seen instanceof Promise)) return seen;
    // The same failure shows when the two sides are observed.
    seen.catch(() => undefined);
    return M.extract(w);
  };
  return {
    reader: functionTo(a, (w: Subject) => [withSortedKeys(glance(w))]),
    twoDeep: (side: Subject<Subject>) => observe(M.map(side, glance)),
    threeDeep: (side: Subject<Subject<Subject>>) => observe(M.map(side, (ww) => glance(M.map(ww, glance)))),
  };
}
