import type { HKT, Kind, Monad, MonadWriter } from "@preface/specs";
import { definition } from "../../capability/monad-writer.js";
import { type Beyond, definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { addingBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { AsWritten } from "./as-written.js";
import type { LastStage, LaterStage, OperationStage } from "./stage-types.js";

/**
 * Adds `tell`, `listen` and `pass` to a Monad, and keeps all else that it had. Annotate the parameter of `tell` with
 * the type of the log.
 *
 * @example
 * type Priced<A> = readonly [value: A, price: number];
 * interface PricedF extends HKT {
 *   readonly type: Priced<this["A"]>;
 * }
 * const Steps = Make.Monad.viaPureAndBind<PricedF>({
 *   pure: (a) => [a, 0],
 *   bind: ([a, price], f) => Pair.mapSnd(f(a), (more) => price + more),
 * });
 * const Priced = Make.MonadWriter.overMonad(Steps, {
 *   tell: (price: number) => [undefined, price],
 *   listen: ([a, price]) => [[a, price], price],
 *   pass: ([[a, f], price]) => [a, f(price)],
 * });
 * Priced.censor(Priced.writer("tea", 3), (price) => price * 2); // => ["tea", 6]
 */
export const overMonad: <F extends HKT, W, M = unknown>(
  monad: M & Monad<F>,
  extra: { readonly tell: (log: W) => AsWritten<Kind<F, void>> } & NoInfer<
    Omit<MonadWriter.WithTellListenAndPass<F, W>, "tell">
  >,
) => MonadWriter<F, W> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(definition, "overMonad", {
  over: [monad],
  needs: ["tell", "listen", "pass"],
});

/**
 * Builds a MonadWriter from `pure`, `bind`, `tell`, `listen` and `pass`. Name your type, and then its log. Any other
 * member can be given too, as an override.
 *
 * @example
 * const Cost = Writer.over(Monoids.sum);
 * const { pure, bind, tell, listen, pass } = Cost;
 * const Same = Make.MonadWriter.viaPureAndBind<Writer.WriterF<number>, number>({ pure, bind, tell, listen, pass });
 * Cost.run(Same.writer("tea", 3)); // => ["tea", 3]
 */
export const viaPureAndBind: <F extends HKT, W>(
  core: MonadWriter.WithPureAndBind<F, W>,
) => MonadWriter<F, W> = /* @__PURE__ */ builder(definition, "viaPureAndBind");

/**
 * The first stage of `viaPureAndBind`: the Core alone.
 *
 * @example
 * const Cost = Writer.over(Monoids.sum);
 * const Core = Make.MonadWriter.coreViaPureAndBind<Writer.WriterF<number>, number>(Cost.Core);
 * Cost.run(Core.listen(Core.tell(3))); // => [[undefined, 3], 3]
 */
export const coreViaPureAndBind: <F extends HKT, W>(
  core: MonadWriter.WithPureAndBind<F, W>,
) => MonadWriter.Core<F, W> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndBind");

export const operation: OperationStage<"MonadWriter"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: LaterStage<"MonadWriter", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: LaterStage<"MonadWriter", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: LastStage<"MonadWriter"> = /* @__PURE__ */ assembler(definition);
