import { expectTypeOf } from "expect-type";
import { Data, Match, Option, pipe, Result, type Specs } from "preface";

class User extends Data.Record<{ name: string; age: number }> {
  greet() {
    return `Hi, ${this.name}`;
  }
}
class Admin extends User {
  readonly level = 1;
}
const admin = new Admin({ name: "Ada", age: 28 });
expectTypeOf(admin.copy({ age: 29 })).toEqualTypeOf<Admin>();
expectTypeOf(admin.toObject()).toEqualTypeOf<{ name: string; age: number }>();
// @ts-expect-error fields are read-only
admin.age = 1;
// @ts-expect-error no such field
admin.copy({ height: 1 });
// @ts-expect-error age is missing
new User({ name: "Ada" });

class TooLong extends Data.error("TooLong")<{ limit: number }> {}
class TooShort extends Data.error("TooShort")<{ limit: number }> {}
class Closed extends Data.error("Closed") {}
export const errors: Error[] = [new Closed(), new Closed({ cause: 1 }), new TooLong({ limit: 1, message: "long" })];
expectTypeOf(new TooLong({ limit: 1 })._tag).toEqualTypeOf<"TooLong">();
expectTypeOf(new TooLong({ limit: 1 }).toJSON().limit).toEqualTypeOf<number>();
// @ts-expect-error limit is missing
new TooLong();
// @ts-expect-error no such field
new Closed({ limit: 1 });

// Two error classes with the same fields both stay in the union.
const checked = Result.gen(function* ($) {
  const text: string = yield* $(Result.ok("abc"));
  if (text.length > 5) return yield* $(Result.error(new TooLong({ limit: 5 })));
  if (text.length < 2) return yield* $(Result.error(new TooShort({ limit: 2 })));
  return text;
});
expectTypeOf(checked).toEqualTypeOf<Result<string, TooLong | TooShort>>();
expectTypeOf(pipe(checked, Result.catchTag("TooLong", (error) => Result.ok(error.limit)))).toEqualTypeOf<Result<string | number, TooShort>>();
expectTypeOf(Result.mapError(checked, Match.tag({ TooLong: (error) => error.limit, TooShort: (error) => error }))).toEqualTypeOf<Result<string, number | TooShort>>();

type Tree<A> = { _tag: "Leaf" } | { _tag: "Node"; value: A; children: Tree<A>[] };
const { Leaf, Node } = Data.union<Tree<number>>();
expectTypeOf(Node({ value: 1, children: [Leaf()] })).toEqualTypeOf<Tree<number>>();
// @ts-expect-error children is missing
Node({ value: 1 });
// @ts-expect-error no such tag
Data.union<Tree<number>>().Branch;

export const monad: Specs.Monad<Data.BoxF> = Data.Box;
expectTypeOf(pipe(Data.box("a"), Data.Box.map((text) => text.length))).toEqualTypeOf<Data.Box<number>>();
expectTypeOf(Data.Box.flatten(Data.box(Data.box(1)))).toEqualTypeOf<number>();
expectTypeOf(Data.Box.flatten(Data.box(Option.some(Data.box(1))))).toEqualTypeOf<number | Specs.None>();
expectTypeOf(Data.Box.flatten(Option.some(Data.box("a")))).toEqualTypeOf<string | Specs.None>();
