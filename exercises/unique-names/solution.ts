import { State } from "preface";

const Seen = State.over<ReadonlyMap<string, number>>();

const unique = Seen.genFn(function* ($, name: string) {
  const seen = yield* $(Seen.get);
  const count = (seen.get(name) ?? 0) + 1;
  yield* $(Seen.set(new Map(seen).set(name, count)));
  return count === 1 ? name : `${name} (${count})`;
});

export const rename = (names: string[]) =>
  Seen.evaluate(Seen.forEach(names, unique), new Map());
