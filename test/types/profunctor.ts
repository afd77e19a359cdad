import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { type Either, Fun, type HKT, List, Make, NonEmptyList, Option, Pair, Predicate, pipe, Result, type Specs } from "preface";
import * as Laws from "preface/laws";

type Fn<In, Out> = (input: In) => Out;
declare const length: (text: string) => number;
declare const parse: (text: string) => Result<number, "parse">;
declare const entry: Pair<string, number>;

// Pair and Bifunctor: each callback sees its own side, in both calling forms.
expectTypeOf(Pair.pair("a", 1)).toEqualTypeOf<Pair<string, number>>();
expectTypeOf(Pair.swap(entry)).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(pipe(entry, Pair.fst)).toEqualTypeOf<string>();
expectTypeOf(pipe(entry, Pair.mapSnd((n) => n > 1))).toEqualTypeOf<Pair<string, boolean>>();
expectTypeOf(pipe(entry, Pair.bimap((s) => s.length, (n) => n.toFixed()))).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(Pair.Bifunctor.bimap(entry, (s) => s.length, (n) => n.toFixed())).toEqualTypeOf<Pair<number, string>>();
expectTypeOf(pipe(entry, Pair.Bifunctor.mapFst((s) => s.length))).toEqualTypeOf<Pair<number, number>>();
expectTypeOf(pipe(entry, Pair.Bifunctor.replaceSnd(new Date()))).toEqualTypeOf<Pair<string, Date>>();
// @ts-expect-error Three values are not a pair.
Pair.fst([1, 2, 3]);

// Bifunctors made of other modules.
declare const mixed: Pair<List<string>, Option<number>>;
declare const oneOf: Either<List<string>, Option<number>>;
declare const entries: Pair<Pair<string, number>, Pair<string, number>>;
declare const eitherEntry: Either<Pair<string, number>, Pair<string, number>>;
declare const words: List<string>;
expectTypeOf(Make.Bifunctor.fromFunctorsProduct(List.Functor, Option.Functor).bimap(mixed, (s) => s.length, (n) => n > 1)).toEqualTypeOf<Pair<List<number>, Option<boolean>>>();
expectTypeOf(Make.Bifunctor.fromFunctorsSum(List.Functor, Option.Functor).mapFst(oneOf, (s) => s.length)).toEqualTypeOf<Either<List<number>, Option<number>>>();
expectTypeOf(Make.Bifunctor.product(Pair.Bifunctor, Pair.Bifunctor).mapFst(entries, (s) => s.length)).toEqualTypeOf<Pair<Pair<number, number>, Pair<number, number>>>();
expectTypeOf(Make.Bifunctor.sum(Pair.Bifunctor, Pair.Bifunctor).mapSnd(eitherEntry, (n) => n.toFixed())).toEqualTypeOf<Either<Pair<string, string>, Pair<string, string>>>();
expectTypeOf(Make.Joker.toBifunctor(List.Functor).mapSnd(words, (s) => s.length)).toEqualTypeOf<List<number>>();
expectTypeOf(Make.Clown.toBifunctor(List.Functor).mapFst(words, (s) => s.length)).toEqualTypeOf<List<number>>();
expectTypeOf(Make.Join.functor(Pair.Bifunctor).map(Pair.pair("a", "b"), (s) => s.length)).toEqualTypeOf<Pair<number, number>>();

// A new input type comes from where the result is used.
expectTypeOf(Fun.Profunctor.mapSnd(length, (n) => n > 1)).toEqualTypeOf<Fn<string, boolean>>();
expectTypeOf(pipe(length, Fun.Profunctor.mapSnd((n) => n > 1))).toEqualTypeOf<Fn<string, boolean>>();
export const long: Fn<{ name: string }, boolean> = Fun.Profunctor.dimap(length, (user) => user.name, (n) => n > 1);
export const carried: Fn<Pair<string, Date>, Pair<number, Date>> = Fun.Strong.fst(length);
export const passed: Fn<Either<Date, string>, Either<Date, number>> = Fun.Choice.right(length);
export const waiting: Fn<Fn<Date, string>, Fn<Date, number>> = Fun.Closed.closed(length);
expectTypeOf(Fun.Strong.strong(length, (text, n) => text.repeat(n))).toEqualTypeOf<Fn<string, string>>();
declare const repeat: (text: string) => (n: number) => string;
expectTypeOf(Fun.Strong.uncurry(repeat)).toEqualTypeOf<Fn<Pair<string, number>, string>>();
expectTypeOf(Fun.Closed.curry(Fun.Strong.uncurry(repeat))).toEqualTypeOf<Fn<string, Fn<number, string>>>();
// @ts-expect-error `length` takes a string.
Fun.Profunctor.contramapFst(length, () => 1);

// Constructions keep the inner type's errors, and infer through it.
expectTypeOf(Make.Kleisli.profunctor(Result.Functor).mapSnd(parse, (n) => n > 1)).toEqualTypeOf<Fn<string, Result<boolean, "parse">>>();
declare const sum: (ns: NonEmptyList<number>) => number;
expectTypeOf(Make.Cokleisli.strong(NonEmptyList.Comonad).contramapFst(sum, length)).toEqualTypeOf<Fn<NonEmptyList<string>, number>>();
declare const even: Predicate<number>;
expectTypeOf(Make.Clown.toProfunctor(Predicate.Contravariant).contramapFst(even, length)).toEqualTypeOf<Predicate<string>>();
expectTypeOf(Make.Joker.toProfunctor(List.Functor).mapSnd(words, (s) => s.length)).toEqualTypeOf<List<number>>();

// A composition hides the type in the middle.
const Two = Make.Profunctor.composition(Fun.Profunctor, Fun.Profunctor);
const linked = Two.mapSnd(Two.link(length, (n) => n.toFixed()), (text) => text === "3");
expectTypeOf(linked((first, second) => second(first("abc")))).toEqualTypeOf<boolean>();
// @ts-expect-error Nothing is known about what the first step gives.
linked((first) => first("abc") + 1);

// A user's own type needs no annotation in its core.
type Labelled<In, Out> = { readonly label: string; readonly run: (input: In) => Out };
interface LabelledF extends HKT {
  readonly type: Labelled<this["R"], this["A"]>;
}
const Labelled = Make.Strong.viaDimapAndFst<LabelledF>({
  dimap: ({ label, run }, pre, post) => ({ label, run: (input) => post(run(pre(input))) }),
  fst: ({ label, run }) => ({ label, run: ([input, other]) => [run(input), other] }),
});
export const weaker: Specs.Profunctor<LabelledF> = Labelled;
Laws.strong(Labelled, {
  arbitrary: (output, functionTo) => fc.record({ label: fc.string(), run: functionTo(output) }),
  observe: ({ label, run }, inputs) => [label, inputs.map((input) => run(input))],
});
// @ts-expect-error A Profunctor is not yet Strong.
export const stronger: Specs.Strong<Fun.FunF> = Fun.Profunctor;
