import * as Make from "@preface/make";
import type * as Specs from "@preface/specs";
import { withBracket } from "../../internal/task-runtime/resource.js";
import { all, bracket, gen, genFn, tailRec, tap } from "./chain.js";
import { bind, type IOF, map, pure } from "./core.js";

/** Synchronous steps, one after another. */
export const Monad: Specs.Monad<IOF> = /* @__PURE__ */ withBracket(
  /* @__PURE__ */ Make.Monad.viaPureAndBind<IOF>({
    pure,
    bind,
    map,
    tap,
    all,
    tailRec,
    gen,
    genFn,
    singleShot: true,
  }),
  bracket,
);

/** `IO.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<IOF> = Monad;

/** `IO.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<IOF> = Monad;

/** `IO.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<IOF> = Monad;

/** `IO.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<IOF> = Monad;

/** Branches over IOs. Only the branch that is chosen is run. */
export const Selective: Specs.Selective.FromMonad<IOF> = /* @__PURE__ */ Make.Selective.fromMonad(Monad);

/** IO as an Invariant: `invmap` uses the forward conversion alone. */
export const Invariant: Specs.Invariant<IOF> = /* @__PURE__ */ Make.Invariant.fromFunctor(Monad);
