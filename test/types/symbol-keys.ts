import { expectTypeOf } from "expect-type";
import { Match, Monoids, Option, Result, Task, Validate } from "preface";

declare const id: unique symbol;
declare const other: unique symbol;
declare const parsed: Result<number, "syntax">;

expectTypeOf(Option.all({ [id]: Option.some(1), a: Option.some("a") })).toEqualTypeOf<Option<{ [id]: number; a: string }>>();
expectTypeOf(Result.all({ [id]: parsed })).toEqualTypeOf<Result<{ [id]: number }, "syntax">>();
expectTypeOf(Task.all({ [id]: Task.fromResult(parsed) })).toEqualTypeOf<Task<{ [id]: number }, "syntax">>();
expectTypeOf(Validate.all({ [id]: Validate.fromResult(parsed) })).toEqualTypeOf<Validate<{ [id]: number }, "syntax">>();
expectTypeOf(Monoids.struct({ [id]: Monoids.sum }).neutral[id]).toEqualTypeOf<number>();

declare const marked: { kind: typeof id; size: number } | { kind: typeof other } | { kind: "plain" };
expectTypeOf(Match.by(marked, "kind", { [id]: (found) => found.size, _: () => null })).toEqualTypeOf<number | null>();
// @ts-expect-error a case is missing
Match.by(marked, "kind", { [id]: () => 1, plain: () => 2 });
