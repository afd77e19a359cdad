import type { Traversable } from "@preface/specs";
import * as fc from "fast-check";
import { search } from "../runner/search.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import type { Use } from "../runner/suite.js";
import type { Result } from "./effects.js";
import type { Given } from "./given.js";
import { Logged } from "./logged.js";
import { isCount, upTo } from "./long.js";

type Module = Traversable<SubjectF>;

const sum = { neutral: 0, combine: (a: number, b: number): number => a + b };
const sumBelow = (size: number): number => (size * (size - 1)) / 2;
const listed = (ta: Subject): readonly unknown[] => ta as never;

/** A traversal is seen as a `Result`. This one holds no structure, only whether it was right. */
const resultOf = ({ value }: Logged<Subject>, size: number): Result => ({
  log: isCount(listed(value), size) ? "right" : "wrong",
  values: [],
});

/** For each member, whether it is right on the numbers from 0 up to `size`. */
const trials: Record<string, (M: Module, ta: Subject<number>, size: number) => unknown> = {
  foldRight: (M, ta, size) => M.foldRight(ta, size, (a, next) => (a + 1 === next ? a : -1)) === 0,
  foldLeft: (M, ta, size) => M.foldLeft(ta, 0, (count, a) => (a === count ? count + 1 : -1)) === size,
  foldMapWith: (M, ta, size) => M.foldMapWith(ta, 0, sum.combine, () => 1) === size,
  foldMap: (M, ta, size) => M.foldMap(ta, sum, () => 1) === size,
  reduce: (M, ta, size) => M.reduce(ta, sum) === sumBelow(size),
  toList: (M, ta, size) => isCount(M.toList(ta), size),
  length: (M, ta, size) => M.length(ta) === size,
  exists: (M, ta, size) => M.exists(ta, (a) => a === size - 1),
  forAll: (M, ta, size) => !M.forAll(ta, (a) => a < size - 1),
  traverseM: (M, ta, size) => resultOf(M.traverseM(Logged)(ta, Logged.pure), size),
  sequence: (M, ta, size) =>
    resultOf(M.sequence(Logged)(listed(ta).map((a) => Logged.pure(a)) as never), size),
};

/** Whether the type is a plain array of any length. That is the one structure that the laws know how to enlarge. */
async function isList({ of }: Given): Promise<boolean> {
  const element = "element";
  const lengths = new Set<number>();
  const note = async ({ ta }: Record<string, unknown>): Promise<undefined> => {
    lengths.add(Array.isArray(ta) && ta.every((a) => a === element) ? ta.length : -1);
  };
  await search({ ta: of(fc.constant(element)) }, note, { seed: 1, numRuns: 20 });
  return lengths.size > 2 && !lengths.has(-1);
}

/** Also tries these members of a Foldable or a Traversable on a long structure, where one can be made. */
export function alsoOnLongLists(given: Given, uses: Record<string, Use>): Record<string, Use> {
  const deep: Use["deep"] = async () =>
    (await isList(given))
      ? (M: Module, member, size) =>
          // One more makes it odd, so that no chunk divides it.
          trials[member](M, upTo(size + 1) as never, size + 1)
      : undefined;
  return Object.fromEntries(
    Object.entries(uses).map(([member, used]) => [member, member in trials ? { ...used, deep } : used]),
  );
}
