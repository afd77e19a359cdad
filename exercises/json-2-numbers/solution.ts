import { P, type Parser, text } from "../json-1-tokens/given.js";
import { token } from "../json-1-tokens/solution.js";

const orNothing = (p: Parser<string>) => P.combine(p, P.pure(""));

const sign = orNothing(text(/^-/));
const whole = text(/^(0|[1-9]\d*)/);
const fraction = orNothing(text(/^\.\d+/));
const exponent = orNothing(text(/^[eE][+-]?\d+/));

export const number = token(
  P.map(P.all([sign, whole, fraction, exponent]), (parts) =>
    Number(parts.join("")),
  ),
);
