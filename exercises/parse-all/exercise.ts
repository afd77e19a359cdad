/**
 * # Parse a whole list
 *
 * Finish `parseAll`. It gives all the numbers, or the error of the first
 * text that is not one.
 */
import { Result } from "preface";

const parse = (text: string) =>
  /^\d+$/.test(text)
    ? Result.ok(Number(text))
    : Result.error(`bad: ${text}`);

export function parseAll(
  texts: string[],
): Result<readonly number[], string> {
  return Result.ok([]);
}
