import { expectTypeOf } from "expect-type";
import { Identity, List, Monoids, NonEmptyList, Option, Order, pipe, Result, Seq, type Specs } from "preface";

type Person = { readonly name: string; readonly age: number; readonly role: "admin" | "guest" };
declare const people: List<Person>;
declare const mixed: List<string | number>;
declare const some: NonEmptyList<number>;
declare const lazyPeople: Seq<Person>;
declare function isString(value: unknown): value is string;
declare function isAdult(person: { readonly age: number }): boolean;
declare function ageOf(person: { readonly age: number }): number;
declare const byAge: Order<{ readonly age: number }>;

// List: a bare callback gets the type of the items, in both forms.
expectTypeOf(List.map(people, (p) => p.age)).toEqualTypeOf<List<number>>();
expectTypeOf(
  pipe(
    people,
    List.filter((p) => p.age > 25),
    List.reject((p) => p.role === "guest"),
    List.sortBy((p) => p.name),
    List.sort((a, b) => a.age - b.age),
    List.uniqueBy((p) => p.name),
    List.takeWhile((p) => p.age < 99),
    List.dropWhile((p) => p.age < 9),
    List.take(3),
    List.reverse,
    List.bind((p) => [p.name, p.role]),
    List.filterMap((text) => Option.fromNullable(text.codePointAt(0))),
    List.chunk(2),
    List.map(List.sum),
    List.enumerate,
    List.toMap,
  ),
).toEqualTypeOf<Map<number, number>>();
expectTypeOf(pipe(people, List.find((p) => p.age > 1))).toEqualTypeOf<Option<Person>>();
expectTypeOf(pipe(people, List.partition((p) => p.age > 1))).toEqualTypeOf<readonly [List<Person>, List<Person>]>();
expectTypeOf(pipe(people, List.foldLeft(0, (total, p) => total + p.age))).toEqualTypeOf<number>();
expectTypeOf(pipe(people, List.foldMap(Monoids.sum, (p) => p.age))).toEqualTypeOf<number>();
expectTypeOf(pipe(people, List.exists((p) => p.age > 1))).toEqualTypeOf<boolean>();
expectTypeOf(pipe(people, List.show((p) => p.name))).toEqualTypeOf<string>();
expectTypeOf(pipe(people, List.intersectBy(people, (p) => p.name))).toEqualTypeOf<List<Person>>();
expectTypeOf(pipe(people, List.groupBy((p) => p.role))).toEqualTypeOf<Partial<Record<"admin" | "guest", NonEmptyList<Person>>>>();

// A callback that asks for less does not widen the items.
expectTypeOf(pipe(people, List.filter(isAdult), List.sortBy(ageOf), List.sort(byAge), List.uniqueBy(ageOf))).toEqualTypeOf<List<Person>>();
expectTypeOf(List.sort(people, byAge)).toEqualTypeOf<List<Person>>();
expectTypeOf(pipe(people, List.intersectBy([{ age: 1 }], ageOf))).toEqualTypeOf<List<Person>>();
expectTypeOf(pipe([2, 1], List.sort(Order.number))).toEqualTypeOf<List<number>>();
const adults = List.filter(isAdult);
expectTypeOf(adults(people)).toEqualTypeOf<List<Person>>();

// A type guard narrows.
expectTypeOf(List.filter(mixed, isString)).toEqualTypeOf<List<string>>();
expectTypeOf(pipe(mixed, List.filter(isString))).toEqualTypeOf<List<string>>();
expectTypeOf(List.reject(mixed, isString)).toEqualTypeOf<List<number>>();
expectTypeOf(pipe(mixed, List.reject(isString))).toEqualTypeOf<List<number>>();
expectTypeOf(pipe(mixed, List.find(isString))).toEqualTypeOf<Option<string>>();
expectTypeOf(pipe(mixed, List.partition(isString))).toEqualTypeOf<readonly [List<string>, List<number>]>();
if (List.isNonEmpty(people)) expectTypeOf(NonEmptyList.head(people)).toEqualTypeOf<Person>();

// It keeps what the items already were, when the guard is the wider of the two.
declare const roles: List<"admin" | "guest" | undefined>;
expectTypeOf(List.filter(roles, isString)).toEqualTypeOf<List<"admin" | "guest">>();
expectTypeOf(pipe(roles, List.filter(isString))).toEqualTypeOf<List<"admin" | "guest">>();
expectTypeOf(pipe(roles, List.find(isString))).toEqualTypeOf<Option<"admin" | "guest">>();
expectTypeOf(pipe(roles, List.partition(isString))).toEqualTypeOf<readonly [List<"admin" | "guest">, List<undefined>]>();
expectTypeOf(List.partition(roles, isString)).toEqualTypeOf<readonly [List<"admin" | "guest">, List<undefined>]>();
expectTypeOf(pipe(roles, Seq.filter(isString))).toEqualTypeOf<Seq<"admin" | "guest">>();
declare const results: List<Result<number, "bad">>;
expectTypeOf(pipe(results, List.filter(Result.isOk), List.map((ok) => ok.value))).toEqualTypeOf<List<number>>();
expectTypeOf(List.filter(results, Result.isOk).map((ok) => ok.value)).toEqualTypeOf<number[]>();
expectTypeOf(pipe(results, List.reject(Result.isOk), List.map((failure) => failure.error))).toEqualTypeOf<List<"bad">>();
declare const unknowns: List<unknown>;
expectTypeOf(pipe(unknowns, List.takeWhile(isString))).toEqualTypeOf<List<string>>();
expectTypeOf(List.filter(mixed, (x): x is string => x === "")).toEqualTypeOf<List<string>>();
expectTypeOf(pipe(mixed, List.filter((x): x is string => x === ""))).toEqualTypeOf<List<string>>();

