import { expect, test } from "vitest";
import { entryPoints } from "../support/consumer.js";
import { apiReport } from "./report.js";

const report = apiReport(entryPoints.map((name) => name.replace(/^preface\/?/, "") || "index"));

// After a change that you meant, run `vitest run test/api --update` and read the difference: a line may be added,
// but one that is released must go on accepting the same programs.
test("the build has the public API that is checked in", () => expect(report).toMatchFileSnapshot("api.txt"));

test("no public signature says any, and nothing is named then", () => {
  expect(report.split("\n").filter((line) => /[<:,=|>(] ?any\b(?!:)|^(\w+\.)*then /.test(line))).toEqual([]);
});
