import { expectTypeOf } from "expect-type";
import { IO, List, Make, Monoids, type NonEmptyList, Option, pipe, Result, type Specs, Try, Validate, Validation } from "preface";

declare const name: Validate<string, "empty">;
declare const age: Validate<number, "young">;

expectTypeOf(Validate.all({ name, age })).toEqualTypeOf<Validate<{ name: string; age: number }, "empty" | "young">>();
expectTypeOf(Validate.all([name, age])).toEqualTypeOf<Validate<[string, number], "empty" | "young">>();
expectTypeOf(Validate.traverse([1], (n) => (n > 0 ? Validate.valid(n) : Validate.error("low")))).toEqualTypeOf<Validate<number[], "low">>();
expectTypeOf(pipe(name, Validate.map((text) => text.length), Validate.bind(() => age))).toEqualTypeOf<Validate<number, "empty" | "young">>();
expectTypeOf(pipe(age, Validate.filter(Number.isInteger, () => "fraction"))).toEqualTypeOf<Validate<number, "young" | "fraction">>();
expectTypeOf(pipe(age, Validate.mapError((error) => error.length))).toEqualTypeOf<Validate<number, number>>();
expectTypeOf(pipe(age, Validate.getOrElse((errors) => errors))).toEqualTypeOf<number | NonEmptyList<"young">>();
expectTypeOf(Validate.toResult(age)).toEqualTypeOf<Result<number, NonEmptyList<"young">>>();
expectTypeOf(Validate.gen(function* ($) { return (yield* $(name)).length + (yield* $(age)); })).toEqualTypeOf<Validate<number, "empty" | "young">>();
// @ts-expect-error an Invalid needs an error
Validate.invalid([]);
// @ts-expect-error a Result is not a Validate
Validate.all([name, Result.ok(1)]);

const Faults = Validation.over(Monoids.sum);
expectTypeOf(Faults.map(Faults.valid("a"), (text) => text.length)).toEqualTypeOf<Validation<number, number>>();
// @ts-expect-error these errors are numbers
Faults.invalid("text");

expectTypeOf(Try.map(Try.capture(() => "a"), (text) => text.length)).toEqualTypeOf<Try<number>>();

interface Read extends Specs.Instruction<"Read", string> { readonly path: string }
interface Exists extends Specs.Instruction<"Exists", boolean> {}
const Build = Make.FreerSelective.over<Read | Exists>();
const program = Build.ifElse(Build.promote({ _tag: "Exists" }), Build.promote({ _tag: "Read", path: "a" }), Build.pure(0));
expectTypeOf(Build.toSelective(Result.Selective)(program, { Read: ({ path }) => Result.ok(path), Exists: () => Result.error("disk") })).toEqualTypeOf<Result<string | number, "disk">>();
expectTypeOf(Build.toMonoid(Monoids.sum)(program, { Read: ({ path }) => path.length, Exists: () => 0 })).toEqualTypeOf<number>();
// @ts-expect-error the handler for Exists is missing
Build.toSelective(IO.Selective)(program, { Read: () => IO.pure("") });
// @ts-expect-error the answer to Read is a string
Build.toSelective(IO.Selective)(program, { Read: () => IO.pure(1), Exists: () => IO.pure(true) });

const Menu = Make.FreeApplicative.overFunctor(List.Functor);
expectTypeOf(Menu.toApplicative(Option.Applicative)(Menu.all([Menu.promote(["a"]), Menu.promote([1])]), List.head)).toEqualTypeOf<Option<[string, number]>>();

// An error's `path` need not be a list.
declare const missingFile: Error & { path: string };
expectTypeOf(Validate.toSchema((input) => (input ? Validate.valid(1) : Validate.error(missingFile)))).toEqualTypeOf<Validate.Schema<number>>();
