import type { Comonad, Functor, HKT, Kind, Pair } from "@preface/specs";
import { definition as comonad } from "../covariant/comonad.js";
import { definition as functor } from "../covariant/functor.js";
import { demandModule } from "../mechanism/builders.js";
import { aFunction, anything, aPairOf, demand } from "../mechanism/checks.js";
import { type TwoForms, twoForms } from "../mechanism/two-forms.js";
import { type ComonadLayer, comonadLayer } from "./comonad-layer.js";

type Lookup<S, A> = (position: S) => A;

/** A `W` of ways to look up a value by its position, and the position that is in focus. */
export type StoreT<W extends HKT, S, A, E = never, R = unknown> = readonly [
  lookups: Kind<W, Lookup<S, A>, E, R>,
  position: S,
];

/** StoreT, for `Make` and `Kind`. */
export interface StoreTF<W extends HKT, S> extends HKT {
  readonly type: StoreT<W, S, this["A"], this["E"], this["R"]>;
}

type Read<W extends HKT, S, Where> = TwoForms<
  <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>, where: Where) => A,
  (where: Where) => <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>) => A
>;
type Move<W extends HKT, S, Where> = TwoForms<
  <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>, where: Where) => StoreT<W, S, A, E, R>,
  (where: Where) => <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>) => StoreT<W, S, A, E, R>
>;

/** What `overComonad` gives. */
export interface Module<W extends HKT, S> extends ComonadLayer<StoreTF<W, S>> {
  /**
   * A store from the way to look values up, and the position in focus.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.extract(squares); // => 9
   */
  readonly store: TwoForms<
    <A, E = never, R = unknown>(lookups: Kind<W, Lookup<S, A>, E, R>, position: S) => StoreT<W, S, A, E, R>,
    (
      position: S,
    ) => <A, E = never, R = unknown>(lookups: Kind<W, Lookup<S, A>, E, R>) => StoreT<W, S, A, E, R>
  >;
  /**
   * The way to look values up, and the position in focus.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.run(squares)[0](5); // => 25
   */
  readonly run: <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>) => Pair<Kind<W, Lookup<S, A>, E, R>, S>;
  /**
   * The inner comonad, read at the position in focus.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.lower(squares); // => 9
   */
  readonly lower: <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>) => Kind<W, A, E, R>;
  /**
   * The position in focus.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.pos(squares); // => 3
   */
  readonly pos: (w: Pair<unknown, S>) => S;
  /**
   * The value at another position.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.peek(squares, 5); // => 25
   */
  readonly peek: Read<W, S, S>;
  /**
   * The value at a position that is worked out from the one in focus.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.peeks(squares, (x) => x + 1); // => 16
   */
  readonly peeks: Read<W, S, (position: S) => S>;
  /**
   * Moves the focus to a position.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.extract(Line.seek(squares, 5)); // => 25
   */
  readonly seek: Move<W, S, S>;
  /**
   * Moves the focus to a position that is worked out from the present one.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.pos(Line.seeks(squares, (x) => x + 1)); // => 4
   */
  readonly seeks: Move<W, S, (position: S) => S>;
  /**
   * The values at all the positions that `f` gives, in any Functor: `experiment(List.Functor)(w, neighbours)`.
   *
   * @example
   * const Line = Store.over<number>();
   * const squares = Line.store((x) => x * x, 3);
   * Line.experiment(List.Functor)(squares, (x) => [x - 1, x + 1]); // => [4, 16]
   */
  readonly experiment: <G extends HKT>(
    functor: Functor<G>,
  ) => TwoForms<
    <A, E = never, R = unknown, E2 = never, R2 = unknown>(
      w: StoreT<W, S, A, E, R>,
      f: (position: S) => Kind<G, S, E2, R2>,
    ) => Kind<G, A, E2, R2>,
    <E2 = never, R2 = unknown>(
      f: (position: S) => Kind<G, S, E2, R2>,
    ) => <A, E = never, R = unknown>(w: StoreT<W, S, A, E, R>) => Kind<G, A, E2, R2>
  >;
}

const w = /* @__PURE__ */ aPairOf("a pair [lookup, position]");

function checked<S, A>(where: string, lookup: Lookup<S, A>): Lookup<S, A> {
  demand(where, "the lookup", aFunction, lookup);
  return lookup;
}

/**
 * Adds a movable position to a comonad. The type arguments are the inner comonad and the position.
 * Nothing is remembered: a read calls the function of every `map` and `extend` so far, and takes stack for each,
 * so they cannot be piled up by the thousand.
 *
 * @example
 * const Curves = Make.StoreT.overComonad<NonEmptyList.NonEmptyListF, number>(NonEmptyList.Comonad);
 * const curves = Curves.store([(x) => x * 2, (x) => x * x], 3);
 * Curves.lower(curves); // => [6, 9]
 * Curves.lower(Curves.seek(curves, 5)); // => [10, 25]
 */
export function overComonad<W extends HKT, S>(W: Comonad<W>): Module<W, S> {
  demandModule("Make.StoreT.overComonad", comonad, W);
  const open = <T>(name: string, pair: T): T => {
    demand(`StoreT.${name}`, "w", w, pair);
    return pair;
  };
  const peek = <A, E, R>([lookups]: StoreT<W, S, A, E, R>, position: S): A =>
    checked("StoreT", W.extract(lookups))(position);
  return {
    ...comonadLayer<StoreTF<W, S>>({
      extract: (pair) => peek(open("extract", pair), pair[1]),
      map: (pair, f) => [W.map(open("map", pair)[0], (lookup) => (s: S) => f(lookup(s))), pair[1]],
      extend: (pair, f) => [W.extend(open("extend", pair)[0], (here) => (s: S) => f([here, s])), pair[1]],
    }),
    store: twoForms("StoreT.store", { lookups: anything, position: anything }, (lookups, position) => {
      checked("StoreT.store", W.extract(lookups));
      return [lookups, position];
    }),
    run: (pair) => open("run", pair),
    lower: (pair) => W.map(open("lower", pair)[0], (lookup) => checked("StoreT.lower", lookup)(pair[1])),
    pos: (pair) => open("pos", pair)[1],
    peek: twoForms("StoreT.peek", { w, position: anything }, peek),
    peeks: twoForms("StoreT.peeks", { w, f: aFunction }, (pair, f) => peek(pair, f(pair[1]))),
    seek: twoForms("StoreT.seek", { w, position: anything }, ([lookups], position) => [lookups, position]),
    seeks: twoForms("StoreT.seeks", { w, f: aFunction }, ([lookups, position], f) => [lookups, f(position)]),
    experiment: (G) => {
      demandModule("StoreT.experiment", functor, G);
      return twoForms("StoreT.experiment(…)", { w, f: aFunction }, (pair, f) =>
        G.map(f(pair[1]), (position) => peek(pair, position)),
      );
    },
  };
}
