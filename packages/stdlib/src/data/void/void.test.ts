import { Either, Void } from "preface";
import { expect, test } from "vitest";

test("left and right unwrap the only possible side", () => {
  expect([Void.left(Either.left("a")), Void.right(Either.right(undefined))]).toEqual(["a", undefined]);
});

test.each([
  [() => Void.absurd("x"), 'Void.absurd: its type says that this case cannot occur, but got "x"'],
  [() => Void.left(Either.right(1)), "Void.left: its type says that this case cannot occur"],
  [() => Void.right(Either.left(1)), "Void.right: its type says that this case cannot occur"],
  [() => Void.left(1), "Void.left: either must be"],
])("a case that cannot occur throws: %s", (run, message) => {
  expect(run).toThrow(message);
});
