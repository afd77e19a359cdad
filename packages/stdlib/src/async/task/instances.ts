import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { gathered } from "../../internal/task-runtime/collect.js";
import { typed } from "../../internal/task-runtime/nodes.js";
import { withBracket } from "../../internal/task-runtime/resource.js";
import { bracket, ensuring, gen, genFn, tailRec, tap } from "./chain.js";
import { bind, error, map, pure, type TaskF } from "./core.js";
import { catchTag, mapError, orElse, tapError, toResult } from "./recover.js";

const allAt = (concurrency: number) => (shape: unknown) => typed<never>(gathered("Task", shape, concurrency));
const allAtOnce = /* @__PURE__ */ allAt(Infinity);

/** Steps that run one after another, and stop at the first failure. */
export const Monad: Specs.Monad<TaskF> = /* @__PURE__ */ withBracket(
  /* @__PURE__ */ Make.Monad.viaPureAndBind<TaskF>({
    pure,
    bind,
    map,
    tap,
    all: /* @__PURE__ */ allAt(1),
    tailRec,
    gen,
    genFn,
    singleShot: true,
  }),
  bracket,
);

/** `Task.Monad` with `error`, `orElse` and what follows from them. A transformer over it hands them up. */
export const MonadError: Specs.MonadError<TaskF> = /* @__PURE__ */ Make.MonadError.overMonad(Monad, {
  error,
  orElse,
  mapError,
  tapError,
  catchTag,
  toResult,
  ensuring,
  bracket,
});

/** `Task.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<TaskF> = Monad;

/** `Task.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<TaskF> = Monad;

/** `Task.Monad`, seen as an Applicative: its steps run in turn. `Task.Parallel` runs them side by side. */
export const Applicative: Specs.Applicative<TaskF> = Monad;

/** `Task.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<TaskF> = Monad;

/**
 * The Applicative whose steps run side by side, with no limit. The first to fail cancels the others.
 *
 * @example
 * const sum = Task.Parallel.lift2(Task.pure(1), Task.fromPromise(async () => 2), (a, b) => a + b);
 * await Task.run(sum); // => Result.ok(3)
 */
export const Parallel: Specs.Applicative<TaskF> =
  /* @__PURE__ */ Make.Applicative.viaPureMapAndProduct<TaskF>({
    pure,
    map,
    product: (fa, fb) => allAtOnce([fa, fb]),
    all: allAtOnce,
  });

/** A fallback: the second Task runs only if the first fails. */
export const Alt: Specs.Alt<TaskF> = /* @__PURE__ */ Make.Alt.viaMapAndCombine<TaskF>({
  map,
  combine: (fa, fb) => orElse(fa, () => fb),
});

/** Branches over Tasks. The branch that is not taken never starts. */
export const Selective: Specs.Selective.FromMonad<TaskF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** Task as an Invariant, for code that offers a conversion each way. */
export const Invariant: Specs.Invariant<TaskF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);

/** Changes how a Task ends: the first side is its error, and the second its value. */
export const Bifunctor: Specs.Bifunctor<TaskF> = /* @__PURE__ */ Make.Bifunctor.viaMapFstAndMapSnd<TaskF>({
  mapFst: mapError,
  mapSnd: map,
});
