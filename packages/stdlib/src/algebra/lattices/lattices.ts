import * as Make from "@preface/make";
import { anIterable, demand, describe } from "@preface/make/internal/arguments";
import type { BoundedJoinSemilattice, BoundedLattice, Lattice } from "@preface/specs";
import { intersectionFor, unionFor } from "../../internal/set-operations.js";

/**
 * Booleans: `join` is "or", `meet` is "and", `bottom` is false and `top` is true.
 *
 * @example
 * Lattices.boolean["||"](false, true); // => true
 */
export const boolean: BoundedLattice<boolean> =
  /* @__PURE__ */ Make.BoundedLattice.viaBoundedJoinLatticeAndBoundedMeetLattice<boolean>({
    join: (a, b) => a || b,
    bottom: false,
    meet: (a, b) => a && b,
    top: true,
  });

/**
 * Sets: `join` is their union and `meet` their intersection. Each gives a new Set.
 *
 * @example
 * Lattices.set<number>().meet(new Set([1, 2]), new Set([2, 3])); // => new Set([2])
 */
export function set<A>(): Lattice<ReadonlySet<A>> {
  return Make.Lattice.viaJoinAndMeet<ReadonlySet<A>>({
    join: unionFor("Lattices.set().join"),
    meet: intersectionFor("Lattices.set().meet"),
  });
}

/**
 * Sets under union alone. `bottom` is a new empty Set on each read.
 *
 * @example
 * const Seen = Lattices.union<string>();
 * Seen.join(Seen.bottom, new Set(["a"])); // => new Set(["a"])
 */
export function union<A>(): BoundedJoinSemilattice<ReadonlySet<A>> {
  return Make.BoundedJoinSemilattice.viaJoinAndBottom<ReadonlySet<A>>({
    join: unionFor("Lattices.union().join"),
    get bottom() {
      return new Set<A>();
    },
  });
}

/**
 * The sets that can be made of the members of `universe`. `bottom` has none of them and `top` has all, and each is
 * a new Set on each read. A set with any other member is a RangeError.
 *
 * @example
 * const Rights = Lattices.subsetsOf(["read", "write"]);
 * Rights.meet(Rights.top, new Set(["read"])); // => new Set(["read"])
 */
export function subsetsOf<A>(universe: Iterable<A>): BoundedLattice<ReadonlySet<A>> {
  demand("Lattices.subsetsOf", "universe", anIterable, universe);
  const members = new Set(universe);
  const within = (name: string, operationFor: typeof unionFor): Lattice.Core<ReadonlySet<A>>["join"] => {
    const where = `Lattices.subsetsOf(…).${name}`;
    const operation = operationFor(where);
    return (a, b) => {
      const result = operation(a, b);
      for (const member of [...a, ...b]) {
        if (!members.has(member))
          throw new RangeError(`${where}: ${describe(member)} is not in the universe`);
      }
      return result;
    };
  };
  return Make.BoundedLattice.viaBoundedJoinLatticeAndBoundedMeetLattice<ReadonlySet<A>>({
    join: within("join", unionFor),
    meet: within("meet", intersectionFor),
    get bottom() {
      return new Set<A>();
    },
    get top() {
      return new Set(members);
    },
  });
}
