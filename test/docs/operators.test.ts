import * as preface from "preface";
import { expect, test } from "vitest";
import { definitions } from "./definitions.js";
import { codeIn, rowsIn } from "./tables.js";

const stdlib = Object.entries(preface).filter(([, module]) => "Infix" in module);

const rows = rowsIn("operators.md").map((row) => {
  const words = codeIn(row.Operator)[0].split(" ");
  const [operator] = words.splice(-2, 1);
  return { from: row.From, operator, operands: words, named: codeIn(row["Named form"])[0] };
});

test("the page lists every operator once, under the module that adds it", () => {
  const inCode = [...definitions, ...stdlib].flatMap(([name, { Infix = {} }]) =>
    Object.keys(Infix).map((operator) => `${name} ${operator}`),
  );
  expect(rows.map(({ from, operator }) => `${from} ${operator}`).sort()).toEqual(inCode.sort());
});

/** A module whose every member gives its own call as text. */
const spelling = new Proxy(
  {},
  {
    get:
      (_, name) =>
      (...args) =>
        `${name}(${args.join(", ")})`,
  },
);

test.each(rows.filter(({ from }) => definitions.has(from)))(
  "$from's $operator calls $named",
  ({ from, operator, operands, named }) => {
    expect(
      definitions
        .get(from)
        .derive.Infix(spelling)
        [operator](...operands),
    ).toBe(named);
  },
);

test.each(rows.filter(({ from }) => !definitions.has(from)))(
  "$from's $operator is $named",
  ({ from, operator, operands, named }) => {
    const [name] = named.split("(");
    expect(preface[from].Infix[operator]).toBe(preface[from][name]);
    expect(named).toBe(`${name}(${operands.join(", ")})`);
  },
);
