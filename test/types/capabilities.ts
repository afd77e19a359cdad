import { expectTypeOf } from "expect-type";
import { Data, type HKT, type Kind, List, Make, type Option, Pair, pipe, Reader, Result, type Specs, State, Task, Try } from "preface";

// The loops.
type Parser<A> = (at: number) => Result<readonly [A, number], { at: number }>;
interface ParserF extends HKT {
  readonly type: Parser<this["A"]>;
}
const Plain = Make.Monad.viaPureAndBind<ParserF>({
  pure: (a) => (at) => Result.ok([a, at]),
  bind: (p, f) => (at) => Result.bind(p(at), ([a, next]) => f(a)(next)),
});
const choice = { combine: <A>(p: Parser<A>, q: Parser<A>): Parser<A> => (at) => Result.orElse(p(at), () => q(at)), neutral: (at: number) => Result.error({ at }) };
const Steps = Make.MonadPlus.overMonad(Plain, choice);
expectTypeOf(Steps).toEqualTypeOf<Specs.MonadPlus<ParserF>>();
declare const number: Parser<number>;
declare const comma: Parser<string>;
expectTypeOf(Steps.sepBy(number, comma)).toEqualTypeOf<Parser<number[]>>();
expectTypeOf(pipe(number, Steps.sepBy1(comma))).toEqualTypeOf<Parser<[number, ...number[]]>>();
expectTypeOf(Steps.optional(number)).toEqualTypeOf<Parser<Option<number>>>();
expectTypeOf(Steps.chainLeft(number, Steps.replace(comma, (a: number, b: number) => a - b))).toEqualTypeOf<Parser<number>>();
const check = (n: number) => (n < 0 ? Result.error("low") : n > 9 ? Result.error({ high: 9 }) : Result.ok(n));
expectTypeOf(Result.Monad.forEach(new Set([1]), check)).toEqualTypeOf<Result<number[], "low" | { readonly high: 9 }>>();
expectTypeOf(Task.Monad.foldM("ab", 0, (size, letter) => Task.pure(size + letter.length))).toEqualTypeOf<Task<number, never>>();
expectTypeOf(pipe([1], Result.Monad.foldM(0, (sum, n) => check(sum + n)))).toEqualTypeOf<Result<number, "low" | { readonly high: 9 }>>();

// Parts that were written without the loops still assemble.
declare const Operation: Omit<Specs.Monad<ParserF>["Operation"], "defer" | "forEach" | "foldM" | "replicate">;
const written: Specs.Monad.Operation<ParserF> = Operation;
const { Core } = Plain;
expectTypeOf(Make.Monad.via({ Core, Operation: written, Infix: Make.Monad.infix(Core, written), Syntax: Make.Monad.syntax(Core, Operation) })).toEqualTypeOf<Specs.Monad<ParserF>>();
expectTypeOf(Make.Monad.operation(Core).replicate(number, 2)).toEqualTypeOf<Parser<number[]>>();
declare const PlusOperation: Specs.MonadPlus.Operation<ParserF>;
Make.MonadPlus.via({ ...Steps, Operation: PlusOperation }).many(number);

// One fixed error type, and capabilities that add up in any order.
const Failing = Make.MonadError.overMonad(Steps, {
  error: (error: { at: number }) => () => Result.error(error),
  orElse: (p, f) => (at) => Result.orElse(p(at), (error) => f(error)(at)),
});
const Parser = Make.MonadState.overMonad(Failing, { get: (at) => Result.ok([at, at] as const), set: (at) => () => Result.ok([undefined, at] as const) });
expectTypeOf(Parser.orElse(Parser.many(Parser.get), (error) => Parser.pure(error.at))).toEqualTypeOf<Parser<number | number[]>>();
expectTypeOf(Parser.toResult(number)).toEqualTypeOf<Parser<Result<number, { at: number }>>>();
expectTypeOf(pipe(number, Parser.mapError(({ at }) => ({ at: at + 1 })))).toEqualTypeOf<Parser<number>>();
expectTypeOf(Make.MonadPlus.overMonad(Make.MonadError.overMonad(Plain, { error: (error: { at: number }) => () => Result.error(error), orElse: (p) => p }), choice).error({ at: 1 })).toEqualTypeOf<Parser<never>>();
// @ts-expect-error: the error is a position
Parser.error("not a position");
// @ts-expect-error: the error is a position
Parser.mapError(number, () => "text");
// @ts-expect-error: the state is a number
Parser.set("text");
// @ts-expect-error: a Try fails with an Error
Try.MonadError.error("text");

