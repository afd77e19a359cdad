/**
 * # Run it again
 *
 * What is in `result` when the block is done? Write it out as
 * `prediction`.
 */
import { List } from "preface";

export const result: string[] = [];

List.gen(function* ($) {
  result.push("start");
  const drink = yield* $(["tea", "milk"]);
  result.push(drink);
});

export const prediction: string[] = [];
