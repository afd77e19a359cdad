import { describe } from "../checks.js";

/** One value to throw for all that went wrong: the first error, and those of the clean-up after it. */
export function together(errors: readonly unknown[]): unknown {
  const distinct = [...new Set(errors)];
  if (distinct.length === 1) return distinct[0];
  const texts = distinct.slice(0, 5).map((error) => {
    const { message } = Object(error);
    return typeof message === "string" ? message : describe(error);
  });
  return new AggregateError(distinct, `the clean-up went wrong too: ${texts.join("; then ")}`);
}
