import { expectTypeOf } from "expect-type";
import { List, type Option, Pipeline, Predicate } from "preface";

const { pipe, flow, map, filter, flatMap, find, some, every, reduce, tap, ifElse, when, unless, cond } = Pipeline;
const { juxt, stack, pairWith, before, after, assert, log, timed } = Pipeline;

type Maybe<T> = T | Promise<T>;
type Person = { name: string; age: number };
declare const people: Person[];
declare const n: number;
declare const key: string | number;
declare const keys: (string | number)[];
declare const cached: (n: number) => string | Promise<string>;
declare const load: (id: number) => Promise<string>;

expectTypeOf(pipe(n)).toEqualTypeOf<number>();
expectTypeOf(pipe(n, (x) => `${x}`, (text) => text.length)).toEqualTypeOf<number>();
expectTypeOf(pipe(n, load, (text) => text.length)).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe(load(1), (text) => text.length)).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe(n, cached, (text) => text.length)).toEqualTypeOf<Maybe<number>>();
expectTypeOf(pipe(n, cached, (text) => text.length, load)).toEqualTypeOf<Promise<string>>();
expectTypeOf(pipe("1", JSON.parse, String)).toEqualTypeOf<string>();
expectTypeOf(pipe("1", JSON.parse, load)).toEqualTypeOf<Promise<string>>();
expectTypeOf(pipe(n, (): never => { throw new Error("always"); })).toBeNever();
expectTypeOf(flow((a: number, b: number) => a + b, load, (text) => text.length)).toEqualTypeOf<(a: number, b: number) => Promise<number>>();
expectTypeOf(flow((a: number) => a, (a) => a > 1)).toEqualTypeOf<(a: number) => boolean>();
// @ts-expect-error load takes a number
pipe("a", load);

