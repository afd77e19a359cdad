/**
 * # JSON 2: numbers
 *
 * A number has four parts: a minus sign, a whole part, a fraction such as
 * `.5`, and an exponent such as `e3`, `E+3` or `e-3`. Only the whole part
 * must be there. Add the last two.
 */
import { P, type Parser, text } from "../json-1-tokens/given.js";
import { token } from "../json-1-tokens/solution.js";

const orNothing = (p: Parser<string>) => P.combine(p, P.pure(""));

const sign = orNothing(text(/^-/));
const whole = text(/^(0|[1-9]\d*)/);

export const number = token(
  P.map(P.all([sign, whole]), (parts) => Number(parts.join(""))),
);
