import { describe, expect, test } from "vitest";
import { byEsbuild, byRollup, gzipped } from "../../bench/size/bundle.mjs";
import { fromRoot, fromSubpath, programs } from "../../bench/size/programs.mjs";

describe.each([
  ["esbuild from the subpath", (program) => byEsbuild(fromSubpath(program))],
  ["Rollup from the root", (program) => byRollup(fromRoot(program))],
])("bundled by %s", (_, bundle) => {
  test.each(programs)("$title stays small, and works", async (program) => {
    const code = await bundle(program);
    expect(gzipped(code)).toBeLessThan(program.limit);
    const { default: made } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
    expect(program.module === "Make" ? made.map([1], (n) => n + 1) : [made(1)]).toEqual([2]);
  });
});
