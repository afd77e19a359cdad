import type { HKT, Kind, Monad, MonadError } from "@preface/specs";
import { definition } from "../../capability/monad-error.js";
import { type Beyond, definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { addingBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AsWritten } from "./as-written.js";
import type { LastStage, LaterStage, OperationStage } from "./stage-types.js";

/**
 * Adds `error` and `orElse` to a Monad, and keeps all else that it had. If the errors of your type have one fixed
 * type, annotate the parameter of `error` with it.
 *
 * @example
 * const Failing = Make.MonadError.overMonad(Result.Monad, {
 *   error: (error) => Result.error(error),
 *   orElse: (m, f) => (m._tag === "Error" ? f(m.error) : m),
 * });
 * Failing.catchTag(Failing.error({ _tag: "Empty" }), "Empty", () => Failing.pure(0)); // => Result.ok(0)
 */
export const overMonad: <F extends HKT, Fixed = unknown, M = unknown>(
  monad: M & Monad<F>,
  extra: { readonly error: (error: Fixed) => AsWritten<Kind<F, never, NoInfer<Fixed>>> } & NoInfer<
    Omit<MonadError.WithErrorAndOrElse<F, Fixed>, "error">
  >,
) => MonadError<F, Fixed> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(definition, "overMonad", {
  over: [monad],
  needs: ["error", "orElse"],
});

/**
 * Builds a MonadError from `pure`, `bind`, `error` and `orElse`. If the errors of your type have one fixed type,
 * name that second. Any other member can be given too, as an override.
 *
 * @example
 * const { pure, bind, error, orElse } = Result;
 * const Failing = Make.MonadError.viaPureAndBind<Result.ResultF>({ pure, bind, error, orElse });
 * Failing.mapError(Failing.error("bad"), (text) => text.length); // => Result.error(3)
 */
export const viaPureAndBind: <F extends HKT, Fixed = unknown>(
  core: MonadError.WithPureAndBind<F, Fixed>,
) => MonadError<F, Fixed> = /* @__PURE__ */ builder(definition, "viaPureAndBind");

/**
 * The first stage of `viaPureAndBind`: the Core alone.
 *
 * @example
 * const { pure, bind, error, orElse } = Result;
 * const Core = Make.MonadError.coreViaPureAndBind<Result.ResultF>({ pure, bind, error, orElse });
 * Core.orElse(Core.error("bad"), () => Core.pure(0)); // => Result.ok(0)
 */
export const coreViaPureAndBind: <F extends HKT, Fixed = unknown>(
  core: MonadError.WithPureAndBind<F, Fixed>,
) => MonadError.Core<F, Fixed> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndBind");

export const operation: OperationStage<"MonadError"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: LaterStage<"MonadError", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: LaterStage<"MonadError", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: LastStage<"MonadError"> = /* @__PURE__ */ assembler(definition);
