import type { HKT, Kind, Monad, MonadReader, ValueOf } from "@preface/specs";
import { definition } from "../../capability/monad-reader.js";
import { type Beyond, definition as monad } from "../../covariant/monad.js";
import { builder, coreBuilder } from "../../mechanism/builders.js";
import { addingBuilder } from "../../mechanism/over.js";
import { assembler, stage } from "../../mechanism/stages.js";
import type { LastStage, LaterStage, OperationStage } from "./stage-types.js";

/** The environment is read from what `ask` gives, so neither member needs an annotation. */
interface WithAsked<F extends HKT, Asked> extends Partial<Monad.Supplied<F>> {
  readonly ask: () => Asked;
  local(
    m: Kind<F, unknown, unknown, ValueOf<F, Asked>>,
    f: (environment: ValueOf<F, Asked>) => ValueOf<F, Asked>,
  ): Kind<F, unknown, unknown, ValueOf<F, Asked>>;
  readonly asks?: MonadReader.Selecting<F, ValueOf<F, Asked>>["asks"];
}

/**
 * Adds `ask` and `local` to a Monad, and keeps all else that it had.
 *
 * @example
 * type Indented<A> = (depth: number) => A;
 * interface IndentedF extends HKT {
 *   readonly type: Indented<this["A"]>;
 * }
 * const Steps = Make.Monad.viaPureAndBind<IndentedF>({ pure: (a) => () => a, bind: (m, f) => (n) => f(m(n))(n) });
 * const Indented = Make.MonadReader.overMonad(Steps, { ask: () => (n) => n, local: (m, f) => (n) => m(f(n)) });
 * Indented.local(Indented.asks((n) => " ".repeat(n)), (n) => n + 2)(1); // => "   "
 */
export const overMonad: <F extends HKT, M, Asked extends Kind<F, unknown>>(
  monad: M & Monad<F>,
  extra: WithAsked<F, Asked>,
) => MonadReader<F, ValueOf<F, Asked>> & Beyond<M, F> = /* @__PURE__ */ addingBuilder(
  definition,
  "overMonad",
  { over: [monad], needs: ["ask", "local"] },
);

/**
 * Builds a MonadReader from `pure`, `bind`, `ask` and `local`. If the environment of your type has one fixed type,
 * name that second. Any other member can be given too, as an override.
 *
 * @example
 * const { pure, bind, ask, local } = Reader;
 * const Asking = Make.MonadReader.viaPureAndBind<Reader.ReaderF>({ pure, bind, ask, local });
 * Reader.run(Asking.asks((text: string) => text.length), "abc"); // => 3
 */
export const viaPureAndBind: <F extends HKT, Fixed = unknown>(
  core: MonadReader.WithPureAndBind<F, Fixed>,
) => MonadReader<F, Fixed> = /* @__PURE__ */ builder(definition, "viaPureAndBind");

/**
 * The first stage of `viaPureAndBind`: the Core alone.
 *
 * @example
 * const { pure, bind, ask, local } = Reader;
 * const Core = Make.MonadReader.coreViaPureAndBind<Reader.ReaderF>({ pure, bind, ask, local });
 * Reader.run(Core.map(Core.ask<number>(), String), 5); // => "5"
 */
export const coreViaPureAndBind: <F extends HKT, Fixed = unknown>(
  core: MonadReader.WithPureAndBind<F, Fixed>,
) => MonadReader.Core<F, Fixed> = /* @__PURE__ */ coreBuilder(definition, "viaPureAndBind");

export const operation: OperationStage<"MonadReader"> = /* @__PURE__ */ stage(definition, "Operation");
export const infix: LaterStage<"MonadReader", "Infix"> = /* @__PURE__ */ stage(definition, "Infix");
export const syntax: LaterStage<"MonadReader", "Syntax"> = /* @__PURE__ */ stage(definition, "Syntax");
export const via: LastStage<"MonadReader"> = /* @__PURE__ */ assembler(definition);
