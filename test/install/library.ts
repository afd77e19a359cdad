// A library that is built on ours and writes no annotation. The compiler must be able to name each type.
import {
  Approximation,
  Async,
  Continuation,
  Data,
  Either,
  Env,
  Fun,
  type HKT,
  IO,
  List,
  Make,
  Match,
  Monoids,
  NonEmptyList,
  Option,
  Order,
  Pipeline,
  Predicate,
  pipe,
  Reader,
  Result,
  Seq,
  type Specs,
  State,
  Store,
  Stream,
  Task,
  Traced,
  Try,
  Validate,
  Validation,
  Writer,
} from "preface";
import * as Laws from "preface/laws";

export type Box<A> = { readonly content: A };
export interface BoxF extends HKT {
  readonly type: Box<this["A"]>;
}
export interface Ask extends Specs.Instruction<"Ask", number> {}

export const Box = Make.Monad.viaPureAndBind<BoxF>({
  pure: (content) => ({ content }),
  bind: (box, f) => f(box.content),
});
export const { bind, gen, genFn, all, Core } = Box;
export const traverse = List.traverse(Box);
export const laws = Laws.monad(Box, { arbitrary: (value) => value.map((a) => Box.pure(a)) });

export const Failing = Make.ResultT.overMonad(Box);
export const Maybe = Make.OptionT.overMonad(Box);
export const Needing = Make.ReaderT.overMonad(Box);
export const Logging = Make.WriterT.overMonad(Box, Monoids.string);
export const Both = Make.Applicative.composition(List.Applicative, Option.Applicative);
export const Arrows = Make.Arrow.fromMonad(Box);
export const Quiz = Make.FreerMonad.over<Ask>();
export const Survey = Make.FreerSelective.over<Ask>();
export const Menu = Make.FreeApplicative.overFunctor(List.Functor);
export const modules = [
  State.over<number>(),
  Writer.over(Monoids.string),
  Continuation.over<string>(),
  Env.over<string>(),
  Store.over<number>(),
  Traced.over(Monoids.sum),
  Validation.over(Monoids.sum),
  Approximation.over(Monoids.sum),
] as const;

export const values = {
  question: Quiz.perform({ _tag: "Ask" }),
  survey: Survey.promote({ _tag: "Ask" }),
  failing: Failing.pure(1),
  state: State.over<number>().get,
  reader: Reader.pure(1),
  option: Option.some(1),
  either: Either.left(1),
  attempt: Try.capture(() => 1),
  checked: Validate.all([Validate.valid(1), Validate.error("e")]),
  io: IO.sync(() => 1),
  task: Task.timeout(Task.sleep(1), 1),
  limited: Async.limit(async (n: number) => n, 1),
  seq: Seq.pure(1),
  stream: Stream.repeat(1),
  nonEmpty: NonEmptyList.pure(1),
  order: Order.number,
  monoid: Monoids.struct({ total: Monoids.sum }),
  guard: Predicate.is(String),
  piped: pipe(Result.ok(1), Result.map(String)),
  matched: Match.tag(Option.some(1), { Some: () => 1, None: () => 0 }),
};

// Functions that still wait for their data keep their type parameters, which must be nameable too.
export const steps = [
  Result.map(String),
  Result.tap(String),
  Result.filter(Boolean, () => "no"),
  Result.mapError(String),
  Option.filter(Boolean),
  Validate.bind(Validate.valid),
  List.filter(Predicate.is(String)),
  Task.map(String),
  Task.timeout(1),
  Task.retry({ attempts: 2 }),
  Task.tap(String),
  List.map(String),
  Box.map(String),
] as const;
export const tap = Result.tap;
export const { map, catchTag, timeout } = Task;
export const reverse = Fun.memoize(List.reverse);
export const double = Result.genFn(function* ($, n: number) {
  return 2 * (yield* $(Result.ok(n)));
});

export class TooLong extends Data.error("TooLong")<{ max: number }> {}

const load = async (id: number) => String(id);
export const wrapped = [
  Async.retry(load, { attempts: 2 }),
  Async.timeout(load, 1),
  Async.lock(load),
  Async.limit(2),
  Async.mutex(),
  Async.batch(async (ids: number[]) => ids, {}),
  Fun.memoize(load),
  Fun.curry((a: number, b: number) => a + b),
  Pipeline.flow(load, Pipeline.tap(String)),
  Pipeline.map(load),
  Pipeline.filter(Predicate.is(String)),
] as const;
export const interpreters = [
  Menu.toMonoid(Monoids.sum),
  Menu.toApplicative(Option.Applicative),
  Survey.toSelective(Option.Selective),
  Quiz.toMonad(Box),
  Make.StateT.overMonad<number>()(Box),
  Make.StateT.overMonadPlus<number>()(List.MonadPlus),
] as const;
export const schema = Validate.toSchema(Validate.valid);
export const Shape = Data.union<{ _tag: "Point" }>();
export class Money extends Data.Record<{ cents: number }> {}

export const Noting = Make.WriterT.overMonad(Task.MonadError, List.Monoid<string>());
export const Shopping = Make.StateT.overMonad<string[]>()(Noting);
export const Stacked = Make.ReaderT.overMonad(Shopping);
export const Optional = Make.OptionT.overMonad(Stacked);
export const stackedStep = Stacked.mapBase(Stacked.keepRight(Stacked.tell(["a"]), Stacked.get), (task) =>
  Task.timeout(task, 1),
);
export const Recovering = Make.MonadError.overMonad(Make.StateT.overMonadPlus<number>()(List.MonadPlus), {
  error: (_: string) => Make.StateT.overMonadPlus<number>()(List.MonadPlus).neutral,
  orElse: (m) => m,
});
