import * as Make from "@preface/make";
import type {
  BoundedJoinSemilattice,
  BoundedMeetSemilattice,
  JoinSemilattice,
  MeetSemilattice,
} from "@preface/specs";
import { type Law, law } from "../runner/law.js";
import { call, type Suite } from "../runner/suite.js";
import { type AlgebraOptions, algebraLaws, type Given } from "./given.js";

type Having<Operation extends string> = Readonly<Record<Operation, (a: unknown, b: unknown) => unknown>>;

/** Meet and join are mirror images, so their laws are written once, for an operation `op`. */
function semilattice<Operation extends string>(
  name: string,
  op: Operation,
  operator: string,
): Suite<Having<Operation>, Given> {
  return {
    name,
    parents: [],
    laws: ({ [op]: f }, { a }) => [
      law(
        "associativity",
        `${op}(${op}(a, b), c) = ${op}(a, ${op}(b, c))`,
        { a, b: a, c: a },
        ({ a, b, c }) => [f(f(a, b), c), f(a, f(b, c))],
      ),
      law("commutativity", `${op}(a, b) = ${op}(b, a)`, { a, b: a }, ({ a, b }) => [f(a, b), f(b, a)]),
      law("idempotence", `${op}(a, a) = a`, { a }, ({ a }) => [f(a, a), a]),
    ],
    members: ({ a }) => ({ [op]: call({ a, b: a }), [operator]: call({ a, b: a }) }),
  };
}

function bounded<Operation extends string, Bound extends string>(
  weaker: Suite<Having<Operation>, Given>,
  op: Operation,
  bound: Bound,
): Suite<Having<Operation> & Readonly<Record<Bound, unknown>>, Given> {
  return {
    name: `Bounded${weaker.name}`,
    parents: [weaker],
    laws: (M, { a }) => [
      law("identity", `${op}(a, ${bound}) = a`, { a }, ({ a }) => [M[op](a, M[bound]), a]),
    ],
    members: () => ({ [bound]: call() }),
  };
}

export const meet: Suite<MeetSemilattice.Core<unknown>, Given> = /* @__PURE__ */ semilattice(
  "MeetSemilattice",
  "meet",
  "&&",
);
export const join: Suite<JoinSemilattice.Core<unknown>, Given> = /* @__PURE__ */ semilattice(
  "JoinSemilattice",
  "join",
  "||",
);
export const boundedMeet: Suite<BoundedMeetSemilattice.Core<unknown>, Given> = /* @__PURE__ */ bounded(
  meet,
  "meet",
  "top",
);
export const boundedJoin: Suite<BoundedJoinSemilattice.Core<unknown>, Given> = /* @__PURE__ */ bounded(
  join,
  "join",
  "bottom",
);

/**
 * The laws of a MeetSemilattice.
 *
 * @example
 * const Left = Make.MeetSemilattice.viaMeet<number>({ meet: (a) => a });
 * await Laws.assert(Laws.meetSemilattice(Left, { arbitrary: fc.nat() })); // throws "MeetSemilattice: commutativity"
 */
export function meetSemilattice<A>(M: MeetSemilattice<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  return algebraLaws(meet, { core: ["meet"], build: Make.MeetSemilattice.viaMeet }, M, options);
}

/**
 * The laws of a JoinSemilattice.
 *
 * @example
 * const Sum = Make.JoinSemilattice.viaJoin<number>({ join: (a, b) => a + b });
 * await Laws.assert(Laws.joinSemilattice(Sum, { arbitrary: fc.nat() })); // throws "JoinSemilattice: idempotence"
 */
export function joinSemilattice<A>(M: JoinSemilattice<A>, options: AlgebraOptions<NoInfer<A>>): Law[] {
  return algebraLaws(join, { core: ["join"], build: Make.JoinSemilattice.viaJoin }, M, options);
}

/**
 * The laws of a BoundedMeetSemilattice, and of the MeetSemilattice that it is.
 *
 * @example
 * const laws = Laws.boundedMeetSemilattice(Lattices.boolean, { arbitrary: fc.boolean() });
 * (await Laws.check(laws, { seed: 1 })).ok; // => true
 */
export function boundedMeetSemilattice<A>(
  M: BoundedMeetSemilattice<A>,
  options: AlgebraOptions<NoInfer<A>>,
): Law[] {
  const build = Make.BoundedMeetSemilattice.viaMeetAndTop;
  return algebraLaws(boundedMeet, { core: ["meet", "top"], build }, M, options);
}

/**
 * The laws of a BoundedJoinSemilattice, and of the JoinSemilattice that it is.
 *
 * @example
 * const Largest = Make.BoundedJoinSemilattice.viaJoinAndBottom<number>({ join: Math.max, bottom: 0 });
 * const laws = Laws.boundedJoinSemilattice(Largest, { arbitrary: fc.integer() });
 * await Laws.assert(laws, { seed: 1 }); // throws "BoundedJoinSemilattice: identity"
 */
export function boundedJoinSemilattice<A>(
  M: BoundedJoinSemilattice<A>,
  options: AlgebraOptions<NoInfer<A>>,
): Law[] {
  const build = Make.BoundedJoinSemilattice.viaJoinAndBottom;
  return algebraLaws(boundedJoin, { core: ["join", "bottom"], build }, M, options);
}
