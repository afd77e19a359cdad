// Written by `npx -y pnpm@10 entry-points`, from ../modules.mjs.
import * as Continuation from "./continuation.js";
import * as Either from "./either.js";
import * as Env from "./env.js";
import * as Equivalence from "./equivalence.js";
import * as Identity from "./identity.js";
import * as IO from "./io.js";
import * as List from "./list.js";
import * as NonEmptyList from "./non-empty-list.js";
import * as Option from "./option.js";
import * as Order from "./order.js";
import * as Pair from "./pair.js";
import * as Predicate from "./predicate.js";
import * as Reader from "./reader.js";
import * as Result from "./result.js";
import * as Seq from "./seq.js";
import * as State from "./state.js";
import * as Store from "./store.js";
import * as Stream from "./stream.js";
import * as Task from "./task.js";
import * as Traced from "./traced.js";
import * as Try from "./try.js";
import * as Validate from "./validate.js";
import * as Validation from "./validation.js";
import * as Void from "./void.js";
import * as Writer from "./writer.js";

// Each of these names is both a module and its type.
type Continuation<A, R> = Continuation.Continuation<A, R>;
type Either<L, R> = Either.Either<L, R>;
type Env<A, E> = Env.Env<A, E>;
type Equivalence<A> = Equivalence.Equivalence<A>;
type Identity<A> = Identity.Identity<A>;
type IO<A> = IO.IO<A>;
type List<A> = List.List<A>;
type NonEmptyList<A> = NonEmptyList.NonEmptyList<A>;
type Option<A> = Option.Option<A>;
type Order<A> = Order.Order<A>;
type Pair<A, B> = Pair.Pair<A, B>;
type Predicate<A> = Predicate.Predicate<A>;
type Reader<A, R = unknown> = Reader.Reader<A, R>;
type Result<A, E = never> = Result.Result<A, E>;
type Seq<A> = Seq.Seq<A>;
type State<A, S> = State.State<A, S>;
type Store<A, S> = Store.Store<A, S>;
type Stream<A> = Stream.Stream<A>;
type Task<A, E = never> = Task.Task<A, E>;
type Traced<A, M> = Traced.Traced<A, M>;
type Try<A> = Try.Try<A>;
type Validate<A, E = never> = Validate.Validate<A, E>;
type Validation<A, E> = Validation.Validation<A, E>;
type Void = Void.Void;
type Writer<A, W> = Writer.Writer<A, W>;

export * as Approximation from "./approximation.js";
export * as Async from "./async.js";
export * as Data from "./data.js";
export * as Fun from "./fun.js";
export { flow, identity, pipe } from "./fun.js";
export * as Lattices from "./lattices.js";
export * as Make from "./make.js";
export * as Match from "./match.js";
export * as Monoids from "./monoids.js";
export * as Pipeline from "./pipeline.js";
export type { HKT, Kind } from "./specs.js";
export * as Specs from "./specs.js";
export {
  Continuation,
  Either,
  Env,
  Equivalence,
  Identity,
  IO,
  List,
  NonEmptyList,
  Option,
  Order,
  Pair,
  Predicate,
  Reader,
  Result,
  Seq,
  State,
  Store,
  Stream,
  Task,
  Traced,
  Try,
  Validate,
  Validation,
  Void,
  Writer,
};
