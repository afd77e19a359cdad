import { expectTypeOf } from "expect-type";
import { List, Make, Option, pipe, Reader, Result, type Specs } from "preface";

interface Read extends Specs.Instruction<"Read", string | undefined> {}
interface Write extends Specs.Instruction<"Write", void> {
  readonly text: string;
}
type Program<A> = Make.FreerMonad.FreerMonad<A, Read | Write>;
const Console = Make.FreerMonad.over<Read | Write>();

// The tag chooses the answer, and the fields that are needed.
expectTypeOf(Console.perform({ _tag: "Read" })).toEqualTypeOf<Program<string | undefined>>();
// @ts-expect-error: text is missing
Console.perform({ _tag: "Write" });
// @ts-expect-error: not an instruction of this language
Console.perform({ _tag: "Beep" });

const echo = Console.gen(function* ($) {
  const text = (yield* $(Console.perform({ _tag: "Read" }))) ?? "";
  yield* $(Console.perform({ _tag: "Write", text }));
  return text.length;
});
expectTypeOf(echo).toEqualTypeOf<Program<number>>();

expectTypeOf(Console.run(echo, { Read: () => "a", Write: ({ text }) => void text.trim() })).toEqualTypeOf<number>();
expectTypeOf(pipe(echo, Console.run({ Read: () => undefined, Write: () => {} }))).toEqualTypeOf<number>();
// @ts-expect-error: Write has no handler
Console.run(echo, { Read: () => "a" });
// @ts-expect-error: Read waits for a string
Console.run(echo, { Read: () => 1, Write: () => {} });

expectTypeOf(
  Console.handle(echo, { Read: (_, resume) => resume("a") + resume("b"), Write: ({ text }) => text.length }),
).toEqualTypeOf<number>();
expectTypeOf(
  pipe(echo, Console.handle({ Read: (_, resume) => resume("a") + 1, Write: (_, resume) => resume() })),
).toEqualTypeOf<number>();
// @ts-expect-error: Write has no handler
Console.handle(echo, { Read: (_, resume) => resume("a") });
// @ts-expect-error: Read waits for a string
Console.handle(echo, { Read: (_, resume) => resume(1), Write: (_, resume) => resume() });

// The errors and needs of all the handlers add up.
declare const input: Result<string, "closed">;
declare const output: (text: string) => Result<void, "full">;
const toResult = Console.toMonad(Result.Monad);
expectTypeOf(toResult(echo, { Read: () => input, Write: ({ text }) => output(text) })).toEqualTypeOf<Result<number, "closed" | "full">>();
expectTypeOf(pipe(echo, toResult({ Read: () => input, Write: () => Result.ok(undefined) }))).toEqualTypeOf<Result<number, "closed">>();
// @ts-expect-error: Write has no handler
toResult(echo, { Read: () => input });
// @ts-expect-error: Read waits for a string
toResult(echo, { Read: () => Result.ok(1), Write: ({ text }) => output(text) });
// @ts-expect-error: a handler gives a Result
toResult(echo, { Read: () => "a", Write: ({ text }) => output(text) });

declare const keyboard: Reader<string, { keys: string }>;
declare const screen: Reader<void, { lines: string[] }>;
expectTypeOf(Console.toMonad(Reader.Monad)(echo, { Read: () => keyboard, Write: () => screen })).toEqualTypeOf<
  Reader<number, { keys: string } & { lines: string[] }>
>();

const Tree = Make.FreeMonad.overFunctor(List.Functor);
const tree = Tree.map(Tree.perform(["a", "bc"]), (text) => text.length);
expectTypeOf(tree).toEqualTypeOf<Make.FreeMonad.FreeMonad<number, List.ListF>>();
expectTypeOf(Tree.run(tree, (branches) => Math.max(...branches))).toEqualTypeOf<number>();
expectTypeOf(Tree.toMonad(Option.Monad)(tree, (branches) => List.head(branches))).toEqualTypeOf<Option<number>>();
// @ts-expect-error: an interpreter must work for a value of any type
Tree.toMonad(Option.Monad)(tree, () => Option.some(1));
// @ts-expect-error: a program of another language
Console.bind(echo, () => tree);
