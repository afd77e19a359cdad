import type { Either } from "@preface/specs";
import { describe } from "../checks.js";

export function left<L>(value: L): Either<L, never> {
  return { _tag: "Left", left: value };
}

export function right<R>(value: R): Either<never, R> {
  return { _tag: "Right", right: value };
}

/** Sends each case to its own function. `where` names the caller, for when `either` is something else. */
export function route<L, R, B, C = B>(
  where: string,
  either: Either<L, R>,
  onLeft: (left: L) => B,
  onRight: (right: R) => C,
): B | C {
  if (either?._tag === "Left") return onLeft(either.left);
  if (either?._tag === "Right") return onRight(either.right);
  throw new TypeError(`${where}: expected a Left or a Right, but got ${describe(either)}`);
}
