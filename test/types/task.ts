import { expectTypeOf } from "expect-type";
import { IO, List, Option, pipe, Result, Task } from "preface";

type NotFound = { readonly _tag: "NotFound"; readonly id: number };
type Denied = { readonly _tag: "Denied" };
declare const notFound: NotFound;
declare const denied: Denied;
declare const parsed: Task<number, "parse">;
declare const found: Task<string, NotFound | Denied>;
const inRange = (n: number) => (n < 10 ? Task.pure(n) : Task.error("range"));
const branches = (n: number) => (n > 1 ? Task.error(notFound) : n > 0 ? Task.error(denied) : Task.pure(n));

// Errors add up.
expectTypeOf(pipe(Task.pure("ab"), Task.map((s) => s.length))).toEqualTypeOf<Task<number, never>>();
expectTypeOf(Task.bind(parsed, inRange)).toEqualTypeOf<Task<number, "parse" | "range">>();
expectTypeOf(pipe(parsed, Task.bind(inRange))).toEqualTypeOf<Task<number, "parse" | "range">>();
expectTypeOf(Task.Monad.bind(parsed, inRange)).toEqualTypeOf<Task<number, "parse" | "range">>();
expectTypeOf(pipe(parsed, Task.bind((n) => branches(n)))).toEqualTypeOf<Task<number, "parse" | NotFound | Denied>>();
expectTypeOf(Task.defer(() => branches(1))).toEqualTypeOf<Task<number, NotFound | Denied>>();
expectTypeOf(pipe(parsed, Task.tap((n) => inRange(n)), Task.tap((n) => n.toFixed()))).toEqualTypeOf<Task<number, "parse" | "range">>();
expectTypeOf(pipe(parsed, Task.filter((n) => n > 0, () => "low"))).toEqualTypeOf<Task<number, "parse" | "low">>();
expectTypeOf(Task.gen(function* ($) {
  const n = yield* $(parsed);
  if (n < 0) return yield* $(Task.error("negative"));
  return [yield* $(branches(n))];
})).toEqualTypeOf<Task<number[], "parse" | "negative" | NotFound | Denied>>();
expectTypeOf(pipe(Task.Do, Task.bindAs("n", () => parsed), Task.mapAs("s", ({ n }) => n.toFixed()))).toEqualTypeOf<Task<{ readonly n: number; readonly s: string }, "parse">>();

// Ways in and out.
expectTypeOf(Task.fromPromise(async (signal) => signal.aborted)).toEqualTypeOf<Task<boolean, never>>();
expectTypeOf(Task.fromPromise(async () => 1, () => "offline")).toEqualTypeOf<Task<number, "offline">>();
expectTypeOf(Task.fromAsyncResult(async () => (Math.random() ? Result.ok(1) : Math.random() ? Result.error(denied) : Result.error(notFound)))).toEqualTypeOf<Task<number, NotFound | Denied>>();
expectTypeOf(Task.fromResult(Result.error("bad"))).toEqualTypeOf<Task<never, "bad">>();
expectTypeOf(Task.fromIO(IO.pure(1))).toEqualTypeOf<Task<number>>();
expectTypeOf(Task.fromOption(Option.some(1), () => "none")).toEqualTypeOf<Task<number, "none">>();
expectTypeOf(Task.tryCatch(() => 1)).toEqualTypeOf<Task<number, unknown>>();
expectTypeOf(pipe(parsed, Task.run)).toEqualTypeOf<Promise<Result<number, "parse">>>();
expectTypeOf(Task.toResult(parsed)).toEqualTypeOf<Task<Result<number, "parse">>>();

