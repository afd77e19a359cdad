import { Result } from "preface";
import { expect, match, mistake, Parser } from "./parser.js";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** Each open bracket takes some call stack, so there is a limit. The length of a list takes none. */
export const deepest = 100;

const { map, bind, keepLeft, keepRight, combine, reduce, many, sepBy } = Parser;

const spaces = match(/[ \t\n\r]*/);
const token = (pattern: RegExp): Parser<string> => keepLeft(match(pattern), spaces);

const number = map(token(/-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/), Number);
const word = map(token(/true|false|null/), (text) => (text === "null" ? null : text === "true"));

const escapes: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const escaped = map(expect(match(/["\\/bfnrt]|u[\da-fA-F]{4}/), "an escape such as \\n"), (code) =>
  code[0] === "u" ? String.fromCharCode(Number.parseInt(code.slice(1), 16)) : (escapes[code] ?? code),
);
// Any character from the space onwards, but a quote or a backslash.
const pieces = many(combine(match(/[ !#-[\]-\uffff]+/), keepRight(match(/\\/), escaped)));
const string = keepRight(
  match(/"/),
  keepLeft(
    map(pieces, (all) => all.join("")),
    expect(token(/"/), 'a closing "'),
  ),
);

/** Items with commas between them, inside brackets. After a comma, an item must follow. */
function listOf<A>(item: Parser<A>, name: string, open: RegExp, close: RegExp): Parser<A[]> {
  const bracket = close.source.at(-1);
  const end = token(close);
  const items = keepLeft(sepBy(expect(item, name), token(/,/)), expect(end, `"," or "${bracket}"`));
  const inside = Parser.local(
    combine(
      map(end, (): A[] => []),
      items,
    ),
    (depth) => depth + 1,
  );
  const tooDeep = mistake(`at most ${deepest} levels of nesting`);
  return keepRight(
    token(open),
    bind(Parser.ask(), (depth) => (depth < deepest ? inside : tooDeep)),
  );
}

// A value holds values, so it is named before it is made.
const value: Parser<Json> = Parser.defer(() => anyValue);
const field = Parser.product(string, keepRight(expect(token(/:/), '":"'), expect(value, "a value")));
const object = map(listOf(field, "a key in quotes", /\{/, /\}/), (fields) => Object.fromEntries(fields));
const array = listOf(value, "a value", /\[/, /\]/);
const anyValue: Parser<Json> = reduce<Json>([string, number, object, array, word]);

const document = keepRight(
  spaces,
  keepLeft(expect(value, "a value"), expect(match(/$/), "the end of the text")),
);

export interface JsonError {
  readonly line: number;
  readonly column: number;
  readonly expected: string;
}

export function parseJson(text: string): Result<Json, JsonError> {
  const reply = document(text, 0, 0);
  if (reply.is === "found") return Result.ok(reply.value);
  const { at, expected } = reply.is === "mistake" ? reply.mistake : { at: 0, expected: "a value" };
  const lines = text.slice(0, at).split(/\r\n?|\n/);
  return Result.error({ line: lines.length, column: lines[lines.length - 1].length + 1, expected });
}
