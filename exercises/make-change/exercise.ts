/**
 * # Search for change
 *
 * Finish `change`. It finds every way to pay `amount` with 5s and 2s, as
 * `[fives, twos]`, with the fewest 5s first.
 */
import { List } from "preface";

const Search = List.MonadPlus;
const upTo = (n: number) => List.range(0, n + 1);

export const change = (amount: number) =>
  Search.gen(function* ($) {
    const fives = yield* $(upTo(amount));
    return [fives, 0];
  });