// Errors are taken away.
expectTypeOf(pipe(found, Task.catchTag("NotFound", ({ id }) => Task.pure(id)))).toEqualTypeOf<Task<string | number, Denied>>();
expectTypeOf(pipe(found, Task.orElse(() => parsed))).toEqualTypeOf<Task<string | number, "parse">>();
expectTypeOf(pipe(found, Task.mapError((error) => error._tag))).toEqualTypeOf<Task<string, "NotFound" | "Denied">>();
expectTypeOf(pipe(found, Task.tapError((error) => error._tag))).toEqualTypeOf<Task<string, NotFound | Denied>>();
expectTypeOf(pipe(found, Task.tapError(() => parsed))).toEqualTypeOf<Task<string, NotFound | Denied | "parse">>();
expectTypeOf(pipe(found, Task.getOrElse(() => null))).toEqualTypeOf<Task<string | null>>();
expectTypeOf(pipe(found, Task.match({ Ok: (s) => s.length, Error: (error) => error._tag }))).toEqualTypeOf<Task<number | "NotFound" | "Denied">>();

// Time.
expectTypeOf(pipe(parsed, Task.timeout(5))).toEqualTypeOf<Task<number, "parse" | Task.TimeoutError>>();
expectTypeOf(pipe(parsed, Task.timeout(5), Task.catchTag("TimeoutError", ({ ms }) => Task.pure(ms)))).toEqualTypeOf<Task<number, "parse">>();
expectTypeOf(pipe(found, Task.retry({ when: (error) => error._tag === "Denied" }))).toEqualTypeOf<typeof found>();
expectTypeOf(Task.retry(found, { delayFor: (error) => error._tag.length })).toEqualTypeOf<typeof found>();
const persistently = Task.retry({ attempts: 9 });
expectTypeOf(persistently(parsed)).toEqualTypeOf<typeof parsed>();

// Many at once.
expectTypeOf(Task.all([parsed, found], { concurrency: 2 })).toEqualTypeOf<Task<[number, string], "parse" | NotFound | Denied>>();
expectTypeOf(Task.all({ parsed, one: Task.pure("a") })).toEqualTypeOf<Task<{ parsed: number; one: string }, "parse">>();
expectTypeOf(Task.all([])).toEqualTypeOf<Task<[], never>>();
expectTypeOf(Task.Parallel.all([parsed, found])).toEqualTypeOf<Task<[number, string], "parse" | NotFound | Denied>>();
expectTypeOf(Task.race([parsed, found])).toEqualTypeOf<Task<number | string, "parse" | NotFound | Denied>>();
expectTypeOf(Task.traverse([1], (n) => branches(n), { concurrency: 2 })).toEqualTypeOf<Task<number[], NotFound | Denied>>();
expectTypeOf(pipe([1], Task.traverse((n) => inRange(n), { concurrency: 2 }))).toEqualTypeOf<Task<number[], "range">>();
expectTypeOf(List.traverse(Task.Parallel)([1], inRange)).toEqualTypeOf<Task<readonly number[], "range">>();

// Resources.
expectTypeOf(Task.bracket(parsed, (n) => branches(n), (n, ending) => {
  expectTypeOf(ending).toEqualTypeOf<Task.Ending<number, NotFound | Denied>>();
  return inRange(n);
})).toEqualTypeOf<Task<number, "parse" | NotFound | Denied | "range">>();
expectTypeOf(pipe(parsed, Task.bracket((n) => Task.pure([n]), (n) => Task.sleep(n)))).toEqualTypeOf<Task<number[], "parse">>();
expectTypeOf(pipe(parsed, Task.ensuring(Task.sleep(1)))).toEqualTypeOf<Task<number, "parse">>();

// Mistakes.
// @ts-expect-error A Task that is awaited has not run.
export const unrun: Result<number, "parse"> = await parsed;
// @ts-expect-error A promise is not a Task.
Task.bind(parsed, async (n) => n);
// @ts-expect-error A promise has started already.
Task.fromPromise(Promise.resolve(1));
// @ts-expect-error map leaves a Task inside the Task.
export const nested: Task<number, unknown> = Task.map(parsed, inRange);
// @ts-expect-error The star is missing.
Task.gen(function* ($) { yield $(parsed); });
// @ts-expect-error The body is async.
Task.gen(async function* ($) { yield* $(parsed); });
// @ts-expect-error An error cannot be forgotten.
export const safe: Task<number> = parsed;
// @ts-expect-error There is no such tag.
Task.catchTag(found, "Gone", () => parsed);
