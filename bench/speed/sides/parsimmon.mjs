// The grammar of examples/json-parser/json.ts, rule for rule, but for its limit on nesting.
import P from "parsimmon";
import { jsonText, withMixed } from "../workloads.mjs";

export function warmUp() {
  return withMixed((a, f) =>
    P.alt(P.string("b"), P.string("a").result(a).map(f)).chain(P.succeed).parse("a"),
  );
}

const spaces = P.regexp(/[ \t\n\r]*/);
const token = (pattern) => P.regexp(pattern).skip(spaces);

const number = token(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/).map(Number);
const word = token(/true|false|null/).map((text) => (text === "null" ? null : text === "true"));

const escapes = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const escaped = P.regexp(/["\\/bfnrt]|u[\da-fA-F]{4}/).map((code) =>
  code[0] === "u" ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (escapes[code] ?? code),
);
const pieces = P.alt(P.regexp(/[ !#-[\]-\uffff]+/), P.regexp(/\\/).then(escaped)).many();
const string = P.regexp(/"/).then(pieces.map((all) => all.join("")).skip(token(/"/)));

function listOf(item, open, close) {
  const end = token(close);
  return token(open).then(
    P.alt(
      end.map(() => []),
      item.sepBy(token(/,/)).skip(end),
    ),
  );
}

const value = P.lazy(() => P.alt(string, number, object, array, word));
const field = P.seq(string, token(/:/).then(value));
const object = listOf(field, /\{/, /\}/).map((fields) => Object.fromEntries(fields));
const array = listOf(value, /\[/, /\]/);
const document = spaces.then(value);

export function json(size) {
  const text = jsonText(size);
  return () => document.tryParse(text);
}
