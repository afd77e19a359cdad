import type { Definition, Members } from "../mechanism/definition.js";

/** Meet and join are mirror images: they differ in these names and in nothing else. */
interface Side {
  readonly name: string;
  readonly operation: string;
  readonly operator: string;
}

function semilattice({ name, operation, operator }: Side): Definition {
  return {
    name: `${name}Semilattice`,
    parents: [],
    cores: { [`via${name}`]: [operation] },
    derive: { Infix: (M: Members) => ({ [operator]: M[operation] }) },
    Core: { [operation]: "(a, b)" },
    Infix: { [operator]: "(a, b)" },
  };
}

/** Adds the value that the operation of `weaker` ignores. `builder` is the name of the builder that takes both. */
function bounded(weaker: Definition, bound: string, builder: string): Definition {
  return {
    name: `Bounded${weaker.name}`,
    parents: [weaker],
    cores: { [builder]: [...Object.values(weaker.cores)[0], bound] },
    derive: weaker.derive,
    Core: { [bound]: "value" },
  };
}

export const meet: Definition = /* @__PURE__ */ semilattice({
  name: "Meet",
  operation: "meet",
  operator: "&&",
});
export const join: Definition = /* @__PURE__ */ semilattice({
  name: "Join",
  operation: "join",
  operator: "||",
});
export const boundedMeet: Definition = /* @__PURE__ */ bounded(meet, "top", "viaMeetAndTop");
export const boundedJoin: Definition = /* @__PURE__ */ bounded(join, "bottom", "viaJoinAndBottom");