expectTypeOf(
  pipe(n, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, (x) => x + 1, async (x) => `${x}`,
    (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.trim(), (x) => x.length),
).toEqualTypeOf<Promise<number>>();

// An async callback that may go uncalled never promises a promise.
expectTypeOf(pipe(people, filter((p) => p.age > 25), map((p) => p.name), List.joinWith(", "))).toEqualTypeOf<string>();
expectTypeOf(pipe(people, filter(async (p) => p.age > 25), map((p) => p.name), List.joinWith(", "))).toEqualTypeOf<Maybe<string>>();
expectTypeOf(map(people, async (p) => p.age)).toEqualTypeOf<Maybe<readonly number[]>>();
expectTypeOf(pipe(people, flatMap(async (p) => [p.age]))).toEqualTypeOf<Maybe<readonly number[]>>();
expectTypeOf(pipe(people, find(async (p) => p.age > 1))).toEqualTypeOf<Maybe<Option<Person>>>();
expectTypeOf(pipe(people, some((p) => p.age > 1))).toEqualTypeOf<boolean>();
expectTypeOf(every(people, async (p) => p.age > 1)).toEqualTypeOf<Maybe<boolean>>();
expectTypeOf(reduce(people, 0, (sum, p) => sum + p.age)).toEqualTypeOf<number>();
expectTypeOf(pipe(people, reduce(0, async (sum, p) => sum + p.age))).toEqualTypeOf<Maybe<number>>();
expectTypeOf(pipe(n, when((x) => x > 0, load))).toEqualTypeOf<Maybe<string | number>>();
expectTypeOf(pipe(n, unless(async (x) => x > 0, (x) => x.toFixed()))).toEqualTypeOf<Promise<string | number>>();
expectTypeOf(pipe(n, ifElse((x) => x > 0, load, () => null))).toEqualTypeOf<Maybe<string | null>>();
expectTypeOf(ifElse(n, (x) => x > 0, load, async () => null)).toEqualTypeOf<Promise<string | null>>();
expectTypeOf(pipe(n, cond([[(x) => x > 0, (x) => x.toFixed()], [() => true, () => null]]))).toEqualTypeOf<string | null>();
expectTypeOf(cond(n, [[async (x) => x > 0, (x) => x.toFixed()], [() => true, () => null]])).toEqualTypeOf<Promise<string | null>>();
expectTypeOf(cond(n, [[(x) => x > 0, (x) => x.toFixed()], [async () => true, () => null]])).toEqualTypeOf<Maybe<string | null>>();

expectTypeOf(ifElse(n, (x) => x > 0, (x) => x > 1, (x) => x.toFixed())).toEqualTypeOf<boolean | string>();

// Guards narrow.
const isText = Predicate.is(String);
expectTypeOf(pipe(keys, filter(isText))).toEqualTypeOf<readonly string[]>();
expectTypeOf(find(keys, isText)).toEqualTypeOf<Option<string>>();
expectTypeOf(ifElse(key, isText, (text) => text.length > 0, (x) => x.toFixed())).toEqualTypeOf<boolean | string>();
expectTypeOf(pipe(key, ifElse(isText, (text) => text.length > 0, (x) => x.toFixed()))).toEqualTypeOf<boolean | string>();
expectTypeOf(pipe(key, when(isText, (text) => text.length))).toEqualTypeOf<number>();
expectTypeOf(pipe(key, unless(isText, (x) => x.toFixed()))).toEqualTypeOf<string>();
expectTypeOf(pipe(key, assert(isText, "text only"))).toEqualTypeOf<string>();
expectTypeOf(assert(key, isText, "text only")).toEqualTypeOf<string>();

// A callback that is always called makes a promise for sure.
expectTypeOf(pipe(n, tap(load))).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe(n, tap(console.log), log("n"), log((x) => x.toFixed()))).toEqualTypeOf<number>();
expectTypeOf(log(n, "n")).toEqualTypeOf<number>();
expectTypeOf(log(n, load)).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe(n, assert(async (x) => x > 0, (x) => x.toFixed()))).toEqualTypeOf<Promise<number>>();
expectTypeOf(pipe(n, pairWith(load))).toEqualTypeOf<Promise<[number, string]>>();
expectTypeOf(pipe(n, juxt((x) => x > 0, (x) => x.toFixed()))).toEqualTypeOf<[boolean, string]>();
expectTypeOf(juxt(load, (x: number) => x > 0)).toEqualTypeOf<(value: number) => Promise<[string, boolean]>>();
expectTypeOf(pipe(n, pairWith(load), stack((x) => x > 0, (text) => text.length))).toEqualTypeOf<Promise<[boolean, number]>>();
expectTypeOf(stack(load, (text: string) => text.length)([1, "a"])).toEqualTypeOf<Promise<[string, number]>>();
// @ts-expect-error the second place is a string
stack(load, (text: string) => text.length)([1, 2]);

expectTypeOf(before(load, (text: string) => text.length)).toEqualTypeOf<(text: string) => Promise<string>>();
expectTypeOf(before((x) => x.toFixed(), async (text: string) => text.length)).toEqualTypeOf<(text: string) => Promise<string>>();
expectTypeOf(pipe(load, before((text: string) => text.length))).toEqualTypeOf<(text: string) => Promise<string>>();
expectTypeOf(after(load, (text) => text.length)).toEqualTypeOf<(id: number) => Promise<number>>();
expectTypeOf(pipe(load, after((text) => text.length))).toEqualTypeOf<(id: number) => Promise<number>>();
expectTypeOf(timed(load, ({ args, result }) => result.repeat(args[0]))).toEqualTypeOf<typeof load>();
expectTypeOf(pipe((x: number) => x > 0, timed(async ({ ms }) => ms))).toEqualTypeOf<(x: number) => Promise<boolean>>();
// @ts-expect-error load takes a number
before(load, (text: string) => text);
// @ts-expect-error load gives a string
pipe(load, after((x: number) => x));
