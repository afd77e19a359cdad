import { either as E, option as O, readonlyArray as RA } from "fp-ts";
import { Either, List, Option, pipe } from "preface";
import { expect, test } from "vitest";

test("our Option and Either are fp-ts's, field for field", () => {
  expect([Option.some(1), Option.none, Either.left(1), Either.right(2)]).toStrictEqual([
    O.some(1),
    O.none,
    E.left(1),
    E.right(2),
  ]);
});

test("a pipe can go from one library to the other and back", () => {
  expect(
    pipe(
      O.some(1),
      Option.map((n) => n + 1),
      O.filter((n) => n > 1),
      Option.bind(O.some),
    ),
  ).toEqual(Option.some(2));
  expect(
    pipe(
      Either.left("a"),
      E.mapLeft((text) => `${text}b`),
      Either.orElse(E.right),
    ),
  ).toEqual(Either.right("ab"));
  expect(
    Option.isNone(
      pipe(
        Option.some(1),
        O.filter(() => false),
      ),
    ),
  ).toBe(true);
});

test("each library traverses the other's values", () => {
  expect(List.traverse(Option.Applicative)([1, 2], O.some)).toEqual(
    RA.traverse(O.Applicative)(Option.some)([1, 2]),
  );
});
