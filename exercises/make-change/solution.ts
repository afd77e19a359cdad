import { List } from "preface";

const Search = List.MonadPlus;
const upTo = (n: number) => List.range(0, n + 1);

export const change = (amount: number) =>
  Search.gen(function* ($) {
    const fives = yield* $(upTo(amount));
    const twos = yield* $(upTo(amount));
    yield* $(Search.guard(5 * fives + 2 * twos === amount));
    return [fives, twos];
  });
