import { P, type Parser } from "../json-1-tokens/given.js";
import { symbol } from "../json-1-tokens/solution.js";

export const arrayOf = <A>(item: Parser<A>): Parser<readonly A[]> =>
  P.gen(function* ($) {
    yield* $(symbol("["));
    const items = yield* $(P.sepBy(item, symbol(",")));
    yield* $(symbol("]"));
    return items;
  });
