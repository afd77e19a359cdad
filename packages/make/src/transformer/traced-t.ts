import type { Comonad, HKT, Kind, Monoid, Pair } from "@preface/specs";
import { definition as comonad } from "../covariant/comonad.js";
import { demandModule } from "../mechanism/builders.js";
import { aFunction, aModule, anything, demand } from "../mechanism/checks.js";
import { type TwoForms, twoForms } from "../mechanism/two-forms.js";
import { type ComonadLayer, comonadLayer } from "./comonad-layer.js";

type Follow<M, A> = (tape: M) => A;

/** A `W` of values that depend on a tape: a value of a monoid, which says how far we are from the focus. */
export type TracedT<W extends HKT, M, A, E = never, R = unknown> = Kind<W, Follow<M, A>, E, R>;

/** TracedT, for `Make` and `Kind`. */
export interface TracedTF<W extends HKT, M> extends HKT {
  readonly type: TracedT<W, M, this["A"], this["E"], this["R"]>;
}

type Same<W extends HKT, M> = <A, E = never, R = unknown>(
  w: TracedT<W, M, A, E, R>,
) => TracedT<W, M, A, E, R>;

/** What `overComonad` gives. */
export interface Module<W extends HKT, M> extends ComonadLayer<TracedTF<W, M>> {
  /**
   * Gives back its argument. It is there so that a function of the tape needs no annotation.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.extract(page); // => 10
   */
  readonly traced: Same<W, M>;
  /**
   * The function of the tape, inside the inner comonad.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.run(page)(2); // => 12
   */
  readonly run: Same<W, M>;
  /**
   * The inner comonad, read at the neutral tape.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.lower(page); // => 10
   */
  readonly lower: <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>) => Kind<W, A, E, R>;
  /**
   * The value at a tape.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.trace(page, 2); // => 12
   */
  readonly trace: TwoForms<
    <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>, tape: M) => A,
    (tape: M) => <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>) => A
  >;
  /**
   * The value at the tape that `f` makes from the value in focus.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.traces(page, (here) => here / 2); // => 15
   */
  readonly traces: TwoForms<
    <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>, f: (a: A) => M) => A,
    <A, E = never, R = unknown>(f: (a: A) => M) => (w: TracedT<W, M, A, E, R>) => A
  >;
  /**
   * Pairs each value with its tape.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.trace(Offset.listen(page), 2); // => [12, 2]
   */
  readonly listen: <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>) => TracedT<W, M, Pair<A, M>, E, R>;
  /**
   * Pairs each value with what `f` makes of its tape.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.trace(Offset.listens(page, (turned) => turned > 0), 2); // => [12, true]
   */
  readonly listens: TwoForms<
    <A, B, E = never, R = unknown>(
      w: TracedT<W, M, A, E, R>,
      f: (tape: M) => B,
    ) => TracedT<W, M, Pair<A, B>, E, R>,
    <B>(
      f: (tape: M) => B,
    ) => <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>) => TracedT<W, M, Pair<A, B>, E, R>
  >;
  /**
   * Rewrites each tape before it is used.
   *
   * @example
   * const Offset = Traced.over(Monoids.sum);
   * const page = Offset.traced((turned) => 10 + turned);
   * Offset.trace(Offset.censor(page, (turned) => -turned), 2); // => 8
   */
  readonly censor: TwoForms<
    <A, E = never, R = unknown>(w: TracedT<W, M, A, E, R>, f: (tape: M) => M) => TracedT<W, M, A, E, R>,
    (f: (tape: M) => M) => Same<W, M>
  >;
}

/**
 * Adds a tape to a comonad. In `extend`, the tape that led to a place is combined on the left of the one that is
 * asked for there. A read takes stack for every `map` and `extend` so far, so they cannot be piled up by the thousand.
 *
 * @example
 * const Paths = Make.TracedT.overComonad(NonEmptyList.Comonad, Monoids.string);
 * const sites = Paths.traced([(path) => `a.test${path}`, (path) => `b.test${path}`]);
 * Paths.lower(Paths.extend(sites, Paths.trace("/about"))); // => ["a.test/about", "b.test/about"]
 */
export function overComonad<W extends HKT, M>(W: Comonad<W>, monoid: Monoid.Core<M>): Module<W, M> {
  demandModule("Make.TracedT.overComonad", comonad, W);
  demand("Make.TracedT.overComonad", "monoid", aModule("a Monoid", "combine", "neutral"), monoid);
  const checked = <A>(follow: Follow<M, A>): Follow<M, A> => {
    demand("TracedT", "what w holds", aFunction, follow);
    return follow;
  };
  /** Changes each function of the tape: `f` gets the old one, and the tape that is asked for. */
  const rewire = <A, B, E, R>(
    w: TracedT<W, M, A, E, R>,
    f: (follow: Follow<M, A>, tape: M) => B,
  ): TracedT<W, M, B, E, R> => W.map(w, (follow) => (tape: M) => f(checked(follow), tape));
  const trace = <A, E, R>(w: TracedT<W, M, A, E, R>, tape: M): A => checked(W.extract(w))(tape);
  const censor = <A, E, R>(w: TracedT<W, M, A, E, R>, f: (tape: M) => M): TracedT<W, M, A, E, R> =>
    rewire(w, (follow, tape) => follow(f(tape)));
  const listens = <A, B, E, R>(
    w: TracedT<W, M, A, E, R>,
    f: (tape: M) => B,
  ): TracedT<W, M, Pair<A, B>, E, R> => rewire(w, (follow, tape): Pair<A, B> => [follow(tape), f(tape)]);
  return {
    ...comonadLayer<TracedTF<W, M>>({
      extract: (w) => trace(w, monoid.neutral),
      map: (w, f) => rewire(w, (follow, tape) => f(follow(tape))),
      extend: (w, f) =>
        W.extend(w, (here) => (outer: M) => f(censor(here, (inner) => monoid.combine(outer, inner)))),
    }),
    traced: (w) => {
      demand("TracedT.traced", "what w holds", aFunction, W.extract(w));
      return w;
    },
    run: (w) => w,
    lower: (w) => W.map(w, (follow) => checked(follow)(monoid.neutral)),
    trace: twoForms("TracedT.trace", { w: anything, tape: anything }, trace),
    traces: twoForms("TracedT.traces", { w: anything, f: aFunction }, (w, f) =>
      trace(w, f(trace(w, monoid.neutral))),
    ),
    listen: (w) => listens(w, (tape) => tape),
    listens: twoForms("TracedT.listens", { w: anything, f: aFunction }, listens),
    censor: twoForms("TracedT.censor", { w: anything, f: aFunction }, censor),
  };
}
