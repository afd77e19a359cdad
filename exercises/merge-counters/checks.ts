import * as fc from "fast-check";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { Visits } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "For each server, the larger count is the newer one.",
  examples: [
    example(() => Visits.join({ east: 5, west: 1 }, { east: 2, west: 3 }), {
      east: 5,
      west: 3,
    }),
  ],
  laws: () =>
    Laws.joinSemilattice(Visits, {
      arbitrary: fc.record({ east: fc.nat(9), west: fc.nat(9) }),
    }),
  mistakes: [
    {
      replace: `({
    east: Math.max(a.east, b.east),
    west: Math.max(a.west, b.west),
  })`,
      with: "({ east: a.east + b.east, west: a.west + b.west })",
      hint: "A message that comes twice is counted twice. `join(a, a)` must be `a`.",
    },
    {
      replace: `({
    east: Math.max(a.east, b.east),
    west: Math.max(a.west, b.west),
  })`,
      with: "(a.east + a.west > b.east + b.west ? a : b)",
      hint: "Each view may be the newer one for a different server. Choose field by field.",
    },
  ],
});
