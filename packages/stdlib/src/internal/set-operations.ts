import { type Check, demand } from "@preface/make/internal/arguments";

/** Told by its members, so that another realm's Set passes. A Map, which has `get`, does not. */
const aSet: Check = {
  expected: "a Set",
  accepts: (value) =>
    typeof Object(value).has === "function" && "size" in Object(value) && !("get" in Object(value)),
};

type SetOperation = <A>(a: ReadonlySet<A>, b: ReadonlySet<A>) => ReadonlySet<A>;

function checked(where: string, operation: SetOperation): SetOperation {
  return (a, b) => {
    demand(where, "a", aSet, a);
    demand(where, "b", aSet, b);
    return operation(a, b);
  };
}

/** The members of `a`, then those that only `b` has. `where` names the function in an error. */
export function unionFor(where: string): SetOperation {
  return checked(where, (a, b) => {
    const union = new Set(a);
    for (const member of b) union.add(member);
    return union;
  });
}

/** The members of `a` that `b` has too. `where` names the function in an error. */
export function intersectionFor(where: string): SetOperation {
  return checked(where, (a, b) => new Set([...a].filter((member) => b.has(member))));
}
