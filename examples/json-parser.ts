import { Result } from "preface";
import { parseJson } from "./json-parser/json.js";

// A JSON parser on a monad of its own: json-parser/parser.ts builds the monad, and json.ts is the grammar.

for (const text of [
  '{ "tea": [1, 2.5e1, null], "hot": true }',
  '{\n  "tea": [1, 2 3]\n}',
  "[".repeat(1000),
]) {
  console.log(
    Result.match(parseJson(text), {
      Ok: (value) => JSON.stringify(value),
      Error: ({ line, column, expected }) => `line ${line}, column ${column}: expected ${expected}`,
    }),
  );
}
