import { P, type Parser } from "../json-1-tokens/given.js";
import { symbol } from "../json-1-tokens/solution.js";
import { string } from "../json-3-strings/solution.js";

export function objectOf<A>(item: Parser<A>): Parser<Record<string, A>> {
  const member = P.all([P.keepLeft(string, symbol(":")), item]);
  return P.gen(function* ($) {
    yield* $(symbol("{"));
    const members = yield* $(P.sepBy(member, symbol(",")));
    yield* $(symbol("}"));
    return Object.fromEntries(members);
  });
}
