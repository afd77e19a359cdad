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

expectTypeOf(Fun.memoize(describe, { key: (n, text) => text.repeat(n), maxSize: 2 })).toEqualTypeOf<Fun.Memoized<Parameters<typeof describe>, Date>>();
expectTypeOf(Fun.memoize(describe, { key: (n) => n })).toEqualTypeOf<Fun.Memoized<Parameters<typeof describe>, Date>>();
expectTypeOf(Fun.memoize(load)).toEqualTypeOf<Fun.Memoized<[id: number], Promise<string>>>();
expectTypeOf(pipe(load, Fun.memoize({ maxSize: 2 }))).toEqualTypeOf<Fun.Memoized<[id: number], Promise<string>>>();
expectTypeOf(pipe(describe, Fun.memoize({ key: (n) => n.toFixed() }))).toEqualTypeOf<Fun.Memoized<Parameters<typeof describe>, Date>>();
expectTypeOf(Fun.memoize(List.reverse)([1])).toEqualTypeOf<readonly number[]>();
expectTypeOf(Fun.memoize(List.reverse, { key: (items) => items.length })(["a"])).toEqualTypeOf<readonly string[]>();
expectTypeOf(Fun.memoize(async <A>(a: A) => [a])(1)).toEqualTypeOf<Promise<number[]>>();
expectTypeOf(Fun.memoize(List.reverse).delete([1])).toEqualTypeOf<boolean>();
expectTypeOf(Fun.memoize(describe)).toExtend<typeof describe>();
expectTypeOf(Fun.memoize(load).delete).toEqualTypeOf<(id: number) => boolean>();
expectTypeOf(Fun.memoize(load).clear).toEqualTypeOf<() => void>();
// @ts-expect-error delete takes the arguments of the function
Fun.memoize(load).delete("1");
// @ts-expect-error the members of f are not carried over
Fun.memoize(Object.assign(List.reverse, { calls: 0 })).calls;
export const fibonacci: (n: number) => number = Fun.memoize((n) => (n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2)));
export const lazyText: (n: number) => Promise<string> = Fun.memoize(async (n) => n.toFixed());
export const cached = <Args extends unknown[], B>(f: (...args: Args) => B): ((...args: Args) => B) => Fun.memoize(f);
expectTypeOf(Fun.memoize<[number], string>((n) => n.toFixed())(1)).toEqualTypeOf<string>();
expectTypeOf(pipe([1], List.map(Fun.memoize((n) => n.toFixed())))).toEqualTypeOf<readonly string[]>();
// A memoized function stands wherever the plain one does, and the other way round.
const reverse = Fun.memoize(List.reverse);
expectTypeOf(pipe([1], reverse)).toEqualTypeOf<readonly number[]>();
expectTypeOf(pipe(1, Fun.memoize(async <A>(a: A) => [a]))).toEqualTypeOf<Promise<number[]>>();
expectTypeOf([[1]].map(reverse)).toEqualTypeOf<(readonly number[])[]>();
expectTypeOf(Fun.once(reverse)([1])).toEqualTypeOf<readonly number[]>();
expectTypeOf(Fun.memoize(reverse)([1])).toEqualTypeOf<readonly number[]>();
expectTypeOf(reverse.clear()).toEqualTypeOf<void>();
let loading = Fun.memoize(load);
loading.clear();
loading = load;
// @ts-expect-error only a function of the same type can replace it
loading = describe;
export let reversing = Fun.memoize(List.reverse);
reversing = List.reverse;
export const forgetting: Fun.Forgetting<[id: number]> = loading;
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
expectTypeOf(bounded(describe)).toEqualTypeOf<Fun.Memoized<Parameters<typeof describe>, Date>>();
expectTypeOf(traced(new Date())).toEqualTypeOf<Date>();
// @ts-expect-error the handler wants a string first
Fun.tryCatch((_error, text: string) => text)(label);
// @ts-expect-error size takes a string
pipe(1, Fun.tap(size));
export const tapped = <A>(a: A): A => pipe(a, Fun.tap((seen) => seen));
expectTypeOf(cached(List.reverse)([1])).toEqualTypeOf<readonly number[]>();
