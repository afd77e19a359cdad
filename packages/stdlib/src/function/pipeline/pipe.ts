import { demandStages, run } from "./run.js";
import type { Settled } from "./settled.js";
import type { Callback } from "./waiting.js";

type Stage<A, B> = (value: Awaited<A>) => B;

/** The result of a stage that was not given. With it, one signature serves every length. */
type Absent = { readonly "~absent": true };
type IsAbsent<R> = 0 extends 1 & R
  ? false
  : [R] extends [never]
    ? false
    : [R] extends [Absent]
      ? true
      : false;

/** What a pipeline gives, from the results of its stages. */
type Outcome<Results extends unknown[], Seen extends unknown[] = [], Last = never> = Results extends [
  infer Next,
  ...infer Rest,
]
  ? IsAbsent<Next> extends true
    ? Settled<Awaited<Last>, Seen>
    : Outcome<Rest, [...Seen, Next], Next>
  : Settled<Awaited<Last>, Seen>;

/**
 * Passes a value through up to 20 stages, left to right. It is synchronous until the value or a stage's result is
 * a promise, and awaits from there. When a stage fails, a line in the error's stack names it.
 *
 * @example
 * Pipeline.pipe(2, (n) => n + 1, (n) => n * 10); // => 30
 * await Pipeline.pipe(2, async (n) => n + 1, (n) => n * 10); // => 30
 */
export function pipe<
  A,
  B = Absent,
  C = Absent,
  D = Absent,
  E = Absent,
  F = Absent,
  G = Absent,
  H = Absent,
  I = Absent,
  J = Absent,
  K = Absent,
  L = Absent,
  M = Absent,
  N = Absent,
  O = Absent,
  P = Absent,
  Q = Absent,
  R = Absent,
  S = Absent,
  T = Absent,
  U = Absent,
>(
  a: A,
  ab?: Stage<A, B>,
  bc?: Stage<B, C>,
  cd?: Stage<C, D>,
  de?: Stage<D, E>,
  ef?: Stage<E, F>,
  fg?: Stage<F, G>,
  gh?: Stage<G, H>,
  hi?: Stage<H, I>,
  ij?: Stage<I, J>,
  jk?: Stage<J, K>,
  kl?: Stage<K, L>,
  lm?: Stage<L, M>,
  mn?: Stage<M, N>,
  no?: Stage<N, O>,
  op?: Stage<O, P>,
  pq?: Stage<P, Q>,
  qr?: Stage<Q, R>,
  rs?: Stage<R, S>,
  st?: Stage<S, T>,
  tu?: Stage<T, U>,
): Outcome<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U]>;
export function pipe(value: unknown, ...stages: (Callback | undefined)[]): unknown {
  demandStages("Pipeline.pipe", stages);
  return run("Pipeline.pipe", stages, value);
}

/**
 * Joins up to 20 stages into one function, which runs as `Pipeline.pipe` does. The first may take several
 * arguments. It notes where it was made, for the stack of a later error, so make it once and call it often.
 *
 * @example
 * const total = Pipeline.flow(async (a: number, b: number) => a + b, (sum) => `${sum} in all`);
 * await total(1, 2); // => "3 in all"
 */
export function flow<
  Args extends unknown[],
  B,
  C = Absent,
  D = Absent,
  E = Absent,
  F = Absent,
  G = Absent,
  H = Absent,
  I = Absent,
  J = Absent,
  K = Absent,
  L = Absent,
  M = Absent,
  N = Absent,
  O = Absent,
  P = Absent,
  Q = Absent,
  R = Absent,
  S = Absent,
  T = Absent,
  U = Absent,
>(
  first: (...args: Args) => B,
  bc?: Stage<B, C>,
  cd?: Stage<C, D>,
  de?: Stage<D, E>,
  ef?: Stage<E, F>,
  fg?: Stage<F, G>,
  gh?: Stage<G, H>,
  hi?: Stage<H, I>,
  ij?: Stage<I, J>,
  jk?: Stage<J, K>,
  kl?: Stage<K, L>,
  lm?: Stage<L, M>,
  mn?: Stage<M, N>,
  no?: Stage<N, O>,
  op?: Stage<O, P>,
  pq?: Stage<P, Q>,
  qr?: Stage<Q, R>,
  rs?: Stage<R, S>,
  st?: Stage<S, T>,
  tu?: Stage<T, U>,
): (...args: Args) => Outcome<[B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U]>;
export function flow(first: Callback, ...others: (Callback | undefined)[]): unknown {
  const stages = [first, ...others];
  demandStages("Pipeline.flow", stages);
  const site = { trace: new Error(), depth: 1 };
  return (...args: unknown[]) => run("Pipeline.flow", stages, undefined, args, site);
}
