import { Data, Either, Option, Result, Validate } from "preface";
import { match, P } from "ts-pattern";
import { expect, test } from "vitest";

class TooLong extends Data.error("TooLong") {}

const describe = (value) =>
  match(value)
    .with({ _tag: "Ok", value: { _tag: "Some", value: P.number.gt(9) } }, () => "a large number")
    .with({ _tag: P.union("Some", "Ok", "Valid"), value: P.select() }, (inner) => `holds ${inner}`)
    .with({ _tag: "None" }, () => "none")
    .with({ _tag: "Error", error: { _tag: "TooLong", max: P.select() } }, (max) => `over ${max}`)
    .with({ _tag: "Left", left: P.select() }, (left) => `left ${left}`)
    .with({ _tag: "Right", right: P.select() }, (right) => `right ${right}`)
    .with({ _tag: "Invalid", errors: [P.select(), ...P.array()] }, (first) => `first ${first}`)
    .exhaustive();

test.each([
  [Option.some(1), "holds 1"],
  [Option.none, "none"],
  [Result.ok(2), "holds 2"],
  [Result.ok(Option.some(10)), "a large number"],
  [Result.error(new TooLong({ max: 3 })), "over 3"],
  [Either.left(4), "left 4"],
  [Either.right(5), "right 5"],
  [Validate.valid(6), "holds 6"],
  [Validate.all([Validate.error("a"), Validate.error("b")]), "first a"],
])("ts-pattern matches %j, also after JSON", (value, expected) => {
  expect([describe(value), describe(JSON.parse(JSON.stringify(value)))]).toEqual([expected, expected]);
});
