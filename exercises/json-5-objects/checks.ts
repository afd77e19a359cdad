import * as fc from "fast-check";
import { checks, example, trial } from "../checks.js";
import { number } from "../json-2-numbers/solution.js";
import { objectOf } from "./exercise.js";

export default checks({
  kind: "use",
  hint: "First write a parser for one member, which gives `[key, value]`. `Object.fromEntries` makes an object of a list of those.",
  examples: [
    example(
      () => objectOf(number)('{ "a": 1, "b" : 2 }'),
      [{ a: 1, b: 2 }, ""],
    ),
    example(() => objectOf(number)('{"a":1,"a":2}'), [{ a: 2 }, ""]),
    example(() => objectOf(number)('{"a" 1}'), undefined),
    example(
      () => Object.keys(objectOf(number)('{"__proto__":1}')?.[0] ?? {}),
      ["__proto__"],
    ),
  ],
  trials: [
    trial(
      "objectOf(number)(JSON.stringify(record))",
      { record: fc.dictionary(fc.string(), fc.nat()) },
      ({ record }) => objectOf(number)(JSON.stringify(record)),
    ),
  ],
  mistakes: [
    {
      replace: 'P.keepLeft(string, symbol(":"))',
      with: "string",
      hint: "The colon after the key is never read.",
    },
    {
      replace: "P.keepLeft(",
      with: "P.keepRight(",
      hint: 'Every key is `":"`. Keep the value of the string.',
    },
    {
      replace: "return Object.fromEntries(members);",
      with: "const record: Record<string, A> = {}; for (const [key, a] of members) record[key] = a; return record;",
      hint: "Assigning to the key `__proto__` does not make a field. `Object.fromEntries` is safe for every key.",
    },
  ],
});
