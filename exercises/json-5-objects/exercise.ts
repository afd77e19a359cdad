/**
 * # JSON 5: objects
 *
 * Finish `objectOf`. Between its braces are members, with commas between
 * them. A member is a string, a colon and an item. If a key comes twice,
 * the last one wins.
 */
import { P, type Parser } from "../json-1-tokens/given.js";
import { symbol } from "../json-1-tokens/solution.js";
import { string } from "../json-3-strings/solution.js";

export function objectOf<A>(item: Parser<A>): Parser<Record<string, A>> {
  return P.gen(function* ($) {
    yield* $(symbol("{"));
    return {};
  });
}
