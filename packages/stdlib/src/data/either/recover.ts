import { demand } from "@preface/make/internal/arguments";
import type { Either } from "@preface/specs";
import {
  type CatchTag,
  catchTagOf,
  type Filter,
  filterOf,
  type MapError,
  mapErrorOf,
  type OrElse,
  orElseOf,
  type TapError,
  tapErrorOf,
} from "../../internal/success-or-failure/recover.js";
import { type EitherF, either, left, right } from "./cases.js";

/**
 * Changes what a Left holds. A Right stays as it is.
 *
 * @example
 * Either.mapError(Either.left("bad"), (text) => text.length); // => Either.left(3)
 */
export const mapError: MapError<EitherF> = /* @__PURE__ */ mapErrorOf(either);

/**
 * Calls `f` with what a Left holds, and changes nothing.
 *
 * @example
 * const log: string[] = [];
 * Either.tapError(Either.left("bad"), (text) => log.push(text)); // => Either.left("bad")
 * log; // => ["bad"]
 */
export const tapError: TapError<EitherF> = /* @__PURE__ */ tapErrorOf(either);

/**
 * Recovers from a Left with a step that can itself fail.
 *
 * @example
 * Either.orElse(Either.left("bad"), () => Either.right(0)); // => Either.right(0)
 */
export const orElse: OrElse<EitherF> = /* @__PURE__ */ orElseOf(either);

/**
 * Recovers from the errors that have this `_tag`, and removes them from the error type.
 *
 * @example
 * const found = Either.left({ _tag: "NotFound", id: 7 });
 * pipe(found, Either.catchTag("NotFound", ({ id }) => Either.right(-id))); // => Either.right(-7)
 */
export const catchTag: CatchTag<EitherF> = /* @__PURE__ */ catchTagOf(either);

/**
 * Fails with what `onFalse` gives, unless the value passes `f`. A type guard narrows.
 *
 * @example
 * Either.filter(Either.right(3), (n) => n > 5, () => "small"); // => Either.left("small")
 */
export const filter: Filter<EitherF> = /* @__PURE__ */ filterOf(either);

/**
 * Turns a Left into a Right, and a Right into a Left.
 *
 * @example
 * Either.swap(Either.left(1)); // => Either.right(1)
 */
export function swap<L, R>(m: Either<L, R>): Either<R, L> {
  demand("Either.swap", "its argument", either.check, m);
  return m._tag === "Left" ? right(m.left) : left(m.right);
}
