import { expectTypeOf } from "expect-type";
import { Either, flow, Monoids, Option, pipe, Result, type Specs } from "preface";

declare const parsed: Result<number, "parse">;
const inRange = (n: number) => (n < 10 ? Result.ok(n) : Result.error("range"));
type NotFound = { readonly _tag: "NotFound"; readonly id: number };
type Denied = { readonly _tag: "Denied" };
declare const notFound: NotFound;
declare const denied: Denied;
declare const found: Result<string, NotFound | Denied>;

expectTypeOf(Result.bind(parsed, inRange)).toEqualTypeOf<Result<number, "parse" | "range">>();
expectTypeOf(pipe(parsed, Result.bind(inRange))).toEqualTypeOf<Result<number, "parse" | "range">>();
expectTypeOf(Result.Monad.bind(parsed, inRange)).toEqualTypeOf<Result<number, "parse" | "range">>();
expectTypeOf(
  pipe(
    Result.ok("ab"),
    Result.map((s) => s.length),
  ),
).toEqualTypeOf<Result<number, never>>();
const branches = (n: number) =>
  n > 1 ? Result.error(notFound) : n > 0 ? Result.error(denied) : Result.ok(n);
expectTypeOf(
  pipe(
    parsed,
    Result.bind((n) => branches(n)),
  ),
).toEqualTypeOf<Result<number, "parse" | NotFound | Denied>>();
expectTypeOf(Result.traverse([1], (n) => branches(n))).toEqualTypeOf<Result<number[], NotFound | Denied>>();
expectTypeOf(
  pipe(
    [1],
    Result.traverse((n) => inRange(n)),
  ),
).toEqualTypeOf<Result<number[], "range">>();
expectTypeOf(Result.partition([parsed, found])).toEqualTypeOf<
  [values: (number | string)[], errors: ("parse" | NotFound | Denied)[]]
>();

// A literal error still fits a declared, wider type.
const declared = (): Result<number, string[]> => Result.error(["a"]);
expectTypeOf(Result.mapError(declared(), (all) => all.length)).toEqualTypeOf<Result<number, number>>();

expectTypeOf(Result.catchTag(found, "NotFound", (e) => Result.ok(e.id))).toEqualTypeOf<
  Result<string | number, Denied>
>();
expectTypeOf(
  pipe(
    found,
    Result.catchTag("NotFound", (e) => inRange(e.id)),
  ),
).toEqualTypeOf<Result<string | number, Denied | "range">>();
// @ts-expect-error: no error has this tag
Result.catchTag(found, "Typo", () => Result.ok(0));
// @ts-expect-error: no error has this tag
pipe(found, Result.catchTag("Typo", () => Result.ok(0)));

expectTypeOf(
  pipe(
    parsed,
    Result.mapError((e) => `${e}!`.length),
  ),
).toEqualTypeOf<Result<number, number>>();
expectTypeOf(
  pipe(
    parsed,
    Result.orElse(() => Result.ok("none")),
  ),
).toEqualTypeOf<Result<number | string, never>>();
expectTypeOf(
  pipe(
    parsed,
    Result.getOrElse((e) => e.length > 0),
  ),
).toEqualTypeOf<number | boolean>();
expectTypeOf(
  pipe(
    parsed,
    Result.tap((n) => inRange(n)),
  ),
).toEqualTypeOf<Result<number, "parse" | "range">>();
expectTypeOf(
  pipe(
    parsed,
    Result.tap((n) => console.log(n)),
  ),
).toEqualTypeOf<Result<number, "parse">>();
expectTypeOf(
  pipe(
    found,
    Result.tapError((e) => e._tag),
  ),
).toEqualTypeOf<Result<string, NotFound | Denied>>();
expectTypeOf(
  pipe(
    parsed,
    Result.filter(
      (n) => n > 0,
      () => "negative",
    ),
  ),
).toEqualTypeOf<Result<number, "parse" | "negative">>();
expectTypeOf(pipe(parsed, Result.match({ Ok: (n) => n + 1, Error: (e) => e }))).toEqualTypeOf<
  number | "parse"
>();
expectTypeOf(Result.tryCatch(() => 1)).toEqualTypeOf<Result<number, unknown>>();
expectTypeOf(Result.fromPromise(Promise.resolve(1), () => "offline")).toEqualTypeOf<
  Promise<Result<number, "offline">>
