import type { Either, HKT, Left, Right } from "@preface/specs";
import { anEither } from "../../internal/success-or-failure/checks.js";
import { fieldsOf, type Outcome } from "../../internal/success-or-failure/outcome.js";

/** Either, for `Make` and `Kind`. */
export interface EitherF extends HKT {
  readonly type: Either<this["E"], this["A"]>;
}

/**
 * The second case, which `map` and `bind` act on.
 *
 * @example
 * Either.right(1); // => { _tag: "Right", right: 1 }
 */
export function right<A>(right: A): Either<never, A> {
  return { _tag: "Right", right };
}

/**
 * The first case, which `map` and `bind` pass by. A literal keeps its exact type, so that errors add up to a precise union.
 *
 * @example
 * Either.left("bad"); // => { _tag: "Left", left: "bad" }
 */
export function left<const E>(left: E): Either<E, never> {
  return { _tag: "Left", left };
}

/**
 * `right`, under the name that every monad has.
 *
 * @example
 * Either.pure(1); // => Either.right(1)
 */
export const pure: <A>(a: A) => Either<never, A> = right;

/**
 * Whether a value is a Right. It narrows, and takes `unknown` too.
 *
 * @example
 * Either.isRight(Either.right(1)); // => true
 */
export function isRight<A, E>(value: Either<E, A>): value is Right<A>;
export function isRight(value: unknown): value is Right<unknown>;
export function isRight(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Right";
}

/**
 * Whether a value is a Left. It narrows, and takes `unknown` too.
 *
 * @example
 * Either.isLeft(Either.left("bad")); // => true
 */
export function isLeft<A, E>(value: Either<E, A>): value is Left<E>;
export function isLeft(value: unknown): value is Left<unknown>;
export function isLeft(value: unknown): boolean {
  return fieldsOf(value)?._tag === "Left";
}

/**
 * Whether an unknown value is an Either. Only the tag is looked at, so stored and cloned values pass.
 *
 * @example
 * Either.isEither(JSON.parse('{ "_tag": "Right", "right": 1 }')); // => true
 * Either.isEither(null); // => false
 */
export function isEither(value: unknown): value is Either<unknown, unknown> {
  return anEither.accepts(value);
}

export const either: Outcome<EitherF> = {
  name: "Either",
  check: anEither,
  pure: right,
  succeeded: isRight,
  valueIn: (m) => fieldsOf(m).right,
  errorIn: (m) => fieldsOf(m).left,
  fail: left,
};
