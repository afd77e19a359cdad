/**
 * # A calculator
 *
 * Finish `sum`, which reads texts such as `8-2+1` and works them out from
 * left to right. `P.chainLeft(p, operator)` does the loop. Its `operator`
 * is a parser whose value is a function of two numbers.
 *
 * `P` and `text` are those of the chapter. `exactly` reads a fixed string.
 */
import { exactly, P, type Parser, text } from "../json-1-tokens/given.js";

const number = P.map(text(/^\d+/), Number);
const plus = P.replace(exactly("+"), (a: number, b: number) => a + b);

export const sum: Parser<number> = number;