// Generic code can use all of this.
export function defined<A>(items: List<A | undefined>, isThere: (a: A | undefined) => a is A): List<A>[] {
  return [List.filter(items, isThere), pipe(items, List.filter(isThere))];
}
export function tidy<A>(items: List<A>, keep: (a: A) => boolean): List<A> {
  return pipe(items, List.filter(keep), List.sortBy((a) => String(a)));
}

// Adding items widens by union.
expectTypeOf(List.append(people, null)).toEqualTypeOf<NonEmptyList<Person | null>>();
expectTypeOf(pipe([1], List.padStart(3, "-"))).toEqualTypeOf<List<number | string>>();
expectTypeOf(pipe([1], List.zip(["a"]))).toEqualTypeOf<List<readonly [number, string]>>();
expectTypeOf(pipe(mixed, List.includes(1))).toEqualTypeOf<boolean>();

expectTypeOf(List.all({ person: people, n: [1, 2] })).toEqualTypeOf<List<{ person: Person; n: number }>>();
expectTypeOf(
  List.gen(function* ($) {
    return (yield* $(people)).name.repeat(yield* $([1, 2]));
  }),
).toEqualTypeOf<List<string>>();
expectTypeOf(
  List.traverse(Result.Applicative)(people, (p) => (p.age < 0 ? Result.error("age") : Result.ok(p.name))),
).toEqualTypeOf<Result<List<string>, "age">>();

// @ts-expect-error: a callback gets no index
List.map(people, (p, index) => p.age + index);
// @ts-expect-error: a list is readonly
List.reverse(people).push(people[0]);
// @ts-expect-error: only numbers add up
List.sum(mixed);
// @ts-expect-error: a record is no sort key
List.sortBy(people, (p) => p);
// @ts-expect-error: this test does not fit the items
pipe(mixed, List.filter(isAdult));
// @ts-expect-error: a string is never among numbers
List.includes([1, 2], "1");

// NonEmptyList
expectTypeOf(
  pipe(
    some,
    NonEmptyList.bind((n) => [n, n + 1]),
    NonEmptyList.mapi((n, index) => `${n + index}`),
    NonEmptyList.concat(["end"]),
    NonEmptyList.reverse,
    NonEmptyList.head,
  ),
).toEqualTypeOf<string>();
expectTypeOf(NonEmptyList.fromList(people)).toEqualTypeOf<Option<NonEmptyList<Person>>>();
expectTypeOf(NonEmptyList.reduce(some, Monoids.max)).toEqualTypeOf<number>();
expectTypeOf(NonEmptyList.traverse(Option.Applicative)(some, (n) => Option.some(n > 0))).toEqualTypeOf<Option<NonEmptyList<boolean>>>();
// @ts-expect-error: a list may be empty
NonEmptyList.head(people);
// @ts-expect-error: so may what this step gives
NonEmptyList.bind(some, () => people);

// Seq
expectTypeOf(
  pipe(
    lazyPeople,
    Seq.filter((p) => p.age > 25),
    Seq.takeWhile(isAdult),
    Seq.bind((p) => p.name),
    Seq.zip(Seq.range(0, Infinity)),
    Seq.map(([letter, n]) => letter.repeat(n)),
    Seq.take(3),
    Seq.toList,
  ),
).toEqualTypeOf<List<string>>();
expectTypeOf(Seq.map(new Map([["a", 1]]), ([, n]) => n)).toEqualTypeOf<Seq<number>>();
expectTypeOf(Seq.iterate(1, (n) => n * 2)).toEqualTypeOf<Seq<number>>();
expectTypeOf(Seq.unfold(9, (n) => (n > 0 ? Option.some([`${n}`, n - 1]) : Option.none))).toEqualTypeOf<Seq<string>>();
expectTypeOf(Seq.all([lazyPeople, new Set([1])])).toEqualTypeOf<Seq<[Person, number]>>();
expectTypeOf(
  Seq.gen(function* ($) {
    return (yield* $(lazyPeople)).age + (yield* $([1, 2]));
  }),
).toEqualTypeOf<Seq<number>>();
// @ts-expect-error: a number is not iterable
Seq.bind(lazyPeople, (p) => p.age);

// Identity
expectTypeOf(pipe("ab", Identity.map((s) => s.length))).toEqualTypeOf<number>();
expectTypeOf(List.traverse(Identity.Applicative)(people, (p) => p.age)).toEqualTypeOf<List<number>>();
expectTypeOf(Identity.Monad).toExtend<Specs.Functor<Identity.IdentityF>>();
