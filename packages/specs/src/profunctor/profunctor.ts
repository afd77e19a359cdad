import type { HKT, Instance, Kind } from "../hkt.js";
import type { Needs } from "../shape.js";

/**
 * Something like a function: it takes an input and gives an output, and both ends can be adapted. The input is
 * the slot `R` and the output is `A`, so `Kind<F, Out, E, In>` goes from `In` to `Out`.
 *
 * Laws: `dimap(p, identity, identity) = p` and `dimap(dimap(p, f, g), h, i) = dimap(p, flow(h, f), flow(g, i))`.
 */
export interface Profunctor<F extends HKT> extends Members<F> {
  readonly Core: Profunctor.Core<F>;
}
type Members<F extends HKT> = Profunctor.Core<F> & Profunctor.DataLast<F>;

export declare namespace Profunctor {
  interface Core<F extends HKT> extends Instance<F> {
    /** Runs `pre` on the input before `p` gets it, and `post` on the output. */
    dimap<In, Out, In2, Out2, E = never>(
      p: Kind<F, Out, E, In>,
      pre: (input: In2) => In,
      post: (output: Out) => Out2,
    ): Kind<F, Out2, E, In2>;
    /** Runs `pre` on the input before `p` gets it. */
    contramapFst<In, Out, In2, E = never>(
      p: Kind<F, Out, E, In>,
      pre: (input: In2) => In,
    ): Kind<F, Out, E, In2>;
    /** Runs `post` on the output of `p`. */
    mapSnd<In, Out, Out2, E = never>(
      p: Kind<F, Out, E, In>,
      post: (output: Out) => Out2,
    ): Kind<F, Out2, E, In>;
  }
  interface DataLast<F extends HKT> {
    dimap<In, Out, In2, Out2>(
      pre: (input: In2) => In,
      post: (output: Out) => Out2,
    ): <E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out2, E, In2>;
    contramapFst<In, In2>(
      pre: (input: In2) => In,
    ): <Out, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out, E, In2>;
    mapSnd<Out, Out2>(
      post: (output: Out) => Out2,
    ): <In, E = never>(p: Kind<F, Out, E, In>) => Kind<F, Out2, E, In>;
  }
  interface WithDimap<F extends HKT> extends Needs<Core<F>, "dimap"> {}
  interface WithContramapFstAndMapSnd<F extends HKT> extends Needs<Core<F>, "contramapFst" | "mapSnd"> {}
}
