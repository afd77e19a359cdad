/**
 * # Two choices
 *
 * What is `result`? Write it out as `prediction`.
 */
import { List } from "preface";

export const result = List.gen(function* ($) {
  const letter = yield* $(["a", "b"]);
  const digit = yield* $([1, 2]);
  return letter + digit;
});

export const prediction: string[] = [];
