import { exactly, P, type Parser, text } from "../json-1-tokens/given.js";
import { token } from "../json-1-tokens/solution.js";

const codes = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "/": "/",
  "\\": "\\",
};

// Anything from a space upwards, but for a quote or a backslash.
const plain = text(/^(?!["\\])[ -\uffff]/);
const escaped = P.reduce(
  Object.entries(codes).map(([code, char]) =>
    P.replace(exactly(`\\${code}`), char),
  ),
);
const unicode = P.map(text(/^\\u[\da-fA-F]{4}/), (found) =>
  String.fromCharCode(Number.parseInt(found.slice(2), 16)),
);

export const string: Parser<string> = token(
  P.gen(function* ($) {
    yield* $(exactly('"'));
    const chars = yield* $(P.many(P.reduce([plain, escaped, unicode])));
    yield* $(exactly('"'));
    return chars.join("");
  }),
);
