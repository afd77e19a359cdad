import { expectTypeOf } from "expect-type";
import { Either, type HKT, IO, type Kind, List, Make, Match, Monoids, Option, pipe, Reader, Result, type Specs, Task, Try, Validate, Validation } from "preface";

// An interface has no index signature, and is a record all the same.
interface Form<F extends HKT, E = never, E2 = E, R = unknown> {
  readonly name: Kind<F, string, E, R>;
  readonly age: Kind<F, number, E2, R>;
}
type Person = { readonly name: string; readonly age: number };
declare function form<F extends HKT, E = never, E2 = E, R = unknown>(): Form<F, E, E2, R>;

expectTypeOf(Option.all(form<Option.OptionF>())).toEqualTypeOf<Option<Person>>();
expectTypeOf(Result.all(form<Result.ResultF, "a", Error>())).toEqualTypeOf<Result<Person, "a" | Error>>();
expectTypeOf(Either.all(form<Either.EitherF, "a", Error>())).toEqualTypeOf<Either<"a" | Error, Person>>();
expectTypeOf(Validate.all(form<Validate.ValidateF, "a", Error>())).toEqualTypeOf<Validate<Person, "a" | Error>>();
expectTypeOf(Try.all(form<Try.TryF>())).toExtend<Try<Person>>();
expectTypeOf(Task.all(form<Task.TaskF, "a", Error>(), { concurrency: 2 })).toEqualTypeOf<Task<Person, "a" | Error>>();
expectTypeOf(IO.all(form<IO.IOF>())).toEqualTypeOf<IO<Person>>();
expectTypeOf(Reader.all(form<Reader.ReaderF, never, never, Date>())).toEqualTypeOf<Reader<Person, Date>>();
expectTypeOf(List.Monad.all(form<List.ListF>())).toEqualTypeOf<List<Person>>();
expectTypeOf(pipe(form<Task.TaskF>(), Task.all)).toEqualTypeOf<Task<Person>>();

interface Checks {
  name: Validation<string, string>;
}
declare const checks: Checks;
expectTypeOf(Validation.over(Monoids.string).all(checks)).toEqualTypeOf<Validation<{ name: string }, string>>();

type Box<A> = { readonly content: A };
interface BoxF extends HKT {
  readonly type: Box<this["A"]>;
}
const Box = Make.Monad.viaPureAndBind<BoxF>({ pure: (content) => ({ content }), bind: (box, f) => f(box.content) });
expectTypeOf(Box.all(form<BoxF>())).toEqualTypeOf<Box<Person>>();
const Failing = Make.ResultT.overMonad(Box);
expectTypeOf(Failing.run(Failing.all(form<Make.ResultT.ResultTF<BoxF>, "a">()))).toEqualTypeOf<Box<Result<Person, "a">>>();
export const person = <F extends HKT, E, R>(M: Specs.Apply<F>, fields: Form<F, E, E, R>): Kind<F, Person, E, R> => M.all(fields);

interface Mixed {
  name: Option<string>;
  age: number;
}
declare const mixed: Mixed;
// @ts-expect-error age is no Option
Option.all(mixed);
// @ts-expect-error these are Results
Option.all(form<Result.ResultF>());
// @ts-expect-error these are IOs
Task.all(form<IO.IOF>());
// @ts-expect-error a function is no record
Option.all(() => Option.some(1));
// @ts-expect-error a function is no record
Task.all(() => Task.pure(1));
// @ts-expect-error a Map is no record
Option.all(new Map([["a", Option.some(1)]]));
// @ts-expect-error a promise is no record
Task.all(Promise.resolve([Task.pure(1)]));
// @ts-expect-error a number is no record
Option.all(1);
// @ts-expect-error an Option is no record
Option.all(Option.some(1));

interface Totals {
  sum: Specs.Monoid<number>;
}
interface Cases {
  Some: () => number;
  None: () => number;
}
declare const totals: Totals;
declare const cases: Cases;
expectTypeOf(Monoids.struct(totals).neutral.sum).toEqualTypeOf<number>();
expectTypeOf(Match.tag(Option.some(1), cases)).toEqualTypeOf<number>();
