import { Result } from "preface";
import { P, type Parser } from "../json-1-tokens/given.js";
import { literal, space } from "../json-1-tokens/solution.js";
import { number } from "../json-2-numbers/solution.js";
import { string } from "../json-3-strings/solution.js";
import { arrayOf } from "../json-4-arrays/solution.js";
import { objectOf } from "../json-5-objects/solution.js";

type Json =
  | null
  | boolean
  | number
  | string
  | readonly Json[]
  | { [key: string]: Json };

const value: Parser<Json> = P.defer(() =>
  P.reduce<Json>([
    literal,
    number,
    string,
    arrayOf(value),
    objectOf(value),
  ]),
);

export function parse(input: string): Result<Json, "not JSON"> {
  const result = P.keepRight(space, value)(input);
  if (result === undefined || result[1] !== "")
    return Result.error("not JSON");
  return Result.ok(result[0]);
}
