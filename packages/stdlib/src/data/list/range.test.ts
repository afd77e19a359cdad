import * as fc from "fast-check";
import { List, Seq } from "preface";
import { describe, expect, test } from "vitest";

const edge = 2 ** 53;

describe.each([
  ["List", List.range],
  ["Seq", (...args) => [...Seq.range(...args)]],
])("%s.range", (name, range) => {
  test.each([
    [edge, edge + 4, 1],
    [edge - 2, edge + 2, 1],
    [-edge, -edge - 4, -1],
    [1, 1e18, 1e17],
  ])("from %d to %d by %d is refused", (...args) => {
    expect(() => range(...args)).toThrow(RangeError);
    expect(() => range(...args)).toThrow(`${name}.range: the range holds`);
  });

  test("gives the exact numbers, or refuses because there are none", () => {
    const near = (...bases) =>
      fc.tuple(fc.constantFrom(...bases), fc.integer({ min: -6, max: 6 })).map(([base, n]) => base + n);
    const place = near(0, edge, -edge, 2 * edge);
    fc.assert(
      fc.property(place, place, near(0, edge / 2, -edge / 2, edge), (start, end, step) => {
        fc.pre(step !== 0 && (end - start) / step < 50);
        const exact = [];
        for (let n = BigInt(start); step > 0 ? n < end : n > end; n += BigInt(step)) exact.push(n);
        if (exact.every((n) => BigInt(Number(n)) === n))
          expect(range(start, end, step)).toEqual(exact.map(Number));
        else expect(() => range(start, end, step)).toThrow(RangeError);
      }),
      { numRuns: 500 },
    );
  });
});

test("a Seq is refused where it is made if it cannot take one step, and else when it gets there", () => {
  expect(() => Seq.range(edge, Infinity)).toThrow(RangeError);
  expect([...Seq.take(Seq.range(0, Number.MAX_VALUE), 2)]).toEqual([0, 1]);
  expect(() => [...Seq.range(edge - 1, Infinity)]).toThrow(RangeError);
});
