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
import { type ResultF, result } from "./cases.js";

/**
 * Changes what an Error holds. An Ok stays as it is.
 *
 * @example
 * Result.mapError(Result.error("bad"), (text) => text.length); // => Result.error(3)
 */
export const mapError: MapError<ResultF> = /* @__PURE__ */ mapErrorOf(result);

/**
 * Calls `f` with what an Error holds, and changes nothing.
 *
 * @example
 * const log: string[] = [];
 * Result.tapError(Result.error("bad"), (text) => log.push(text)); // => Result.error("bad")
 * log; // => ["bad"]
 */
export const tapError: TapError<ResultF> = /* @__PURE__ */ tapErrorOf(result);

/**
 * Recovers from an Error with a step that can itself fail.
 *
 * @example
 * Result.orElse(Result.error("bad"), () => Result.ok(0)); // => Result.ok(0)
 */
export const orElse: OrElse<ResultF> = /* @__PURE__ */ orElseOf(result);

/**
 * Recovers from the errors that have this `_tag`, and removes them from the error type.
 *
 * @example
 * const found = Result.error({ _tag: "NotFound", id: 7 });
 * pipe(found, Result.catchTag("NotFound", ({ id }) => Result.ok(-id))); // => Result.ok(-7)
 */
export const catchTag: CatchTag<ResultF> = /* @__PURE__ */ catchTagOf(result);

/**
 * Fails with what `onFalse` gives, unless the value passes `f`. A type guard narrows.
 *
 * @example
 * Result.filter(Result.ok(3), (n) => n > 5, () => "small"); // => Result.error("small")
 */
export const filter: Filter<ResultF> = /* @__PURE__ */ filterOf(result);
