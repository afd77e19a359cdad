/**
 * # JSON 4: arrays
 *
 * Finish `arrayOf`. It reads `[`, any number of items with commas between
 * them, and `]`. There may be white space after each.
 */
import { P, type Parser } from "../json-1-tokens/given.js";
import { symbol } from "../json-1-tokens/solution.js";

export const arrayOf = <A>(item: Parser<A>): Parser<readonly A[]> =>
  P.gen(function* ($) {
    return [];
  });
