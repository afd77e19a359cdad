import type { Applicative, Comonad, HKT, Kind, Monoid, Pair } from "@preface/specs";
import { definition as applicative, viaLift2 } from "../covariant/applicative.js";
import { definition as comonad } from "../covariant/comonad.js";
import { demandModule } from "../mechanism/builders.js";
import { aFunction, aModule, anything, aPairOf, demand } from "../mechanism/checks.js";
import { type TwoForms, twoForms } from "../mechanism/two-forms.js";
import { type ComonadLayer, comonadLayer } from "./comonad-layer.js";

/** A `W` with an environment beside it, which every place can read. */
export type EnvT<W extends HKT, Env, A, E = never, R = unknown> = readonly [
  environment: Env,
  inner: Kind<W, A, E, R>,
];

/** EnvT, for `Make` and `Kind`. */
export interface EnvTF<W extends HKT, Env> extends HKT {
  readonly type: EnvT<W, Env, this["A"], this["E"], this["R"]>;
}

/** What `overComonad` gives. */
export interface Module<W extends HKT, Env> extends ComonadLayer<EnvTF<W, Env>> {
  /**
   * Puts an environment beside a value of the inner comonad.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.extract(Priced.env("EUR", 80)); // => 80
   */
  readonly env: TwoForms<
    <A, E = never, R = unknown>(environment: Env, inner: Kind<W, A, E, R>) => EnvT<W, Env, A, E, R>,
    <A, E = never, R = unknown>(inner: Kind<W, A, E, R>) => (environment: Env) => EnvT<W, Env, A, E, R>
  >;
  /**
   * The environment and the inner value.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.run(Priced.env("EUR", 80)); // => ["EUR", 80]
   */
  readonly run: <A, E = never, R = unknown>(w: EnvT<W, Env, A, E, R>) => Pair<Env, Kind<W, A, E, R>>;
  /**
   * The inner value, without the environment.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.lower(Priced.env("EUR", 80)); // => 80
   */
  readonly lower: <A, E = never, R = unknown>(w: EnvT<W, Env, A, E, R>) => Kind<W, A, E, R>;
  /**
   * The environment.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.ask(Priced.env("EUR", 80)); // => "EUR"
   */
  readonly ask: (w: Pair<Env, unknown>) => Env;
  /**
   * What `f` makes of the environment.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.asks(Priced.env("EUR", 80), (currency) => currency === "USD"); // => false
   */
  readonly asks: TwoForms<
    <B>(w: Pair<Env, unknown>, f: (environment: Env) => B) => B,
    <B>(f: (environment: Env) => B) => (w: Pair<Env, unknown>) => B
  >;
  /**
   * Changes the environment, and its type too if you wish.
   *
   * @example
   * const Priced = Env.over<string>();
   * Priced.ask(Priced.local(Priced.env("EUR", 80), (currency) => currency.toLowerCase())); // => "eur"
   */
  readonly local: TwoForms<
    <A, Next = Env, E = never, R = unknown>(
      w: EnvT<W, Env, A, E, R>,
      f: (environment: Env) => Next,
    ) => EnvT<W, Next, A, E, R>,
    <Next = Env>(
      f: (environment: Env) => Next,
    ) => <A, E = never, R = unknown>(w: EnvT<W, Env, A, E, R>) => EnvT<W, Next, A, E, R>
  >;
}

const w = /* @__PURE__ */ aPairOf("a pair [environment, value]");

/**
 * Adds an environment to a comonad. The type arguments are the inner comonad and the environment.
 *
 * @example
 * const Scaled = Make.EnvT.overComonad<NonEmptyList.NonEmptyListF, number>(NonEmptyList.Comonad);
 * const totals = Scaled.extend(Scaled.env(10, [1, 2]), (here) => Scaled.ask(here) * List.sum(Scaled.lower(here)));
 * Scaled.lower(totals); // => [30, 20]
 */
export function overComonad<W extends HKT, Env>(W: Comonad<W>): Module<W, Env> {
  demandModule("Make.EnvT.overComonad", comonad, W);
  const open = <T>(name: string, pair: T): T => {
    demand(`EnvT.${name}`, "w", w, pair);
    return pair;
  };
  return {
    ...comonadLayer<EnvTF<W, Env>>({
      extract: (pair) => W.extract(open("extract", pair)[1]),
      map: (pair, f) => [open("map", pair)[0], W.map(pair[1], f)],
      extend: (pair, f) => [open("extend", pair)[0], W.extend(pair[1], (here) => f([pair[0], here]))],
    }),
    env: twoForms("EnvT.env", { environment: anything, inner: anything }, (environment, inner) => [
      environment,
      inner,
    ]),
    run: (pair) => open("run", pair),
    lower: (pair) => open("lower", pair)[1],
    ask: (pair) => open("ask", pair)[0],
    asks: twoForms("EnvT.asks", { w, f: aFunction }, ([environment], f) => f(environment)),
    local: twoForms("EnvT.local", { w, f: aFunction }, ([environment, inner], f) => [f(environment), inner]),
  };
}

/**
 * The Applicative of the same pairs. When two are merged, `monoid` combines their environments, left then right.
 *
 * @example
 * const Noted = Make.EnvT.overApplicative(Option.Applicative, Monoids.string);
 * Noted.lift2(["a", Option.some(1)], ["b", Option.some(2)], (x, y) => x + y); // => ["ab", Option.some(3)]
 */
export function overApplicative<F extends HKT, Env>(
  F: Applicative<F>,
  monoid: Monoid.Core<Env>,
): Applicative<EnvTF<F, Env>> {
  demandModule("Make.EnvT.overApplicative", applicative, F);
  demand("Make.EnvT.overApplicative", "monoid", aModule("a Monoid", "combine", "neutral"), monoid);
  return viaLift2<EnvTF<F, Env>>({
    pure: (a) => [monoid.neutral, F.pure(a)],
    map: ([environment, fa], f) => [environment, F.map(fa, f)],
    lift2: ([left, fa], [right, fb], f) => [monoid.combine(left, right), F.lift2(fa, fb, f)],
  });
}
