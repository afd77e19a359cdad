import { aWholeNumber, type Check, demand } from "@preface/make/internal/arguments";

const aStep: Check = {
  expected: "a whole number other than 0",
  accepts: (value) => Number.isInteger(value) && value !== 0,
  ranged: true,
};
const anEnd: Check = {
  expected: "a whole number or an infinity",
  accepts: (value) => Number.isInteger(value) || value === Infinity || value === -Infinity,
  ranged: true,
};

// Past 2 ** 53, arithmetic on numbers rounds. There it is done on bigints.

function countOf(start: number, end: number, step: number): number {
  const rough = Math.max(0, Math.ceil((end - start) / step));
  if (rough === 0 || !Number.isFinite(end) || Number.isSafeInteger(end - start)) return rough;
  return Number((BigInt(end) - BigInt(start) - BigInt(Math.sign(step))) / BigInt(step) + 1n);
}

/** Checks the arguments of a range. Gives how many numbers it holds, and the function that gives each. */
export function openRange(
  where: string,
  start: number,
  end: number,
  step: number,
): [length: number, at: (index: number) => number] {
  demand(where, "start", aWholeNumber, start);
  demand(where, "end", anEnd, end);
  demand(where, "step", aStep, step);
  const at = (index: number): number => {
    const offset = index * step;
    if (Number.isSafeInteger(offset) && Number.isSafeInteger(start + offset)) return start + offset;
    const exact = BigInt(start) + BigInt(index) * BigInt(step);
    const nearest = Number(exact);
    if (Number.isFinite(nearest) && BigInt(nearest) === exact) return nearest;
    throw new RangeError(`${where}: the range holds ${exact}, which is too large for a number to be exact`);
  };
  const length = countOf(start, end, step);
  // A lazy range that cannot take even one step is refused where it is made.
  if (length > 1) at(1);
  return [length, at];
}
