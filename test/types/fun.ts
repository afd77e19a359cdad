import { expectTypeOf } from "expect-type";
import { Fun, List, pipe } from "preface";

declare const increment: (n: number) => number;
declare const label: (n: number) => string;
declare const size: (text: string) => number;
declare const describe: (n: number, text: string, flag: boolean) => Date;
declare const load: (id: number) => Promise<string>;

expectTypeOf(Fun.constant(1)).toEqualTypeOf<() => number>();
expectTypeOf(Fun.flip((n: number, text: string) => text.repeat(n))).toEqualTypeOf<(b: string, a: number) => string>();
expectTypeOf(Fun.applyTo(1, "a")((n, text) => text.repeat(n))).toEqualTypeOf<string>();
expectTypeOf(pipe("a", Fun.tap((text) => text.length))).toEqualTypeOf<string>();
expectTypeOf(pipe(new Date(), Fun.tap(console.log))).toEqualTypeOf<Date>();

// compose checks each joint, at any length.
expectTypeOf(Fun.compose(size, label, increment)).toEqualTypeOf<(n: number) => number>();
expectTypeOf(Fun.compose((date: Date) => date.getTime(), describe)).toEqualTypeOf<(n: number, text: string, flag: boolean) => number>();
expectTypeOf(Fun.compose(label, size, label, increment, size)).toEqualTypeOf<(text: string) => string>();
// @ts-expect-error size does not take a number
Fun.compose(size, increment);
// @ts-expect-error size does not take a number
Fun.compose(label, size, increment, increment, size);

const curried = Fun.curry(describe);
expectTypeOf(curried(1)("a", true)).toEqualTypeOf<Date>();
expectTypeOf(curried(1, "a")(true)).toEqualTypeOf<Date>();
expectTypeOf(curried(1)("a")(true)).toEqualTypeOf<Date>();
expectTypeOf(curried(1, "a", true)).toEqualTypeOf<Date>();
expectTypeOf([true].map(curried(1, "a"))).toEqualTypeOf<Date[]>();
expectTypeOf(pipe(true, curried(1)("a"))).toEqualTypeOf<Date>();
expectTypeOf(Fun.curry(Math.max, 2)(1)(2)).toEqualTypeOf<number>();
expectTypeOf(Fun.curry(Number.parseInt, 2)("ff")(16)).toEqualTypeOf<number>();
// @ts-expect-error the second argument is a string
curried(1)(2);
// @ts-expect-error too many arguments
curried(1)("a", true, 4);
// @ts-expect-error rest parameters need an arity
Fun.curry(Math.max);
// @ts-expect-error so do optional ones
Fun.curry(Number.parseInt);

expectTypeOf(Fun.uncurry((n: number) => (text: string) => (flag: boolean) => describe(n, text, flag))).toEqualTypeOf<typeof describe>();
expectTypeOf(Fun.uncurry(curried)).toEqualTypeOf<typeof describe>();

expectTypeOf(Fun.memoize(describe, { key: (n, text) => text.repeat(n), maxSize: 2 })).toEqualTypeOf<typeof describe>();
expectTypeOf(Fun.memoize(describe, { key: (n) => n })).toEqualTypeOf<typeof describe>();
expectTypeOf(Fun.memoize(load)).toEqualTypeOf<typeof load>();
expectTypeOf(pipe(load, Fun.memoize({ maxSize: 2 }))).toEqualTypeOf<typeof load>();
expectTypeOf(pipe(describe, Fun.memoize({ key: (n) => n.toFixed() }))).toEqualTypeOf<typeof describe>();
expectTypeOf(Fun.memoize(List.reverse)([1])).toEqualTypeOf<readonly number[]>();
expectTypeOf(Fun.once(describe)).toEqualTypeOf<typeof describe>();

expectTypeOf(Fun.tryCatch(describe, () => null)).toEqualTypeOf<(n: number, text: string, flag: boolean) => Date | null>();
expectTypeOf(Fun.tryCatch(describe, (_error, n) => n)).toEqualTypeOf<(n: number, text: string, flag: boolean) => Date | number>();
expectTypeOf(pipe(label, Fun.tryCatch(() => null))).toEqualTypeOf<(n: number) => string | null>();
expectTypeOf(pipe(describe, Fun.tryCatch((_error, n) => n))).toEqualTypeOf<(n: number, text: string, flag: boolean) => Date | number>();
expectTypeOf(Fun.tryCatch(load, async (_error, id) => id)).toEqualTypeOf<(id: number) => Promise<string | number>>();
// `load` may throw before it makes its promise, and then a plain handler answers at once.
expectTypeOf(Fun.tryCatch(load, () => null)).toEqualTypeOf<(id: number) => Promise<string | null> | null>();
Fun.tryCatch(label, (error) => expectTypeOf(error).toBeUnknown());

// Wrappers that are made once and used on many functions.
const orNull = Fun.tryCatch(() => null);
const bounded = Fun.memoize({ maxSize: 10 });
const traced = Fun.tap(console.log);
expectTypeOf(orNull(label)).toEqualTypeOf<(n: number) => string | null>();
expectTypeOf(bounded(describe)).toEqualTypeOf<typeof describe>();
expectTypeOf(traced(new Date())).toEqualTypeOf<Date>();
// @ts-expect-error the handler wants a string first
Fun.tryCatch((_error, text: string) => text)(label);
// @ts-expect-error size takes a string
pipe(1, Fun.tap(size));
export const tapped = <A>(a: A): A => pipe(a, Fun.tap((seen) => seen));