>();
expectTypeOf(Result.fromPromise(async () => 1)).toEqualTypeOf<Promise<Result<number, unknown>>>();
expectTypeOf(Either.bind(Either.fromResult(parsed), (n) => Either.fromResult(inRange(n)))).toEqualTypeOf<
  Either<"parse" | "range", number>
>();
expectTypeOf(
  Result.gen(function* ($) {
    return (yield* $(found)).length + (yield* $(branches(1))) + (yield* $(parsed));
  }),
).toEqualTypeOf<Result<number, "parse" | NotFound | Denied>>();

// A generic function can match, in either order of cases.
const okFirst = <A, E>(r: Result<A, E>): A | E => Result.match(r, { Ok: (a) => a, Error: (e) => e });
const errorFirst = <A, E>(r: Result<A, E>): A | E => Result.match(r, { Error: (e) => e, Ok: (a) => a });
expectTypeOf([okFirst(parsed), errorFirst(parsed)]).toEqualTypeOf<(number | "parse")[]>();
// @ts-expect-error: a case is missing
Result.match(parsed, { Ok: (n) => n });

declare const user: { name: string } | null;
declare const mixed: Option<string | number>;
declare const stranger: unknown;
expectTypeOf(
  pipe(
    Option.fromNullable(user),
    Option.map((u) => u.name),
    Option.getOrElse(() => "guest"),
  ),
).toEqualTypeOf<string>();
expectTypeOf(
  pipe(
    mixed,
    Option.filter((x): x is string => typeof x === "string"),
  ),
).toEqualTypeOf<Option<string>>();
expectTypeOf(Option.bind(mixed, (x) => (x === 1 ? Option.some(true) : Option.none))).toEqualTypeOf<
  Option<boolean>
>();
if (Option.isSome(mixed)) expectTypeOf(mixed.value).toEqualTypeOf<string | number>();
if (Result.isResult(stranger)) expectTypeOf(stranger).toEqualTypeOf<Result<unknown, unknown>>();
if (Result.isError(parsed)) expectTypeOf(parsed.error).toEqualTypeOf<"parse">();
// @ts-expect-error: the arguments are swapped
Option.map((x: unknown) => x, mixed);

expectTypeOf(Monoids.struct({ n: Monoids.sum, s: Monoids.string })).toEqualTypeOf<
  Specs.Monoid<{ n: number; s: string }>
>();
expectTypeOf(Monoids.tuple(Monoids.sum, Monoids.all)).toEqualTypeOf<
  Specs.Monoid<readonly [number, boolean]>
>();
expectTypeOf(
  flow(
    (a: number, b: number) => a + b,
    (n) => `${n}`,
  ),
).toEqualTypeOf<(a: number, b: number) => string>();
expectTypeOf(pipe(Promise.resolve(1), (p) => p)).toEqualTypeOf<Promise<number>>();
expectTypeOf(
  pipe(
    0,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
  ),
).toEqualTypeOf<number>();
expectTypeOf(
  flow(
    (n: number) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
    (n) => `${n}`,
    (s) => s.length,
  ),
).toEqualTypeOf<(n: number) => number>();
const same = (n: number) => n;
// biome-ignore format: one line, for the expected error
// @ts-expect-error: one step too many
pipe(0, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same, same);

// A test that accepts more than it is given does not widen the value.
expectTypeOf(pipe(parsed, Result.filter(Number.isInteger, () => "fraction"))).toEqualTypeOf<Result<number, "parse" | "fraction">>();
expectTypeOf(pipe(Option.some(1 as number), Option.filter(Number.isInteger))).toEqualTypeOf<Option<number>>();
expectTypeOf(pipe(1 as number, Option.fromPredicate(Number.isInteger))).toEqualTypeOf<Option<number>>();
expectTypeOf(pipe(1 as number, Option.fromPredicate((n) => n > 0))).toEqualTypeOf<Option<number>>();
expectTypeOf(pipe(1 as number, Result.fromPredicate((n) => n > 0, (n) => ({ _tag: "Low", n })))).toEqualTypeOf<Result<number, { readonly _tag: "Low"; readonly n: number }>>();
