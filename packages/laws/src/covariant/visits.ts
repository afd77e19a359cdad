import type { Traversable } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { sketch } from "../runner/compare.js";
import { type Law, law } from "../runner/law.js";
import { isSupplied } from "../runner/overrides.js";
import type { SubjectF } from "../runner/subject.js";
import { plain, viewed } from "../runner/suite.js";
import { outcomeOf } from "../runner/trial.js";
import type { Given } from "./given.js";
import { Logged } from "./logged.js";

/** Elements that can be found again in any structure, and in any text that is made of it. */
const marks: Arbitrary<string> = /* @__PURE__ */ fc.noBias(fc.nat(99_999)).map((n) => `<old ${n}>`);

const found = (text: string, age: "old" | "new"): string[] =>
  text.match(new RegExp(`<${age} \\d+>`, "g")) ?? [];

/**
 * Counts the visits of `traverse` against the structure itself. Its `toList` would not do: it may come from the same
 * `traverse`. Each visit puts a new mark in place of an old one, so every new mark must be there, and no old one.
 */
export function visitsLaw(M: Traversable<SubjectF>, { of, observe }: Given): Law {
  const { traverse } = M;
  const textOf = async (ta: unknown): Promise<string> =>
    sketch(ta) + sketch(await outcomeOf(() => observe(ta)));
  const equation = "traverse(G)(ta, f) calls f once for each element that ta is seen to hold";
  return viewed(
    plain,
    law("each element of the structure once", equation, { ta: of(marks) }, async ({ ta }) => {
      const visited: unknown[] = [];
      const { value: renewed } = traverse(Logged)(ta, (a) => Logged.pure(`<new ${visited.push(a)}>`));
      const [before, after] = [await textOf(ta), await textOf(renewed)];
      const inSight = visited.every((a) => before.includes(String(a)));
      const kept = new Set(found(after, "new"));
      const twice = inSight ? visited.filter((_, index) => !kept.has(`<new ${index + 1}>`)) : [];
      // An arbitrary may also put values where the type holds something else: in an error, or the label of a pair.
      const left = [...new Set(found(after, "old"))];
      // A `map` of the user's own tells which those are, and is held against `traverse` by another law.
      const elsewhere = isSupplied(M, "map") || visited.length === 0 || visited.length + left.length <= 2;
      const missed = elsewhere ? [] : left;
      return [
        { missed, "visited in vain": twice },
        { missed: [], "visited in vain": [] },
      ];
    }),
  );
}
