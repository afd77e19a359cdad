import { exactly, P, type Parser, text } from "./given.js";

export const space = text(/^[ \t\n\r]*/);

export const token = <A>(p: Parser<A>): Parser<A> => P.keepLeft(p, space);

export const symbol = (word: string) => token(exactly(word));

export const literal = P.reduce<null | boolean>([
  P.replace(symbol("null"), null),
  P.replace(symbol("true"), true),
  P.replace(symbol("false"), false),
]);
