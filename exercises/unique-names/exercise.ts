/**
 * # No two files alike
 *
 * The state counts how often each name has been seen. Finish `unique`. The
 * first `"tea"` stays as it is, the second becomes `"tea (2)"`, and so on.
 */
import { State } from "preface";

const Seen = State.over<ReadonlyMap<string, number>>();

const unique = Seen.genFn(function* ($, name: string) {
  const seen = yield* $(Seen.get);
  return name;
});

export const rename = (names: string[]) =>
  Seen.evaluate(Seen.forEach(names, unique), new Map());
