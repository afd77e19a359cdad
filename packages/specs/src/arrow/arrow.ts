import type { Pair } from "../data.js";
import type { HKT, Kind } from "../hkt.js";
import type { Profunctor } from "../profunctor/profunctor.js";
import type { Strong } from "../profunctor/strong.js";
import type { Needs } from "../shape.js";
import type { Category } from "./category.js";

/**
 * A Category in which any plain function is a step, and steps can run side by side. That is enough to wire
 * steps into a circuit.
 *
 * Laws: `arrow` keeps identity and composition, and so does `fst`, which never looks at the half it carries.
 */
export interface Arrow<F extends HKT> extends Members<F> {
  readonly Core: Arrow.Core<F>;
  readonly Operation: Arrow.Operation<F>;
  readonly Infix: Arrow.Infix<F>;
}
type Members<F extends HKT> = Arrow.Core<F> & Arrow.Operation<F> & Arrow.Infix<F> & Arrow.DataLast<F>;

export declare namespace Arrow {
  interface Core<F extends HKT> extends Category.Core<F>, Pick<Strong.Core<F>, "fst"> {
    /** Makes a step, with no effect, out of a plain function. */
    arrow<In, Out>(f: (input: In) => Out): Kind<F, Out, never, In>;
    /** Runs `p` on the first half of a pair, then `q` on the second. */
    split<In, Out, In2, Out2, E = never, E2 = never>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E2, In2>,
    ): Kind<F, Pair<Out, Out2>, E | E2, Pair<In, In2>>;
  }
  interface Operation<F extends HKT> extends Category.Operation<F>, Pick<Strong.Core<F>, "snd"> {
    /** Gives one input to `p` and then to `q`, and pairs their outputs. */
    fanOut<In, Out, Out2, E = never, E2 = never, In2 = In>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E2, In2>,
    ): Kind<F, Pair<Out, Out2>, E | E2, In & In2>;
    /** Runs the plain function `pre`, then `p`. It is the name of `^>>`. */
    readonly preComposeLeftToRight: Profunctor.Core<F>["contramapFst"];
    /** Runs the plain function `pre`, then `p`. It is the name of `<<^`. */
    readonly preComposeRightToLeft: Profunctor.Core<F>["contramapFst"];
    /** Runs `p`, then the plain function `post`. It is the name of `>>^`. */
    readonly postComposeLeftToRight: Profunctor.Core<F>["mapSnd"];
    /** Runs `p`, then the plain function `post`. It is the name of `^<<`. */
    readonly postComposeRightToLeft: Profunctor.Core<F>["mapSnd"];
  }
  interface Infix<F extends HKT> extends Category.Infix<F> {
    /** `split`. */
    readonly "***": Core<F>["split"];
    /** `fanOut`. */
    readonly "&&&": Operation<F>["fanOut"];
    /** `preComposeLeftToRight`, with the function first. */
    "^>>"<In, Out, In2, E = never>(pre: (input: In2) => In, p: Kind<F, Out, E, In>): Kind<F, Out, E, In2>;
    /** `preComposeRightToLeft`. */
    readonly "<<^": Operation<F>["preComposeRightToLeft"];
    /** `postComposeLeftToRight`. */
    readonly ">>^": Operation<F>["postComposeLeftToRight"];
    /** `postComposeRightToLeft`, with the function first. */
    "^<<"<In, Out, Out2, E = never>(
      post: (output: Out) => Out2,
      p: Kind<F, Out, E, In>,
    ): Kind<F, Out2, E, In>;
  }
  interface DataLast<F extends HKT> extends Category.DataLast<F> {
    split<In2, Out2, E2 = never>(
      q: Kind<F, Out2, E2, In2>,
    ): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Pair<Out, Out2>, E | E2, Pair<In, In2>>;
    fanOut<In2, Out2, E2 = never>(
      q: Kind<F, Out2, E2, In2>,
    ): <In, Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Pair<Out, Out2>, E | E2, In & In2>;
    readonly preComposeLeftToRight: Profunctor.DataLast<F>["contramapFst"];
    readonly preComposeRightToLeft: Profunctor.DataLast<F>["contramapFst"];
    readonly postComposeLeftToRight: Profunctor.DataLast<F>["mapSnd"];
    readonly postComposeRightToLeft: Profunctor.DataLast<F>["mapSnd"];
    readonly "***": DataLast<F>["split"];
    readonly "&&&": DataLast<F>["fanOut"];
    "^>>"<In, Out, E = never>(p: Kind<F, Out, E, In>): <In2>(pre: (input: In2) => In) => Kind<F, Out, E, In2>;
    readonly "<<^": Profunctor.DataLast<F>["contramapFst"];
    readonly ">>^": Profunctor.DataLast<F>["mapSnd"];
    "^<<"<In, Out, E = never>(
      p: Kind<F, Out, E, In>,
    ): <Out2>(post: (output: Out) => Out2) => Kind<F, Out2, E, In>;
  }
  /** Every member that a builder accepts. The core may use one `E` throughout. */
  interface Supplied<F extends HKT>
    extends Category.Supplied<F>,
      Pick<Core<F>, "arrow" | "fst">,
      Operation<F> {
    split<In, Out, In2, Out2, E>(
      p: Kind<F, Out, E, In>,
      q: Kind<F, Out2, E, In2>,
    ): Kind<F, Pair<Out, Out2>, E, Pair<In, In2>>;
  }
  interface WithArrowAndFst<F extends HKT> extends Needs<Supplied<F>, "arrow" | "fst"> {}
  interface WithArrowAndSplit<F extends HKT> extends Needs<Supplied<F>, "arrow" | "split"> {}
}
