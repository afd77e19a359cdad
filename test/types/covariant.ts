import { expectTypeOf } from "expect-type";
import { Either, type HKT, List, Make, Monoids, Option, pipe, Result, type Specs } from "preface";

declare const parsed: Result<number, "parse">;
declare const named: Result<string, "name">;
declare const flag: Result<boolean, "flag">;
declare const maybeText: Option<string>;
declare const texts: readonly Option<string>[];

// A choice unites the values and the errors.
expectTypeOf(Result.Alt.combine(parsed, named)).toEqualTypeOf<Result<number | string, "parse" | "name">>();
expectTypeOf(pipe(parsed, Result.Alt["<|>"](named))).toEqualTypeOf<Result<number | string, "parse" | "name">>();
expectTypeOf(Option.Alternative.reduce([Option.none, Option.some(1)])).toEqualTypeOf<Option<number>>();
expectTypeOf(Option.Alternative.guard(true)).toEqualTypeOf<Option<void>>();
expectTypeOf(List.MonadPlus.filter([1, "a"], (item) => item !== 1)).toEqualTypeOf<List<string | number>>();
const isText = (item: unknown): item is string => typeof item === "string";
expectTypeOf(pipe([1, "a"], List.MonadPlus.filter(isText))).toEqualTypeOf<List<string>>();

// So does a branch.
expectTypeOf(Result.Selective.ifElse(flag, parsed, named)).toEqualTypeOf<Result<number | string, "flag" | "parse" | "name">>();
expectTypeOf(pipe(flag, Result.Selective.when(named))).toEqualTypeOf<Result<void, "flag" | "name">>();
expectTypeOf(Option.Selective.exists(["a"], (text) => Option.some(text.length > 0))).toEqualTypeOf<Option<boolean>>();
expectTypeOf(Result.Selective.whileTrue(flag)).toEqualTypeOf<Result<void, "flag">>();
// @ts-expect-error Only a Selective that comes from a Monad can loop.
Make.Selective.constant(Monoids.sum).whileTrue;
// @ts-expect-error A test gives a boolean.
Result.Selective.ifElse(parsed, parsed, parsed);

// A stronger module is accepted for a weaker one.
expectTypeOf(List.MonadPlus).toExtend<Specs.Monad<List.ListF>>();
expectTypeOf(List.MonadPlus).toExtend<Specs.Alternative<List.ListF>>();
expectTypeOf(List.Selective).toExtend<Specs.Applicative<List.ListF>>();
// @ts-expect-error A Monad offers no choice.
Make.Alt.product(List.Monad, Option.Alt);

// The members given to an `over…` builder are typed by the module before them.
const Last = Make.Alt.overFunctor(Option.Functor, { combine: (a, b) => Option.or(b, a) });
expectTypeOf(Last).toEqualTypeOf<Specs.Alt<Option.OptionF>>();

// A user's Comonad.
type Labelled<A> = readonly [label: string, value: A];
interface LabelledF extends HKT {
  readonly type: Labelled<this["A"]>;
}
const Labelled = Make.Comonad.viaExtend<LabelledF>({ extract: (w) => w[1], extend: (w, f) => [w[0], f(w)] });
declare const weight: Labelled<number>;
expectTypeOf(Labelled.extend(weight, ([unit, n]) => n.toFixed() + unit)).toEqualTypeOf<Labelled<string>>();
expectTypeOf(pipe(weight, Labelled.extend((w) => w[1] > 0), Labelled.extract)).toEqualTypeOf<boolean>();

// Composition.
const Nested = Make.Applicative.composition(List.Applicative, Option.Applicative);
expectTypeOf(Nested.map(texts, (text) => text.length)).toEqualTypeOf<readonly Option<number>[]>();
expectTypeOf(Nested.map([Option.some("a"), Option.none], (text) => text.length)).toEqualTypeOf<readonly Option<number>[]>();
expectTypeOf(pipe(texts, Nested.map((text) => text.length))).toEqualTypeOf<readonly Option<number>[]>();
expectTypeOf(Nested.all({ text: texts, n: Nested.pure(1) })).toEqualTypeOf<readonly Option<{ text: string; n: number }>[]>();
const Checked = Make.Applicative.composition(List.Applicative, Result.Applicative);
expectTypeOf(Checked.lift2([parsed], [named], (n, text) => text.repeat(n))).toEqualTypeOf<readonly Result<string, "parse" | "name">[]>();
const Thrice = Make.Functor.composition(List.Functor, Nested);
expectTypeOf(Thrice.map([texts], (text) => text.length)).toEqualTypeOf<readonly (readonly Option<number>[])[]>();
expectTypeOf(Make.Foldable.composition(List.Foldable, Option.Foldable).toList(texts)).toEqualTypeOf<readonly string[]>();

// Product, sum and constant.
const Both = Make.Monad.product(List.Monad, Option.Monad);
expectTypeOf(Both.bind([["a"], maybeText], (text) => Both.pure(text.length))).toEqualTypeOf<Specs.Pair<List<number>, Option<number>>>();
const OneOf = Make.Functor.sum(List.Functor, Option.Functor);
expectTypeOf(OneOf.map(Either.right(maybeText), (text) => text.length)).toEqualTypeOf<Either<List<number>, Option<number>>>();
expectTypeOf(List.traverse(Make.Applicative.constant(Monoids.sum))(["a"], (text) => text.length)).toEqualTypeOf<number>();

// From an arrow, the input is what a step needs. From a bifunctor, both sides hold the value.
const Steps = Make.Monad.fromArrowApply(Make.ArrowApply.fromMonad(Result.Monad));
declare const load: (needs: { db: string }) => Result<number, "load">;
declare const save: (n: number) => (needs: { log: string }) => Result<string, "save">;
const saved = Steps.bind(load, (n) => save(n + 1));
expectTypeOf(saved).returns.toEqualTypeOf<Result<string, "load" | "save">>();
expectTypeOf(saved).parameter(0).toEqualTypeOf<{ db: string } & { log: string }>();
declare const eitherText: Either<string, string>;
expectTypeOf(Make.Functor.fromBifunctor(Either.Bifunctor).map(eitherText, (text) => text.length)).toEqualTypeOf<Either<number, number>>();
expectTypeOf(Result.Bifunctor.bimap(parsed, (e) => e.length, (n) => n.toFixed())).toEqualTypeOf<Result<string, number>>();

// The flat record syntax.
expectTypeOf(
  pipe(
    Result.Do,
    Result.bindAs("n", () => parsed),
    Result.bindAs("text", ({ n }) => (n > 0 ? named : Result.error(404))),
    Result.mapAs("line", ({ n, text }) => text.repeat(n)),
  ),
).toEqualTypeOf<Result<{ readonly n: number; readonly text: string; readonly line: string }, "parse" | "name" | 404>>();
expectTypeOf(Option.bindAs(Option.Do, "text", () => maybeText)).toEqualTypeOf<Option<{ readonly text: string }>>();
