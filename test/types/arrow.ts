import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { type Either, Fun, List, Make, NonEmptyList, Option, type Pair, pipe, Reader, Result, type Specs } from "preface";
import * as Laws from "preface/laws";

type Fn<In, Out> = (input: In) => Out;
declare const length: (text: string) => number;
declare const even: (n: number) => boolean;
const F = Fun.ArrowChoice;

// Types flow along a chain, in both calling forms.
expectTypeOf(F.compose(even, length)).toEqualTypeOf<Fn<string, boolean>>();
expectTypeOf(F[">>>"](length, (n) => n.toFixed())).toEqualTypeOf<Fn<string, string>>();
expectTypeOf(F[">>>"](length, F.arrow((n) => n.toFixed()))).toEqualTypeOf<Fn<string, string>>();
expectTypeOf(pipe(length, F[">>>"](even), F[">>^"]((yes) => [yes]))).toEqualTypeOf<Fn<string, boolean[]>>();
expectTypeOf(F["^<<"]((n) => n.toFixed(), length)).toEqualTypeOf<Fn<string, string>>();
expectTypeOf(F["^>>"](length, even)).toEqualTypeOf<Fn<string, boolean>>();
expectTypeOf(F["***"](length, even)).toEqualTypeOf<Fn<Pair<string, number>, Pair<number, boolean>>>();
expectTypeOf(F["&&&"](length, (text) => text.trim())).toEqualTypeOf<Fn<string, Pair<number, string>>>();
expectTypeOf(F["+++"](length, even)).toEqualTypeOf<Fn<Either<string, number>, Either<number, boolean>>>();
expectTypeOf(pipe(length, F["|||"](even))).toEqualTypeOf<Fn<Either<string, number>, number | boolean>>();
// @ts-expect-error A boolean is not a string.
F[">>>"](even, length);

// The half that is carried along gets its type from the step before.
declare const entry: (id: number) => Pair<string, Date>;
expectTypeOf(F[">>>"](entry, F.fst(length))).toEqualTypeOf<Fn<number, Pair<number, Date>>>();
expectTypeOf(pipe(entry, F[">>>"](F.fst(length)))).toEqualTypeOf<Fn<number, Pair<number, Date>>>();
declare const job: (id: number) => Pair<Fn<string, Date>, string>;
expectTypeOf(Fun.ArrowApply[">>>"](job, Fun.ArrowApply.apply<string, Date>())).toEqualTypeOf<Fn<number, Date>>();

// Two steps that share an input need all that each one needs.
declare const nameOf: (user: { name: string }) => string;
declare const ageOf: (user: { age: number }) => number;
expectTypeOf(F.fanOut(nameOf, ageOf)).toEqualTypeOf<Fn<{ name: string } & { age: number }, Pair<string, number>>>();

// Errors unite.
const Checked = Make.Kleisli.arrowChoice(Result.Monad);
declare const parse: (text: string) => Result<number, "parse">;
declare const range: (n: number) => Result<Date, "range">;
expectTypeOf(Checked[">>>"](parse, range)).toEqualTypeOf<Fn<string, Result<Date, "parse" | "range">>>();
expectTypeOf(pipe(parse, Checked[">>>"](range), Checked[">>^"]((date) => date.getTime()))).toEqualTypeOf<Fn<string, Result<number, "parse" | "range">>>();
expectTypeOf(Checked.split(parse, range)).toEqualTypeOf<Fn<Pair<string, number>, Result<Pair<number, Date>, "parse" | "range">>>();
expectTypeOf(Checked.arrow(length)).toEqualTypeOf<Fn<string, Result<number>>>();

// The inner monad's needs are fixed when the module is built.
type Db = { db: string };
declare const load: (id: number) => Reader<string, Db>;
expectTypeOf(Make.Kleisli.arrow<Reader.ReaderF, Db>(Reader.Monad)[">>^"](load, length)).toEqualTypeOf<Fn<number, Reader<number, Db>>>();

// Outputs of alternatives unite, and `neutral` adds nothing.
const First = Make.ArrowPlus.fromMonadPlus(Option.MonadPlus);
declare const asNumber: (text: string) => Option<number>;
declare const asDate: (text: string) => Option<Date>;
expectTypeOf(First["<|>"](asNumber, asDate)).toEqualTypeOf<Fn<string, Option<number | Date>>>();
expectTypeOf(First.combine(asNumber, First.neutral)).toEqualTypeOf<Fn<string, Option<number>>>();
expectTypeOf(First.reduce([asNumber, asNumber])).toEqualTypeOf<Fn<string, Option<number>>>();

// Built from other modules.
const Both = Make.Arrow.product(Fun.Arrow, Make.Kleisli.arrow(List.Monad));
expectTypeOf(Both[">>^"](Both.arrow(length), (n) => n > 1)).toEqualTypeOf<Pair<Fn<string, boolean>, Fn<string, List<boolean>>>>();
declare const sum: (ns: NonEmptyList<number>) => number;
expectTypeOf(Make.Cokleisli.arrow(NonEmptyList.Comonad)[">>>"](sum, (totals) => totals[0] > 1)).toEqualTypeOf<Fn<NonEmptyList<number>, boolean>>();
expectTypeOf(Make.Arrow.fromStrongAndCategory(Fun.Strong, Fun.Category)).toEqualTypeOf<Specs.Arrow<Fun.FunF>>();

// A stronger module is accepted where a weaker one is asked for.
export const weaker: readonly Specs.Semigroupoid<Fun.FunF>[] = [Fun.Category, Fun.Arrow, Fun.ArrowChoice, Fun.ArrowApply];
export const zero: Specs.ArrowZero<Specs.KleisliF<Option.OptionF>> = First;
export const alt: Specs.ArrowAlt<Specs.KleisliF<Option.OptionF>> = First;
// @ts-expect-error A Category is not yet an Arrow.
export const stronger: Specs.Arrow<Fun.FunF> = Fun.Category;
// @ts-expect-error Result has no `neutral`.
Make.Kleisli.arrowPlus(Result.Monad);

// By stages, and against the laws.
const Core = Make.Arrow.coreOverCategoryAndViaArrowAndFst<Fun.FunF>(Fun.Category, {
  arrow: (f) => f,
  fst: (p) => ([input, other]) => [p(input), other],
});
const Operation = Make.Arrow.operation(Core);
const Staged = Make.Arrow.via({ Core, Operation, Infix: Make.Arrow.infix(Core, Operation) });
expectTypeOf(Staged).toEqualTypeOf<Specs.Arrow<Fun.FunF>>();
Laws.arrow(Staged, { arbitrary: (output) => fc.func(output), observe: (f, inputs) => inputs.map((input) => f(input)) });
