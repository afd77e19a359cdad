import { Either, Option, Result, Task, Validate } from "preface";
import { expect, test } from "vitest";

const everyday =
  `pure map bind flatMap tap filter join lift2 apply all traverse partition tailRec gen genFn Do bindAs
  mapAs match orElse getOrElse getOrThrow toNullable toUndefined fromNullable fromPredicate fromPromise tryCatch
  Functor Apply Applicative Bind Monad Selective Alt Invariant`.split(/\s+/);
const onErrors = ["mapError", "tapError", "catchTag", "fromOption", "Bifunctor"];
const onData = ["equals", "show", "Foldable", "Traversable"];

test.each([
  ["Option", Option, [...onData, "fromResult", "fromEither"]],
  ["Result", Result, [...onData, ...onErrors, "fromEither"]],
  ["Either", Either, [...onData, ...onErrors, "fromResult"]],
  ["Validate", Validate, [...onData, ...onErrors, "fromResult", "fromEither"]],
  ["Task", Task, [...onErrors, "fromResult", "fromEither"]],
])("%s has the everyday set", (_, M, more) => {
  expect([...everyday, ...more].filter((name) => !(name in M))).toEqual([]);
});
