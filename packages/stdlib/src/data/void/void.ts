import { demand, describe } from "@preface/make/internal/arguments";
import type { Either } from "@preface/specs";
import { anEither } from "../../internal/success-or-failure/checks.js";

/** The type that has no values. It is `never`, and not `void`, which has the value `undefined`. */
export type Void = never;

function impossible(where: string, value: unknown): never {
  throw new TypeError(`${where}: its type says that this case cannot occur, but got ${describe(value)}`);
}

/**
 * Marks a case that cannot occur. It compiles only once every other case is handled, and throws if it is reached.
 *
 * @example
 * const sign = (side: "up" | "down") => (side === "up" ? 1 : side === "down" ? -1 : Void.absurd(side));
 * sign("down"); // => -1
 * sign(JSON.parse('"left"')); // throws "Void.absurd"
 */
export function absurd(value: Void): never {
  return impossible("Void.absurd", value);
}

/**
 * The value of an Either that can only be a Left.
 *
 * @example
 * Void.left(Either.left("a")); // => "a"
 */
export function left<L>(either: Either<L, Void>): L {
  demand("Void.left", "either", anEither, either);
  return either._tag === "Left" ? either.left : impossible("Void.left", either);
}

/**
 * The value of an Either that can only be a Right.
 *
 * @example
 * Void.right(Either.right(1)); // => 1
 */
export function right<R>(either: Either<Void, R>): R {
  demand("Void.right", "either", anEither, either);
  return either._tag === "Right" ? either.right : impossible("Void.right", either);
}
