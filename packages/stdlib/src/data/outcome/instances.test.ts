import { Either, Option, Result } from "preface";
import * as Laws from "preface/laws";
import { describe, test } from "vitest";
import { outcomeOptions } from "../../../../../test/support/laws.js";

describe.each([
  ["Option", Option, outcomeOptions(Option.some, () => Option.none)],
  ["Result", Result, outcomeOptions(Result.ok, Result.error)],
  ["Either", Either, outcomeOptions(Either.right, Either.left)],
])("%s", (_, M, options) => {
  test("is a lawful Monad", () => Laws.assert(Laws.monad(M.Monad, options)));
  test("is a lawful Traversable", () => Laws.assert(Laws.traversable(M.Traversable, options)));
});
