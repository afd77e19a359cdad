/**
 * # JSON 1: tokens
 *
 * Finish `token`. It runs `p`, skips any white space after it, and gives
 * the value of `p`.
 *
 * Then finish `literal`, which reads `null`, `true` or `false`, and gives
 * that value.
 */
import { exactly, P, type Parser, text } from "./given.js";

export const space = text(/^[ \t\n\r]*/);

export const token = <A>(p: Parser<A>): Parser<A> => p;

export const symbol = (word: string) => token(exactly(word));

export const literal = P.reduce<null | boolean>([
  P.replace(symbol("null"), null),
]);
