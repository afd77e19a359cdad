import type * as Specs from "@preface/specs";
import type { DefinitionOf } from "../mechanism/definition.js";

function meetInfix<A>(M: Specs.MeetSemilattice.Core<A>): Specs.MeetSemilattice.Infix<A> {
  return { "&&": M.meet };
}

function joinInfix<A>(M: Specs.JoinSemilattice.Core<A>): Specs.JoinSemilattice.Infix<A> {
  return { "||": M.join };
}

export const meet: DefinitionOf<Specs.MeetSemilattice<unknown>> = {
  name: "MeetSemilattice",
  parents: [],
  cores: { viaMeet: ["meet"] },
  derive: { Infix: meetInfix },
  Core: { meet: ["a", "b"] },
  Infix: { "&&": ["a", "b"] },
};

export const join: DefinitionOf<Specs.JoinSemilattice<unknown>> = {
  name: "JoinSemilattice",
  parents: [],
  cores: { viaJoin: ["join"] },
  derive: { Infix: joinInfix },
  Core: { join: ["a", "b"] },
  Infix: { "||": ["a", "b"] },
};

export const boundedMeet: DefinitionOf<Specs.BoundedMeetSemilattice<unknown>> = {
  name: "BoundedMeetSemilattice",
  parents: [meet],
  cores: { viaMeetAndTop: ["meet", "top"] },
  derive: { Infix: meetInfix },
  Core: { top: "value" },
};

export const boundedJoin: DefinitionOf<Specs.BoundedJoinSemilattice<unknown>> = {
  name: "BoundedJoinSemilattice",
  parents: [join],
  cores: { viaJoinAndBottom: ["join", "bottom"] },
  derive: { Infix: joinInfix },
  Core: { bottom: "value" },
};
