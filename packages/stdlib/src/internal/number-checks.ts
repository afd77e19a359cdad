import type { Check } from "@preface/make/internal/arguments";

/** The greatest length that an array can have. */
const longest = 4_294_967_295;

function wholeFrom(least: number, value: unknown): boolean {
  return Number.isInteger(value) && Number(value) >= least;
}

export const aNumber: Check = { expected: "a number", accepts: (value) => typeof value === "number" };
export const aNatural: Check = {
  expected: "a whole number, 0 or more",
  accepts: (value) => wholeFrom(0, value),
  ranged: true,
};
export const aLimit: Check = {
  expected: "a whole number, 0 or more, or Infinity",
  accepts: (value) => wholeFrom(0, value) || value === Infinity,
  ranged: true,
};
export const aSize: Check = {
  expected: "a whole number, 1 or more",
  accepts: (value) => wholeFrom(1, value),
  ranged: true,
};
export const aLength: Check = {
  expected: "a whole number that an array can have as its length",
  accepts: (value) => wholeFrom(0, value) && Number(value) <= longest,
  ranged: true,
};
