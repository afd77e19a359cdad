import type { Either, Pair } from "@preface/specs";
import { aFunction, aPair, demand } from "../mechanism/checks.js";
import { left, right, route } from "../mechanism/values/either.js";

// The two ways to put types together, "both" and "one of". Each has two sides, which can trade places.
// Such a value reaches a step as its input, so it is checked here: `where` names the member that needed it.

export function halves<A, B>(where: string, pair: Pair<A, B>): Pair<A, B> {
  demand(where, "the input", aPair, pair);
  return pair;
}

export function swapPair<A, B>(where: string, pair: Pair<A, B>): Pair<B, A> {
  const [a, b] = halves(where, pair);
  return [b, a];
}

export function applyPair<A, B>(where: string, pair: Pair<(a: A) => B, A>): B {
  const [f, a] = halves(where, pair);
  demand(where, "the first half of the input", aFunction, f);
  return f(a);
}

export function twice<A>(a: A): Pair<A, A> {
  return [a, a];
}

export function swapEither<L, R>(where: string, either: Either<L, R>): Either<R, L> {
  return route(where, either, right<L>, left<R>);
}

export function untag<L, R>(either: Either<L, R>): L | R {
  return either._tag === "Left" ? either.left : either.right;
}
