import { expectTypeOf } from "expect-type";
import { Either, IO, List, pipe, type Specs, Task } from "preface";

const text = IO.sync(() => "ab");

expectTypeOf(pipe(text, IO.map((s) => s.length))).toEqualTypeOf<IO<number>>();
expectTypeOf(pipe(text, IO.bind((s) => IO.pure([s])), IO.tap((list) => list.length), IO.run)).toEqualTypeOf<string[]>();
expectTypeOf(IO.all([text, IO.pure(1)])).toEqualTypeOf<IO<[string, number]>>();
expectTypeOf(IO.all({ text, n: IO.pure(1) })).toEqualTypeOf<IO<{ text: string; n: number }>>();
expectTypeOf(pipe([1], IO.traverse((n) => IO.pure(n > 0)))).toEqualTypeOf<IO<boolean[]>>();
expectTypeOf(List.traverse(IO.Monad)([1], () => text)).toEqualTypeOf<IO<readonly string[]>>();
expectTypeOf(IO.tailRec(1, (n) => IO.pure(n < 9 ? Either.left(n + 1) : Either.right("end")))).toEqualTypeOf<IO<string>>();
expectTypeOf(IO.gen(function* ($) { return (yield* $(text)).length; })).toEqualTypeOf<IO<number>>();
expectTypeOf(IO.genFn(function* ($, n: number) { return (yield* $(text)).repeat(n); })).toEqualTypeOf<(n: number) => IO<string>>();
expectTypeOf(IO.bracket(text, (s) => IO.pure(s.length), (s) => IO.pure(s.trim()))).toEqualTypeOf<IO<number>>();
expectTypeOf(pipe(text, IO.ensuring(IO.pure(1)))).toEqualTypeOf<IO<string>>();
expectTypeOf(pipe(IO.Do, IO.bindAs("s", () => text), IO.mapAs("n", ({ s }) => s.length))).toEqualTypeOf<IO<{ readonly s: string; readonly n: number }>>();
expectTypeOf(IO.Monad).toEqualTypeOf<Specs.Monad<IO.IOF>>();

// @ts-expect-error An IO cannot wait for a Task.
IO.bind(text, () => Task.pure(1));
// @ts-expect-error A plain value needs map.
IO.bind(text, (s) => s.length);
// @ts-expect-error The star is missing.
IO.gen(function* ($) { yield $(text); });
