import type { HKT, Kind, Monad, MonadState, ValueOf } from "@preface/specs";
import { definition } from "../../capability/monad-state.js";
import { type Beyond, definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { addingBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AsWritten } from "./as-written.js";
import type { LastStage, LaterStage, OperationStage } from "./stage-types.js";

/**
 * Adds `get` and `set` to a Monad, and keeps all else that it had.
 *
 * @example
 * let count = 0;
 * const Counter = Make.MonadState.overMonad(IO.Monad, {
 *   get: IO.sync(() => count),
 *   set: (next) => IO.sync(() => void (count = next)),
 * });
 * IO.run(Counter.keepRight(Counter.modify((n) => n + 5), Counter.get)); // => 5
 */
export const overMonad: <F extends HKT, M, Got extends Kind<F, unknown>, S = ValueOf<F, Got>>(
  monad: M & Monad<F>,
  extra: { readonly get: Got; readonly set: (state: S) => AsWritten<Kind<F, void>> } & NoInfer<
    Omit<MonadState.WithGetAndSet<F, S>, "get" | "set">
  >,
) => MonadState<F, S> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(definition, "overMonad", {
  over: [monad],
  needs: ["get", "set"],
});

/**
 * Builds a MonadState from `pure`, `bind`, `get` and `set`. Name your type, and then its state. Any other member can
 * be given too, as an override.
 *
 * @example
 * const Counter = State.over<number>();
 * const { pure, bind, get, set } = Counter;
 * const Same = Make.MonadState.viaPureAndBind<State.StateF<number>, number>({ pure, bind, get, set });
 * Counter.run(Same.state((n) => [`id${n}`, n + 1]), 1); // => ["id1", 2]
 */
export const viaPureAndBind: <F extends HKT, S>(core: MonadState.WithPureAndBind<F, S>) => MonadState<F, S> =
  /* @__PURE__ */ builder(definition, "viaPureAndBind");

/**
 * The first stage of `viaPureAndBind`: the Core alone.
 *
 * @example
 * const Counter = State.over<number>();
 * const { pure, bind, get, set } = Counter;
 * const Core = Make.MonadState.coreViaPureAndBind<State.StateF<number>, number>({ pure, bind, get, set });
 * Counter.run(Core.map(Core.get, String), 1); // => ["1", 1]
 */
export const coreViaPureAndBind: <F extends HKT, S>(
  core: MonadState.WithPureAndBind<F, S>,
) => MonadState.Core<F, S> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndBind");

export const operation: OperationStage<"MonadState"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: LaterStage<"MonadState", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: LaterStage<"MonadState", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: LastStage<"MonadState"> = /* @__PURE__ */ assembler(definition);
