import { type Check, demand } from "@preface/make/internal/arguments";

/** A check on numbers. NaN fails any comparison, so no `accepts` needs to mention it. */
export function aNumber(expected: string, accepts: (value: number) => boolean): Check {
  return { expected, accepts: (value) => typeof value === "number" && accepts(value), ranged: true };
}

function aCountFrom(least: number): Check {
  return aNumber(
    `a whole number from ${least} up, or Infinity`,
    (count) => count >= least && Math.floor(count) === count,
  );
}

export const aCount: Check = /* @__PURE__ */ aCountFrom(0);
export const aPositiveCount: Check = /* @__PURE__ */ aCountFrom(1);
export const aDuration: Check = /* @__PURE__ */ aNumber(
  "a number of milliseconds from 0 up",
  (ms) => ms >= 0,
);

// A signal or an array has no keys that would give it away, and would pass for empty options.
const aRecord: Check = {
  expected: "an object of options",
  accepts: (value) => Object.prototype.toString.call(value) === "[object Object]",
};

/** Checks each option. A misspelt one is refused, since to ignore it would lift a limit without a word. */
export function demandOptions(
  where: string,
  options: unknown,
  checks: Readonly<Record<string, Check>>,
  required: readonly string[] = [],
): void {
  demand(where, "options", aRecord, options);
  const given: Record<string, unknown> = Object(options);
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(checks, name)) {
      throw new TypeError(
        `${where}: there is no option "${name}". It takes ${Object.keys(checks).join(", ")}`,
      );
    }
  }
  for (const name of Object.keys(checks)) {
    if (given[name] !== undefined || required.includes(name)) demand(where, name, checks[name], given[name]);
  }
}
