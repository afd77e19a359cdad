import * as fc from "fast-check";
import { Make, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken } from "../../../../test/support/laws.js";

const bits = { join: (a, b) => a | b, meet: (a, b) => a & b, bottom: 0, top: 15 };
const options = { arbitrary: fc.nat(15) };
const lawsOf = (name, M) => Laws[name[0].toLowerCase() + name.slice(1)](M, options);

const Join = Make.JoinSemilattice.viaJoin(bits);
const Meet = Make.MeetSemilattice.viaMeet(bits);
const BoundedJoin = Make.BoundedJoinSemilattice.viaJoinAndBottom(bits);
const BoundedMeet = Make.BoundedMeetSemilattice.viaMeetAndTop(bits);

const abstractions = {
  JoinSemilattice: { members: ["join", "||"], viaJoin: [bits] },
  MeetSemilattice: { members: ["meet", "&&"], viaMeet: [bits] },
  BoundedJoinSemilattice: {
    members: ["join", "bottom", "||"],
    viaJoinAndBottom: [bits],
    overJoinSemilatticeAndViaBottom: [Join, { bottom: 0 }],
  },
  BoundedMeetSemilattice: {
    members: ["meet", "top", "&&"],
    viaMeetAndTop: [bits],
    overMeetSemilatticeAndViaTop: [Meet, { top: 15 }],
  },
  Lattice: {
    members: ["join", "meet", "||", "&&"],
    viaJoinAndMeet: [bits],
    overJoinSemilatticeAndMeetSemilattice: [Join, Meet],
  },
  BoundedLattice: {
    members: ["join", "meet", "bottom", "top", "||", "&&"],
    viaBoundedJoinLatticeAndBoundedMeetLattice: [bits],
    overBoundedJoinLatticeAndBoundedMeetLattice: [BoundedJoin, BoundedMeet],
  },
};
const on12And10 = { join: 14, "||": 14, meet: 8, "&&": 8 };

describe.each(Object.entries(abstractions))("%s", (name, { members, ...builders }) => {
  test.each(Object.entries(builders))("%s, at once and by stages", async (builder, args) => {
    const Core = Make[name][`core${builder[0].toUpperCase()}${builder.slice(1)}`](...args);
    for (const M of [Make[name][builder](...args), Make[name].via({ Core, Infix: Make[name].infix(Core) })]) {
      expect(Object.keys(M).sort()).toEqual(["Core", "Infix", ...members].sort());
      expect(await broken(lawsOf(name, M))).toEqual([]);
      for (const member of members) {
        if (member in on12And10) expect(M[member](12, 10)).toBe(on12And10[member]);
        else expect(M[member]).toBe(bits[member]);
      }
    }
  });

  test.each(Object.keys(builders))("%s names itself when it is given too little", (builder) => {
    expect(() => Make[name][builder]({}, {})).toThrow(new RegExp(`Make.${name}.${builder}.*lacks`));
  });
});

test.each(["join", "||", "meet", "&&"])("%s keeps its arguments in order in both forms", (member) => {
  const M = Make.Lattice.viaJoinAndMeet({ join: (a, b) => a + b, meet: (a, b) => a + b });
  expect([M[member]("a", "b"), pipe("a", M[member]("b"))]).toEqual(["ab", "ab"]);
});

test("a builder that lacks a bound names the one that would do", () => {
  expect(() => Make.BoundedMeetSemilattice.viaMeetAndTop({ meet: Math.min })).toThrow(
    'lacks "top". What it has is enough for Make.MeetSemilattice.viaMeet',
  );
});

describe("the laws catch", () => {
  const average = (a, b) => (a + b) / 2;
  test.each([
    ["JoinSemilattice", { join: average }, ["JoinSemilattice: associativity"]],
    ["JoinSemilattice", { join: (a) => a }, ["JoinSemilattice: commutativity"]],
    ["JoinSemilattice", { join: (a, b) => a + b }, ["JoinSemilattice: idempotence"]],
    ["MeetSemilattice", { meet: average }, ["MeetSemilattice: associativity"]],
    ["MeetSemilattice", { meet: (_, b) => b }, ["MeetSemilattice: commutativity"]],
    ["MeetSemilattice", { meet: (a, b) => a ^ b }, ["MeetSemilattice: idempotence"]],
    ["BoundedJoinSemilattice", { bottom: 1 }, ["BoundedJoinSemilattice: identity"]],
    ["BoundedMeetSemilattice", { top: 7 }, ["BoundedMeetSemilattice: identity"]],
    ["Lattice", { meet: bits.join }, ["Lattice: meet absorbs join", "Lattice: join absorbs meet"]],
    ["BoundedLattice", { top: 7 }, ["BoundedLattice: top absorbs", "BoundedMeetSemilattice: identity"]],
    ["BoundedLattice", { bottom: 1 }, ["BoundedLattice: bottom absorbs", "BoundedJoinSemilattice: identity"]],
  ])("a %s with a wrong %o", async (name, fault, names) => {
    const M = Make[name][Object.keys(abstractions[name])[1]]({ ...bits, ...fault });
    expect(await broken(lawsOf(name, M))).toEqual(names);
  });

  test("a wrong operator", async () => {
    const Core = Make.Lattice.coreViaJoinAndMeet(bits);
    const M = Make.Lattice.via({ Core, Infix: Make.Lattice.infix(Core, { "&&": bits.join }) });
    expect(await broken(lawsOf("Lattice", M))).toEqual(["Lattice: && agrees with its definition"]);
  });
});
