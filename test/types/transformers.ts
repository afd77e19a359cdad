import { expectTypeOf } from "expect-type";
import { type HKT, List, Make, Monoids, Option, pipe, Result } from "preface";

// A user's monad, made of closures.
type Lazy<A> = () => A;
interface LazyF extends HKT {
  readonly type: Lazy<this["A"]>;
}
const Lazy = Make.Monad.viaPureAndBind<LazyF>({ pure: (a) => () => a, bind: (m, f) => () => f(m())() });

// StateT over ResultT over it keeps the value, the state and every error.
const Failing = Make.ResultT.overMonad(Lazy);
const App = Make.StateT.overMonad<number>()(Failing);
const program = App.gen(function* ($) {
  const text = yield* $(App.upper(Failing.upper(() => "text")));
  if (text === "") return yield* $(App.upper(Failing.error("parse")));
  if ((yield* $(App.get)) < 0) return yield* $(App.upper(Failing.error("range")));
  yield* $(App.modify((n) => n + text.length));
  return text;
});
expectTypeOf(Failing.run(App.run(program, 0))).toEqualTypeOf<Lazy<Result<readonly [string, number], "parse" | "range">>>();
expectTypeOf(pipe(program, App.map((text) => text === ""), App.evaluate(0), Failing.run)).toEqualTypeOf<Lazy<Result<boolean, "parse" | "range">>>();
expectTypeOf(Failing.run(App.execute(App.set(1), 0))).toEqualTypeOf<Lazy<Result<number, never>>>();
// @ts-expect-error: a step of the inner monad needs `upper`
App.bind(App.get, () => Failing.pure(1));
// @ts-expect-error: `upper` goes up one layer
App.upper(Lazy.pure(1));
// @ts-expect-error: the state is a number
App.run(program, "0");

// Recovering replaces the error.
const failed = App.evaluate(program, 0);
expectTypeOf(Failing.run(Failing.orElse(failed, (error) => Failing.pure(error.length)))).toEqualTypeOf<Lazy<Result<string | number, never>>>();
expectTypeOf(pipe(failed, Failing.mapError((error) => error.length), Failing.run)).toEqualTypeOf<Lazy<Result<string, number>>>();

// ReaderT gathers needs, and lets the inner monad's errors through.
declare const parse: (text: string) => Result<number, "parse">;
const Needy = Make.ReaderT.overMonad(Result.Monad);
const needy = Needy.gen(function* ($) {
  const { db } = yield* $(Needy.ask<{ db: string }>());
  const { log } = yield* $(Needy.ask<{ log: number }>());
  return log + (yield* $(Needy.upper(parse(db))));
});
expectTypeOf(Needy.run(needy, { db: "1", log: 1 })).toEqualTypeOf<Result<number, "parse">>();
const doubled = Needy.all([Needy.local(needy, (outer) => ({ ...outer, log: outer.log * 2 }))]);
expectTypeOf(Needy.run(doubled, { db: "1", log: 1 })).toEqualTypeOf<Result<[number], "parse">>();
// @ts-expect-error: log is missing
Needy.run(needy, { db: "1" });

const Costed = Make.WriterT.overMonad(Result.Monad, Monoids.sum);
expectTypeOf(Costed.run(Costed.tap(Costed.upper(parse("1")), (n) => Costed.tell(n)))).toEqualTypeOf<Result<readonly [number, number], "parse">>();

const Maybe = Make.OptionT.overMonad(Result.Monad);
const positive = Maybe.bind(Maybe.upper(parse("1")), (n) => (n > 0 ? Maybe.pure(n) : Maybe.none));
expectTypeOf(Maybe.run(positive)).toEqualTypeOf<Result<Option<number>, "parse">>();

// ResultT owns E, so an inner monad's own errors are named when the module is built.
const Twice = Make.ResultT.overMonad<Result.ResultF, "parse">(Result.Monad);
expectTypeOf(Twice.run(Twice.keepLeft(Twice.upper(parse("1")), Twice.error("range")))).toEqualTypeOf<Result<Result<number, "range">, "parse">>();
// @ts-expect-error: the inner error was not named
Make.ResultT.overMonad(Result.Monad).upper(parse("1"));

const Parser = Make.StateT.overMonadPlus<string>()(List.MonadPlus);
const either = Parser.combine(Parser.get, Parser.gets((text) => text.length));
expectTypeOf(Parser.evaluate(either, "")).toEqualTypeOf<readonly (string | number)[]>();
expectTypeOf(Make.ReaderT.overMonadPlus(Parser).run(Make.ReaderT.overMonadPlus(Parser).upper(either), 0)).toEqualTypeOf<typeof either>();
Make.ReaderT.overMonadPlus(Option.MonadPlus);
// @ts-expect-error: Lazy offers no choice
Make.ReaderT.overMonadPlus(Lazy);
