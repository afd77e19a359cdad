import type * as Specs from "@preface/specs";
import type { Part } from "../../mechanism/definition.js";

/** The capabilities by name. `X` is the type of the errors, the state, the environment or the log. */
interface Modules<F extends Specs.HKT, X> {
  MonadError: Specs.MonadError<F, X>;
  MonadReader: Specs.MonadReader<F, X>;
  MonadState: Specs.MonadState<F, X>;
  MonadWriter: Specs.MonadWriter<F, X>;
}
type Name = keyof Modules<Specs.HKT, unknown>;
type PartOf<N extends Name, P extends Part, F extends Specs.HKT, X> = Modules<F, X>[N][P];

/** The stage that needs the Core alone. */
export interface OperationStage<N extends Name> {
  /**
   * Derives the Operation of a capability from its Core. A member given in `overrides` is used in place of the
   * derived one, by this stage and by every later one.
   *
   * @example
   * const Operation = Make.MonadError.operation(Result.MonadError.Core);
   * Operation.toResult(Result.error("bad")); // => Result.ok(Result.error("bad"))
   */
  <F extends Specs.HKT, X>(
    core: PartOf<N, "Core", F, X>,
    overrides?: NoInfer<Partial<PartOf<N, "Operation", F, X>>>,
  ): PartOf<N, "Operation", F, X>;
}

/** A stage that needs the Core and the Operation. */
export interface LaterStage<N extends Name, P extends Part> {
  /**
   * Derives the operators or the binding forms of a capability from its Core and its Operation. A member given in
   * `overrides` is used in place of the derived one.
   *
   * @example
   * const { Core, Operation } = Result.MonadError;
   * Make.MonadError.infix(Core, Operation)["$>"](Result.ok(1), "a"); // => Result.ok("a")
   */
  <F extends Specs.HKT, X>(
    core: PartOf<N, "Core", F, X>,
    operation: NoInfer<PartOf<N, "Operation", F, X>>,
    overrides?: NoInfer<Partial<PartOf<N, P, F, X>>>,
  ): PartOf<N, P, F, X>;
}

/** The last stage. */
export interface LastStage<N extends Name> {
  /**
   * Puts parts that were built by stages together into a module, and gives each member its data-last form.
   *
   * @example
   * const { Core, Operation, Infix, Syntax } = Result.MonadError;
   * const Failing = Make.MonadError.via({ Core, Operation, Infix, Syntax });
   * pipe(Result.error("bad"), Failing.mapError((text) => text.length)); // => Result.error(3)
   */
  <F extends Specs.HKT, X>(
    parts: { readonly Core: PartOf<N, "Core", F, X> } & NoInfer<{ readonly [P in Part]: PartOf<N, P, F, X> }>,
  ): Modules<F, X>[N];
}
