import type * as Specs from "@preface/specs";
import type { Either, HKT, Kind, Pair } from "@preface/specs";
import { left, right, route } from "../mechanism/values/either.js";

// The cores of an arrow, seen as a context that holds its output. Every step gets the same input, the slot `R`.

/** Runs `p`, and keeps its input beside its output for the steps that follow. */
function keepingInput<F extends HKT, A, E, R>(
  P: Specs.Arrow.Core<F>,
  p: Kind<F, A, E, R>,
): Kind<F, Pair<A, R>, E, R> {
  return P.compose(
    P.fst<R, A, R, E>(p),
    P.arrow((input: R): Pair<R, R> => [input, input]),
  );
}

/** Runs `p`, and then `q` on what `between` makes of its output and its input. */
function andThen<F extends HKT, In, Mid, Next, Out, E>(
  P: Specs.Arrow.Core<F>,
  p: Kind<F, Mid, E, In>,
  between: (mid: Mid, input: In) => Next,
  q: Kind<F, Out, E, Next>,
): Kind<F, Out, E, In> {
  const handOver = P.arrow(([mid, input]: Pair<Mid, In>) => between(mid, input));
  return P.compose(q, P.compose(handOver, keepingInput(P, p)));
}

/** Takes a carried value and an input, runs `p` on the input, and merges the carried value with its output. */
function merging<F extends HKT, A, B, C, E, R>(
  P: Specs.Arrow.Core<F>,
  p: Kind<F, B, E, R>,
  f: (carried: A, output: B) => C,
): Kind<F, C, E, Pair<R, A>> {
  return P.compose(
    P.arrow(([b, a]: Pair<B, A>) => f(a, b)),
    P.fst<R, B, A, E>(p),
  );
}

export function functor<F extends HKT>(P: Specs.Arrow.Core<F>): Specs.Functor.WithMap<F> {
  return { map: (p, f) => P.compose(P.arrow(f), p) };
}

export function apply<F extends HKT>(P: Specs.Arrow.Core<F>): Specs.Apply.WithMapAndLift2<F> {
  return {
    ...functor(P),
    lift2: (p, q, f) => andThen(P, p, (a, input) => [input, a] as const, merging(P, q, f)),
  };
}

export function applicative<F extends HKT>(P: Specs.Arrow.Core<F>): Specs.Applicative.WithPureAndLift2<F> {
  return { ...apply(P), pure: (a) => P.arrow(() => a) };
}

export function alternative<F extends HKT>(
  P: Specs.ArrowPlus.Core<F>,
): Specs.Alternative.WithPureAndLift2<F> {
  return {
    ...applicative(P),
    combine: (p, q) => P.combine(p, q),
    get neutral() {
      return P.neutral;
    },
  };
}

export function selective<F extends HKT>(P: Specs.ArrowChoice.Core<F>): Specs.Selective.WithPureAndSelect<F> {
  const { map } = functor(P);
  return {
    ...applicative(P),
    select: <A, B, E, R>(pe: Kind<F, Either<A, B>, E, R>, pf: Kind<F, (a: A) => B, E, R>) => {
      const sort = (e: Either<A, B>, input: R): Either<Pair<R, A>, B> =>
        route("select", e, (a) => left([input, a] as const), right);
      const answered = P.left<Pair<R, A>, B, B, E>(merging(P, pf, (a: A, f) => f(a)));
      return map(andThen(P, pe, sort, answered), (e) => (e._tag === "Left" ? e.left : e.right));
    },
  };
}

export function bind<F extends HKT>(P: Specs.ArrowApply.Core<F>): Specs.Bind.WithMapAndBind<F> {
  return {
    ...functor(P),
    bind: <A, B, E, R>(p: Kind<F, A, E, R>, f: (a: A) => Kind<F, B, E, R>) =>
      andThen(P, p, (a, input) => [f(a), input] as const, P.apply<R, B, E>()),
  };
}

export function monad<F extends HKT>(P: Specs.ArrowApply.Core<F>): Specs.Monad.WithPureAndBind<F> {
  return { ...bind(P), pure: (a) => P.arrow(() => a) };
}

export function monadPlus<F extends HKT>(
  P: Specs.ArrowApply.Core<F>,
  Q: Specs.ArrowPlus.Core<F>,
): Specs.MonadPlus.WithBind<F> {
  return {
    ...monad(P),
    combine: alternative(Q).combine,
    get neutral() {
      return Q.neutral;
    },
  };
}
