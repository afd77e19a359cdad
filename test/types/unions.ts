import { expectTypeOf } from "expect-type";
import { Either, flow, type HKT, IO, type Kind, List, Make, Monoids, NonEmptyList, Option, Pipeline, pipe, Reader, Result, Seq, type Specs, State, Task, Try, Validate, Validation } from "preface";

// An empty array as the default: the next step meets `readonly string[] | never[]`.
type Names = readonly string[];
type Sizes = readonly number[];
declare const option: Option<Names>;
declare const result: Result<Names, "bad">;
declare const either: Either<"bad", Names>;
declare const validate: Validate<Names, "bad">;
declare const validation: Validation<Names, string>;
declare const attempt: Try<Names>;
declare const task: Task<Names, "bad">;

expectTypeOf(pipe(option, Option.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(result, Result.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(either, Either.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(validate, Validate.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(validation, Validation.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(attempt, Try.getOrElse(() => []), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(task, Task.getOrElse(() => []), Task.map(List.map((x) => x.length)))).toEqualTypeOf<Task<Sizes>>();
expectTypeOf(pipe(option, Option.orElse(() => Option.some([])), Option.map(List.map((x) => x.length)))).toEqualTypeOf<Option<Sizes>>();
expectTypeOf(pipe(option, Option.match({ Some: (xs) => xs, None: () => [] }), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(result, Result.match({ Ok: (xs) => xs, Error: () => [] }), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(option, Option.getOrElse(() => [] as const), List.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(option, Option.getOrElse(() => [0]), List.map((x) => x))).toEqualTypeOf<readonly (string | number)[]>();
const names = Option.getOrElse(option, () => []);
expectTypeOf(pipe(names, List.bind((x) => [x.length]))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(names, List.filter((x) => x.length > 0), List.sortBy((x) => x.length), List.take(1))).toEqualTypeOf<Names>();
expectTypeOf(pipe(names, List.find((x) => x.length > 0))).toEqualTypeOf<Option<string>>();
expectTypeOf(pipe(names, List.foldLeft(0, (sum, x) => sum + x.length))).toEqualTypeOf<number>();
expectTypeOf(pipe(names, List.Monad.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(names, List.traverse(Option.Applicative)((x) => Option.some(x.length)))).toEqualTypeOf<Option<Sizes>>();
expectTypeOf(pipe(names, Task.traverse((x) => Task.pure(x.length)))).toEqualTypeOf<Task<number[]>>();
expectTypeOf(pipe(names, Result.traverse((x) => Result.ok(x.length)))).toEqualTypeOf<Result<number[]>>();
expectTypeOf(pipe(names, Validate.traverse((x) => Validate.valid(x.length)))).toEqualTypeOf<Validate<number[]>>();
expectTypeOf(pipe(names, Option.partition((x) => Option.some(x.length)))).toEqualTypeOf<[number[], string[]]>();
expectTypeOf(pipe(names, Pipeline.map((x) => x.length))).toEqualTypeOf<Sizes>();
expectTypeOf(pipe(names, Seq.fromIterable, Seq.map((x) => x.length))).toEqualTypeOf<Seq<number>>();
expectTypeOf(pipe(names, NonEmptyList.fromList, Option.map((xs) => xs[0]))).toEqualTypeOf<Option<string>>();
// @ts-expect-error the default may be a number
pipe(option, Option.getOrElse(() => [0]), List.map((x) => x.length));
// @ts-expect-error the default is no list
pipe(option, Option.getOrElse(() => null), List.map((x) => x));
// @ts-expect-error the callback must take each member of the union
pipe(option, Option.getOrElse(() => [0]), List.map((x: string) => x));

// A function with a `return` for each outcome gives a union of Tasks.
function find(id: number) {
  if (id < 0) return Task.error("bad");
  return Task.pure("Ada");
}
expectTypeOf(pipe(find(1), Task.map((s) => s.length))).toEqualTypeOf<Task<number, "bad">>();
expectTypeOf(pipe(1, find, Task.bind((s) => find(s.length)))).toEqualTypeOf<Task<string, "bad">>();
expectTypeOf(flow(find, Task.map((s) => s.length))).toEqualTypeOf<(id: number) => Task<number, "bad">>();
expectTypeOf(pipe(find(1), Task.mapError((e) => e.length))).toEqualTypeOf<Task<string, number>>();
expectTypeOf(pipe(find(1), Task.match({ Ok: (s) => s.length, Error: (e) => e.length }))).toEqualTypeOf<Task<number>>();
expectTypeOf(pipe(find(1), Task.run)).toEqualTypeOf<Promise<Result<string, "bad">>>();
expectTypeOf(pipe(option, Option.match({ Some: Task.pure, None: () => Task.error("bad") }), Task.map((xs) => xs.length))).toEqualTypeOf<Task<number, "bad">>();

// Its errors need not be related.
type Missing = { readonly _tag: "Missing"; readonly id: number };
type Denied = { readonly _tag: "Denied" };
type Both = Missing | Denied;
declare const missing: Missing;
declare const denied: Denied;
const load = (id: number) => (id < 0 ? Task.error(missing) : id > 9 ? Task.error(denied) : Task.pure("Ada"));
expectTypeOf(pipe(load(1), Task.map((s) => s.length))).toEqualTypeOf<Task<number, Both>>();
expectTypeOf(pipe(load(1), Task.bind((s) => find(s.length)))).toEqualTypeOf<Task<string, Both | "bad">>();
expectTypeOf(pipe(load(1), Task.bind((s) => load(s.length)))).toEqualTypeOf<Task<string, Both>>();
expectTypeOf(pipe(load(1), Task.tap((s) => s.length))).toEqualTypeOf<Task<string, Both>>();
expectTypeOf(pipe(load(1), Task.filter((s) => s.length > 0, () => "empty"))).toEqualTypeOf<Task<string, Both | "empty">>();
expectTypeOf(pipe(load(1), Task.lift2(Task.pure(1), (s, n) => s.length + n))).toEqualTypeOf<Task<number, Both>>();
expectTypeOf(pipe(load(1), Task.mapError((e) => e._tag))).toEqualTypeOf<Task<string, "Missing" | "Denied">>();
expectTypeOf(pipe(load(1), Task.tapError((e) => e._tag))).toEqualTypeOf<Task<string, Both>>();
expectTypeOf(pipe(load(1), Task.orElse((e) => Task.pure(e._tag.length)))).toEqualTypeOf<Task<string | number>>();
expectTypeOf(pipe(load(1), Task.getOrElse((e) => e._tag.length))).toEqualTypeOf<Task<string | number>>();
expectTypeOf(pipe(load(1), Task.catchTag("Missing", (e) => Task.pure(e.id)))).toEqualTypeOf<Task<string | number, Denied>>();
expectTypeOf(pipe(load(1), Task.retry({ attempts: 2 }))).toEqualTypeOf<Task<string, Both>>();
expectTypeOf(pipe(load(1), Task.timeout(1))).toEqualTypeOf<Task<string, Both | Task.TimeoutError>>();
expectTypeOf(pipe(load(1), Task.ensuring(Task.pure(1)))).toEqualTypeOf<Task<string, Both>>();
expectTypeOf(pipe(load(1), Task.bracket((s) => Task.pure(s.length), () => Task.pure(1)))).toEqualTypeOf<Task<number, Both>>();
expectTypeOf(pipe(load(1), Task.Monad.map((s) => s.length))).toEqualTypeOf<Task<number, Both>>();
// Where the Task comes first, or the step is a bare function, `defer` makes one type of the union.
expectTypeOf(Task.run(Task.defer(() => load(1)))).toEqualTypeOf<Promise<Result<string, Both>>>();
// @ts-expect-error without it, the two errors are refused
Task.run(load(1));
// @ts-expect-error a string has no toFixed
pipe(load(1), Task.map((s) => s.toFixed()));
// @ts-expect-error no error is lost
export const lost: Task<number, Missing> = pipe(load(1), Task.map((s) => s.length));
// @ts-expect-error the handler must take both errors
pipe(load(1), Task.mapError((e: Missing) => e.id));
// @ts-expect-error one branch is no Task
pipe(Math.random() < 1 ? Task.pure("Ada") : Result.error("bad"), Task.map((s) => s));

// The other types.
declare const n: number;
const parse = () => (n < 0 ? Result.error(missing) : n > 9 ? Result.error(denied) : Result.ok("Ada"));
const check = () => (n < 0 ? Validate.error(missing) : n > 9 ? Validate.error(denied) : Validate.valid("Ada"));
const pick = () => (n < 0 ? Either.left(missing) : n > 9 ? Either.left(denied) : Either.right("Ada"));
expectTypeOf(pipe(parse(), Result.map((s) => s.length))).toEqualTypeOf<Result<number, Both>>();
expectTypeOf(pipe(parse(), Result.tap((s) => s.length))).toEqualTypeOf<Result<string, Both>>();
expectTypeOf(pipe(parse(), Result.filter((s) => s.length > 0, () => "empty"))).toEqualTypeOf<Result<string, Both | "empty">>();
expectTypeOf(pipe(parse(), Result.getOrElse((e) => e._tag.length))).toEqualTypeOf<string | number>();
expectTypeOf(pipe(check(), Validate.map((s) => s.length))).toEqualTypeOf<Validate<number, Both>>();
expectTypeOf(pipe(pick(), Either.map((s) => s.length))).toEqualTypeOf<Either<Both, number>>();
expectTypeOf(pipe(n < 0 ? IO.pure(null) : IO.pure("Ada"), IO.map((s) => s?.length))).toEqualTypeOf<IO<number | undefined>>();
expectTypeOf(pipe(n < 0 ? IO.pure(1) : IO.pure("Ada"), IO.tap((x) => x.toString()))).toEqualTypeOf<IO<string | number>>();
expectTypeOf(pipe(n < 0 ? Reader.pure(1) : Reader.asks((env: { name: string }) => env.name), Reader.map((x) => [x]))).toEqualTypeOf<Reader<(string | number)[], { name: string }>>();
const greeting = () => (n < 0 ? Reader.asks((env: { name: string }) => env.name) : Reader.asks((env: { id: number }) => `${env.id}`));
expectTypeOf(pipe(Reader.Monad.defer(greeting), Reader.map((s) => s.length))).toExtend<Reader<number, { name: string; id: number }>>();
// @ts-expect-error unrelated needs add up only in `defer`, `bind` or `gen`
pipe(greeting(), Reader.map((s) => s.length));
const Counter = State.over<number>();
expectTypeOf(pipe(n < 0 ? Counter.get : Counter.pure("Ada"), Counter.map((x) => [x]))).toEqualTypeOf<State<(string | number)[], number>>();

const Failing = Make.ResultT.overMonad(IO.Monad);
const failing = () => (n < 0 ? Failing.error(missing) : n > 9 ? Failing.error(denied) : Failing.pure("Ada"));
expectTypeOf(Failing.run(pipe(failing(), Failing.map((s) => s.length)))).toEqualTypeOf<IO<Result<number, Both>>>();
expectTypeOf(Failing.run(pipe(failing(), Failing.mapError((e) => e._tag.length)))).toEqualTypeOf<IO<Result<string, number>>>();
expectTypeOf(Failing.run(pipe(failing(), Failing.catchTag("Missing", (e) => Failing.pure(e.id))))).toEqualTypeOf<IO<Result<string | number, Denied>>>();
const App = Make.StateT.overMonad<number>()(Make.WriterT.overMonad(Task.MonadError, Monoids.string));
const app = () => (n < 0 ? App.error(missing) : n > 9 ? App.error(denied) : App.pure("Ada"));
type App<A, E> = Kind<NonNullable<(typeof App)["~hkt"]>, A, E>;
expectTypeOf(pipe(app(), App.bind((s) => App.pure(s.length)))).toEqualTypeOf<App<number, Both>>();
expectTypeOf(pipe(app(), App.tap((s) => App.set(s.length)))).toEqualTypeOf<App<string, Both>>();
expectTypeOf(pipe(app(), App.mapBase((step) => Task.retry(step, { attempts: 2 })))).toEqualTypeOf<App<string, Both>>();
const Needing = Make.ReaderT.overMonad(Task.MonadError);
expectTypeOf(pipe(n < 0 ? Needing.error(missing) : n > 9 ? Needing.error(denied) : Needing.pure("Ada"), Needing.run({}))).toEqualTypeOf<Task<string, Both>>();
const Maybe = Make.OptionT.overMonad(Task.Monad);
expectTypeOf(Maybe.run(pipe(n < 0 ? Maybe.upper(Task.error("bad")) : Maybe.pure("Ada"), Maybe.map((s) => s.length)))).toEqualTypeOf<Task<Option<number>, "bad">>();

// A wider type that is expected of the whole does not reach the callbacks.
declare const found: Task<string, Both>;
export const tapped: Task<unknown, unknown> = pipe(found, Task.tap((s) => s.length));
export const tappedToo: Task<unknown, unknown> = pipe(found, Task.Monad.tap((s) => Task.pure(s.length)));
export const caught: Task<unknown, unknown> = pipe(found, Task.catchTag("Missing", (e) => Task.pure(e.id)));
export const caughtToo: Task<unknown, unknown> = pipe(found, Task.MonadError.catchTag("Missing", (e) => Task.pure(e.id)));
export const kept: readonly unknown[] = pipe(["a"], List.MonadPlus.filter((s) => s.length > 0));
export const scoped: Task<object, unknown> = pipe(Task.pure({ a: "a" }), Task.mapAs("b", ({ a }) => a.length));
export const scopedToo: Task<{ a: unknown }, unknown> = pipe(Task.pure({ a: "a" }), Task.bindAs("b", ({ a }) => Task.pure(a.length)));
export const sized: (task: Task<string, "a">) => Task<number, "a" | "b"> = Task.map((s) => s.length);

// Literals stay literals, a step made alone stays generic, and so does generic code.
expectTypeOf(pipe(Option.some<"a" | "b">("a"), Option.map((x) => [x]))).toEqualTypeOf<Option<("a" | "b")[]>>();
expectTypeOf(pipe(option, Option.map((xs) => (xs.length > 0 ? "a" : "b")), Option.map((x) => [x]))).toEqualTypeOf<Option<("a" | "b")[]>>();
expectTypeOf(pipe(found, Task.map((s) => (s ? 1 : 2)), Task.tap((x) => x), Task.map((x) => [x]))).toEqualTypeOf<Task<(1 | 2)[], Both>>();
expectTypeOf(pipe(names, List.map((s) => (s ? "a" : "b")), List.sortBy((x) => x), List.map((x) => [x]))).toEqualTypeOf<List<("a" | "b")[]>>();
const size = Task.map((s: string) => s.length);
expectTypeOf(size(found)).toEqualTypeOf<Task<number, Both>>();
expectTypeOf(size<"bad">(Task.pure("a"))).toEqualTypeOf<Task<number, "bad">>();
expectTypeOf(Task.map<string, number>((s) => s.length)(found)).toEqualTypeOf<Task<number, Both>>();
export const anyError: <E>(task: Task<string, E>) => Task<number, E> = Task.map((s: string) => s.length);
export const boxed = <A, E>(m: Task<A, E>) => pipe(m, Task.tap(() => 1), Task.retry({ attempts: 2 }), Task.map((a) => [a]));
expectTypeOf(boxed(found)).toEqualTypeOf<Task<string[], Both>>();
export const twice = <F extends HKT, A, E, R>(M: Specs.Monad<F>, m: Kind<F, A, E, R>): Kind<F, A[], E, R> => pipe(m, M.tap(() => m), M.bind((a) => M.pure(a)), M.map((a) => [a, a]));
