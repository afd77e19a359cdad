import { expectTypeOf } from "expect-type";
import { Data, type Either, type Option, type Result, type Validate } from "preface";
import { match, P } from "ts-pattern";

class TooLong extends Data.error("TooLong")<{ max: number }> {}
class Empty extends Data.error("Empty") {}

declare const option: Option<number>;
declare const result: Result<Option<string>, TooLong | Empty>;
declare const either: Either<string, number>;
declare const validate: Validate<number, string>;

// Each match is complete with its last case, and does not compile without it.
const some = match(option).with({ _tag: "Some", value: P.select() }, (n) => n);
expectTypeOf(some.with({ _tag: "None" }, () => null).exhaustive()).toEqualTypeOf<number | null>();
// @ts-expect-error None is missing
some.exhaustive();

const nested = match(result)
  .with({ _tag: "Ok", value: { _tag: "Some", value: P.select() } }, (text) => text)
  .with({ _tag: "Ok", value: { _tag: "None" } }, () => null)
  .with({ _tag: "Error", error: { _tag: "TooLong" } }, ({ error }) => error.max);
expectTypeOf(nested.with({ _tag: "Error", error: { _tag: "Empty" } }, () => null).exhaustive()).toEqualTypeOf<string | number | null>();
// @ts-expect-error the error Empty is missing
nested.exhaustive();

const left = match(either).with({ _tag: "Left" }, (each) => each.left);
expectTypeOf(left.with({ _tag: "Right" }, (each) => each.right).exhaustive()).toEqualTypeOf<string | number>();
// @ts-expect-error Right is missing
left.exhaustive();

const valid = match(validate).with({ _tag: "Valid" }, (each) => each.value);
expectTypeOf(valid.with({ _tag: "Invalid" }, (each) => each.errors[0]).exhaustive()).toEqualTypeOf<string | number>();
// @ts-expect-error Invalid is missing
valid.exhaustive();
