import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { Lattices, List, Make, Monoids, Option, pipe, type Specs } from "preface";
import * as Laws from "preface/laws";

// Monoids keep their shapes.
expectTypeOf(Monoids.struct({ n: Monoids.sum, s: Monoids.string }).neutral).toEqualTypeOf<{ n: number; s: string }>();
expectTypeOf(Monoids.tuple(Monoids.sum, Monoids.all).neutral).toEqualTypeOf<readonly [number, boolean]>();
expectTypeOf(Monoids.dual(Monoids.string)).toEqualTypeOf<Specs.Monoid<string>>();
expectTypeOf(Option.Monoid(Monoids.sum).neutral).toEqualTypeOf<Option<number>>();
expectTypeOf(Make.Monoid.product(Monoids.sum, Monoids.string).neutral).toEqualTypeOf<readonly [number, string]>();
expectTypeOf(Make.Semigroup.product(Monoids.min, Monoids.any).combine([1, true], [2, false])).toEqualTypeOf<readonly [number, boolean]>();
expectTypeOf(pipe("a", Monoids.string["<>"]("b"), Monoids.string.times(2))).toEqualTypeOf<string>();
// @ts-expect-error a string is not a number
Monoids.sum.combine(1, "2");

// A conversion fixes the type of value.
expectTypeOf(Make.Monoid.fromAlternative<Option.OptionF, number>(Option.Alternative).neutral).toEqualTypeOf<Option<number>>();
expectTypeOf(Make.Monoid.fromMonadPlus(List.MonadPlus).neutral).toEqualTypeOf<readonly unknown[]>();
expectTypeOf(Make.Semigroup.fromAlt<List.ListF, string>(List.Alt).combine(["a"], [])).toEqualTypeOf<readonly string[]>();
// @ts-expect-error a Functor has no `combine`
Make.Semigroup.fromAlt(List.Functor);

// Lattice builders type their callbacks, and read the type back from a module.
const Join = Make.JoinSemilattice.viaJoin<number>({ join: (a, b) => a | b });
const Meet = Make.MeetSemilattice.viaMeet<number>({ meet: (a, b) => a & b });
const Bits = Make.BoundedLattice.overBoundedJoinLatticeAndBoundedMeetLattice(
  Make.BoundedJoinSemilattice.overJoinSemilatticeAndViaBottom(Join, { bottom: 0 }),
  Make.BoundedMeetSemilattice.overMeetSemilatticeAndViaTop(Meet, { top: 255 }),
);
expectTypeOf(Bits).toEqualTypeOf<Specs.BoundedLattice<number>>();
expectTypeOf(Make.Lattice.overJoinSemilatticeAndMeetSemilattice(Join, Meet)).toEqualTypeOf<Specs.Lattice<number>>();
expectTypeOf(Make.Lattice.via({ Core: Bits.Core, Infix: Make.Lattice.infix(Bits.Core) })).toEqualTypeOf<Specs.Lattice<number>>();
expectTypeOf(pipe(1, Bits["||"](2), Bits.meet(3))).toEqualTypeOf<number>();
expectTypeOf(Lattices.subsetsOf(["a", "b"]).top).toEqualTypeOf<ReadonlySet<string>>();
// @ts-expect-error the halves are swapped
Make.Lattice.overJoinSemilatticeAndMeetSemilattice(Meet, Join);
// @ts-expect-error `top` must be of the lattice's type
Make.BoundedMeetSemilattice.overMeetSemilatticeAndViaTop(Meet, { top: "all" });

// A stronger module is accepted wherever a weaker one is.
Bits satisfies Specs.Lattice<number> & Specs.BoundedJoinSemilattice<number> & Specs.MeetSemilattice<number>;
Laws.joinSemilattice(Bits, { arbitrary: fc.nat(255), observe: (n) => n.toString(2) });
// @ts-expect-error sets of anything have no `top`
Laws.boundedLattice(Lattices.set<number>(), { arbitrary: fc.constant(new Set<number>()) });
// @ts-expect-error the arbitrary is of another type
Laws.lattice(Bits, { arbitrary: fc.string() });
