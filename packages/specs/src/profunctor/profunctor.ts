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
  /**
   * An `F` step, then a `G` step. The type between them is hidden, so the only way in is to pass a function that
   * works whatever it is.
   */
  type Linked<F extends HKT, G extends HKT, In, Out, E = never> = <Z>(
    use: <Mid>(first: Kind<F, Mid, E, In>, second: Kind<G, Out, E, Mid>) => Z,
  ) => Z;
  /** The type that a `composition` builder works on. */
  interface Composed<F extends HKT, G extends HKT> extends HKT {
    readonly type: Linked<F, G, this["R"], this["A"], this["E"]>;
  }
  /** What a `composition` builder adds to its module. */
  interface Linking<F extends HKT, G extends HKT> {
    /** Puts two steps together, `first` before `second`. */
    link<In, Mid, Out, E = never, E2 = never>(
      first: Kind<F, Mid, E, In>,
      second: Kind<G, Out, E2, Mid>,
    ): Linked<F, G, In, Out, E | E2>;
    link<Mid, Out, E2 = never>(
      second: Kind<G, Out, E2, Mid>,
    ): <In, E = never>(first: Kind<F, Mid, E, In>) => Linked<F, G, In, Out, E | E2>;
  }
}
