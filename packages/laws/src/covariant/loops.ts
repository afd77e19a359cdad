import type { Monad } from "@preface/specs";
import * as fc from "fast-check";
import { functionOf } from "../runner/generated.js";
import type { SubjectF } from "../runner/subject.js";
import { call, type Use, use } from "../runner/suite.js";
import type { Given } from "./given.js";

/** A module that was put together by hand may lack the loops. */
export function ifPresent(M: object, uses: Record<string, Use>): Record<string, Use> {
  return Object.fromEntries(Object.entries(uses).filter(([member]) => member in M));
}

export function loops({ a, fa: m, k }: Given): Record<string, Use> {
  const items = fc.array(a, { maxLength: 3 });
  return {
    defer: use("defer(() => m)", { m }, (M: Monad<SubjectF>, { m }) => M.defer(() => m)),
    forEach: call({ items, f: k }),
    foldM: call({ items, initial: a, f: functionOf(2, m) }),
    replicate: call({ m, n: fc.integer({ min: -1, max: 3 }) }),
  };
}