// A type with an E slot.
type Remote<A, E> = { state: "loading" } | { state: "done"; value: A } | { state: "failed"; error: E };
interface RemoteF extends HKT {
  readonly type: Remote<this["A"], this["E"]>;
}
const Remote = Make.MonadError.viaPureAndBind<RemoteF>({
  pure: (value) => ({ state: "done", value }),
  bind: (m, f) => (m.state === "done" ? f(m.value) : m),
  error: (error) => ({ state: "failed", error }),
  orElse: (m, f) => (m.state === "failed" ? f(m.error) : m),
});
class Gone extends Data.error("Gone")<{ id: string }> {}
class SoldOut extends Data.error("SoldOut")<{ id: string }> {}
declare const fetched: Remote<number, Gone | SoldOut>;
expectTypeOf(Remote.catchTag(fetched, "Gone", ({ id }) => Remote.pure(id))).toEqualTypeOf<Remote<string | number, SoldOut>>();
expectTypeOf(pipe(fetched, Remote.catchTag("Gone", () => Remote.error("late")))).toEqualTypeOf<Remote<number, SoldOut | "late">>();
expectTypeOf(pipe(fetched, Remote.tapError((error) => Remote.pure(error.id)))).toEqualTypeOf<Remote<number, Gone | SoldOut>>();
expectTypeOf(Remote.mapError(fetched, () => "any")).toEqualTypeOf<Remote<number, "any">>();
expectTypeOf(Remote.fromResult(check(1))).toEqualTypeOf<Remote<number, "low" | { readonly high: 9 }>>();
expectTypeOf(Remote.bracket(fetched, (n) => Remote.pure(`${n}`), () => Remote.error("stuck"))).toEqualTypeOf<Remote<string, Gone | SoldOut | "stuck">>();
// @ts-expect-error: no error has this tag
Remote.catchTag(fetched, "Other", () => Remote.pure(1));

// One fixed environment, and an R slot.
type Configured<A> = (config: { port: number }) => A;
interface ConfiguredF extends HKT {
  readonly type: Configured<this["A"]>;
}
const Configured = Make.MonadReader.overMonad(Make.Monad.viaPureAndBind<ConfiguredF>({ pure: (a) => () => a, bind: (m, f) => (c) => f(m(c))(c) }), {
  ask: () => (config) => config,
  local: (m, f) => (config) => m(f(config)),
});
expectTypeOf(Configured.local(Configured.asks(({ port }) => port), ({ port }) => ({ port: port + 1 }))).toEqualTypeOf<Configured<number>>();
expectTypeOf(Configured.ask()).toEqualTypeOf<Configured<{ port: number }>>();
// @ts-expect-error: the environment has no host
Configured.ask<{ host: string }>();
// @ts-expect-error: the environment has no host
Configured.asks((config: { host: string }) => config.host);
type Needing<A, R> = (environment: R) => A;
interface NeedingF extends HKT {
  readonly type: Needing<this["A"], this["R"]>;
}
const Needing = Make.MonadReader.overMonad(Make.Monad.viaPureAndBind<NeedingF>({ pure: (a) => () => a, bind: (m, f) => (r) => f(m(r))(r) }), {
  ask: () => (r) => r,
  local: (m, f) => (r) => m(f(r)),
});
expectTypeOf(Needing.keepLeft(Needing.ask<{ db: 1 }>(), Needing.ask<{ log: 2 }>())).toEqualTypeOf<Needing<{ db: 1 }, { db: 1 } & { log: 2 }>>();

// Three layers over Task.
interface Item {
  readonly stock: number;
}
interface Shop {
  find(id: string): Task<Item, Gone>;
}
const Logged = Make.WriterT.overMonad(Task.MonadError, List.Monoid<string>());
const Cart = Make.StateT.overMonad<Item[]>()(Logged);
const App = Make.ReaderT.overMonad(Cart);
const add = App.genFn(function* ($, id: string) {
  const { shop } = yield* $(App.ask<{ shop: Shop }>());
  const item = yield* $(App.fromBase(shop.find(id)));
  if (item.stock === 0) return yield* $(App.error(new SoldOut({ id })));
  yield* $(App.modify((items) => [...items, item]));
  yield* $(App.tell([`added ${id}`]));
  return item.stock;
});
declare const shop: Shop;
const timed = App.mapBase(add("tea"), (task) => Task.timeout(task, 500));
type Ended<A> = readonly [A, readonly string[]];
expectTypeOf(pipe(timed, App.run({ shop }), Cart.evaluate([]), Logged.run)).toEqualTypeOf<Task<Ended<number>, Gone | SoldOut | Task.TimeoutError>>();
const caught = App.catchTag(timed, "SoldOut", () => App.pure(undefined));
expectTypeOf(Logged.run(Cart.evaluate(App.run(caught, { shop }), []))).toEqualTypeOf<Task<Ended<number | undefined>, Gone | Task.TimeoutError>>();
const piped = pipe(add("tea"), App.mapBase((task) => Task.timeout(task, 500)), App.orElse((error) => App.pure(error)), App.listen);
expectTypeOf(Logged.run(Cart.evaluate(App.run(piped, { shop }), []))).toEqualTypeOf<Task<Ended<Ended<number | Gone | SoldOut | Task.TimeoutError>>, never>>();
// @ts-expect-error: the shop is missing
App.run(timed, {});
// @ts-expect-error: the log holds strings
App.tell([1]);
// @ts-expect-error: the base is Task
App.fromBase(Result.ok(1));
// @ts-expect-error: f must hand the value on
App.mapBase(timed, () => Task.pure(0));

