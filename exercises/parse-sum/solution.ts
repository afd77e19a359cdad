import { exactly, P, type Parser, text } from "../json-1-tokens/given.js";

const number = P.map(text(/^\d+/), Number);
const plus = P.replace(exactly("+"), (a: number, b: number) => a + b);
const minus = P.replace(exactly("-"), (a: number, b: number) => a - b);

export const sum: Parser<number> = P.chainLeft(
  number,
  P.combine(plus, minus),
);
