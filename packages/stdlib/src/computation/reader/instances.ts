import type * as Specs from "@preface/specs";
import { memberOf } from "../../internal/member-of.js";
import type { ReaderF } from "./core.js";
import { steps } from "./program.js";

/** Steps that all read the same environment. */
export const Monad: Specs.Monad<ReaderF> = /* @__PURE__ */ memberOf(steps, "Monad");

/** `Reader.Monad` with `ask`, `asks` and `local`. A transformer over it hands them up. */
export const MonadReader: Specs.MonadReader<ReaderF> = /* @__PURE__ */ memberOf(steps, "MonadReader");

/** `Reader.Monad`, seen as a Functor. */
export const Functor: Specs.Functor<ReaderF> = Monad;

/** `Reader.Monad`, seen as an Apply. */
export const Apply: Specs.Apply<ReaderF> = Monad;

/** `Reader.Monad`, seen as an Applicative. */
export const Applicative: Specs.Applicative<ReaderF> = Monad;

/** `Reader.Monad`, seen as a Bind. */
export const Bind: Specs.Bind<ReaderF> = Monad;

/** `Reader.Monad` as a Selective: only the chosen branch is run. */
export const Selective: Specs.Selective.FromMonad<ReaderF> = /* @__PURE__ */ memberOf(steps, "Selective");

/** Reader as an Invariant: `invmap` needs only the forward conversion. */
export const Invariant: Specs.Invariant<ReaderF> = /* @__PURE__ */ memberOf(steps, "Invariant");