// A capability that no layer has.
// @ts-expect-error: nothing has a state
Logged.get;
// @ts-expect-error: nothing has an environment
Cart.ask();
// @ts-expect-error: Task.Monad is no MonadError
Make.ReaderT.overMonad(Task.Monad).error("bad");
expectTypeOf(Make.StateT.overMonad<number, Task.TaskF>(Task.MonadError)).toEqualTypeOf<Make.StateT.Module<number, Task.TaskF>>();
expectTypeOf(Make.StateT.overMonad<number>()(Task.Monad)).toEqualTypeOf<Make.StateT.Module<number, Task.TaskF>>();

// Logic that is written against the capabilities runs on any stack that has them.
function count<F extends HKT>(M: Specs.MonadError<F> & Specs.MonadState<F, Item[]>): Kind<F, number, "empty"> {
  return M.gen(function* ($) {
    const items = yield* $(M.get);
    if (items.length === 0) return yield* $(M.error("empty"));
    return items.length;
  });
}
const Items = State.over<Item[]>();
const Pure = Make.ResultT.overMonad(Items);
expectTypeOf(Items.evaluate(Pure.run(count(Pure)), [])).toEqualTypeOf<Result<number, "empty">>();
expectTypeOf(Logged.run(Cart.evaluate(count(Cart), []))).toEqualTypeOf<Task<Ended<number>, "empty">>();

// ResultT and ReaderT fix the base's slot. OptionT keeps its orElse, and hands the other one up.
const Twice = Make.ResultT.overMonad<Task.TaskF, Gone>(Task.Monad);
expectTypeOf(Twice.run(Twice.mapBase(Twice.keepLeft(Twice.fromBase(shop.find("")), Twice.error("own")), (task) => task))).toEqualTypeOf<Task<Result<Item, "own">, Gone>>();
// @ts-expect-error: the base's error was not named
Make.ResultT.overMonad(Task.Monad).fromBase(shop.find(""));
const Maybe = Make.OptionT.overMonad(Result.MonadError);
expectTypeOf(Maybe.run(Maybe.orElse(Maybe.error("bad"), () => Maybe.pure(1)))).toEqualTypeOf<Result<Option<number>, "bad">>();
expectTypeOf(Maybe.run(Maybe.MonadError.orElse(Maybe.error("bad"), Maybe.pure))).toEqualTypeOf<Result<Option<"bad">, never>>();
const Above = Make.WriterT.overMonad(Maybe, List.Monoid<string>());
expectTypeOf(Maybe.run(Above.execute(Above.orElse(Above.error("bad"), (error) => Above.tell([error]))))).toEqualTypeOf<Result<Option<readonly string[]>, never>>();
const Asked = Make.ResultT.overMonad(Reader.MonadReader);
expectTypeOf(Asked.run(Asked.asks((n: number) => `${n}`))).toEqualTypeOf<Reader<Result<string, never>, number>>();
const Located = Make.ReaderT.overMonadPlus(Parser);
expectTypeOf(Located.run(Located.orElse(Located.many(Located.fromBase(number)), ({ at }) => Located.pure(at)), {})).toEqualTypeOf<Parser<number | number[]>>();

// A member with an annotated parameter may give a tuple or a tagged object, with no cast.
type Priced<A> = readonly [value: A, price: number];
interface PricedF extends HKT { readonly type: Priced<this["A"]>; }
const Paying = Make.Monad.viaPureAndBind<PricedF>({ pure: (a) => [a, 0], bind: ([a, price], f) => Pair.mapSnd(f(a), (more) => price + more) });
const Priced = Make.MonadWriter.overMonad(Paying, {
  tell: (price: number) => [undefined, price],
  listen: ([a, price]) => [[a, price], price],
  pass: ([[a, f], price]) => [a, f(price)],
});
expectTypeOf(Priced.listens(Priced.writer("tea", 3), (price) => price > 2)).toEqualTypeOf<Priced<readonly [string, boolean]>>();
type Checked<A> = { ok: true; value: A } | { ok: false; error: string };
interface CheckedF extends HKT {
  readonly type: Checked<this["A"]>;
}
const Checked = Make.MonadError.overMonad(Make.Monad.viaPureAndBind<CheckedF>({ pure: (value) => ({ ok: true, value }), bind: (m, f) => (m.ok ? f(m.value) : m) }), {
  error: (error: string) => ({ ok: false, error }),
  orElse: (m, f) => (m.ok ? m : f(m.error)),
});
expectTypeOf(Checked.orElse(Checked.error("bad"), (text) => Checked.pure(text.length))).toEqualTypeOf<Checked<number>>();
// @ts-expect-error: what `error` gives must still be a step
Make.MonadError.overMonad(Checked, { error: (error: string) => ({ ok: "no", error }), orElse: (m) => m });
