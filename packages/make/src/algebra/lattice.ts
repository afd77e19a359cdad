import type { Lattice } from "@preface/specs";
import type { Definition } from "../mechanism/definition.js";
import { boundedJoin, boundedMeet, join, meet } from "./semilattice.js";

function infix<A>(M: Lattice.Core<A>): Lattice.Infix<A> {
  return { "||": M.join, "&&": M.meet };
}

export const lattice: Definition = {
  name: "Lattice",
  parents: [join, meet],
  cores: { viaJoinAndMeet: ["join", "meet"] },
  derive: { Infix: infix },
};

export const boundedLattice: Definition = {
  name: "BoundedLattice",
  parents: [lattice, boundedJoin, boundedMeet],
  cores: { viaBoundedJoinLatticeAndBoundedMeetLattice: ["join", "bottom", "meet", "top"] },
  derive: { Infix: infix },
};
