import { expectTypeOf } from "expect-type";
import { Either, type HKT, type Kind, List, Make, Option, pipe, Result, type Specs } from "preface";

// A user's monad that uses all three slots.
type Job<A, E, R> = (needs: R) => Result<A, E>;
interface JobF extends HKT {
  readonly type: Job<this["A"], this["E"], this["R"]>;
}
const Job = Make.Monad.viaPureAndBind<JobF>({
  pure: (a) => () => Result.ok(a),
  bind: (m, f) => (needs) => Result.bind(m(needs), (a) => f(a)(needs)),
});

type Db = { db: string };
type Log = { log: string };
class Missing {
  readonly _tag = "Missing";
}
class Denied {
  readonly _tag = "Denied";
}
declare const parse: Job<number, "parse", Db>;
declare const range: (n: number) => Job<string, "range", Log>;
declare const missing: Job<never, Missing, Db>;
declare const denied: Job<string, Denied, Log>;

// Errors unite and needs intersect, in both calling forms.
expectTypeOf(Job.bind(parse, range)).toEqualTypeOf<Job<string, "parse" | "range", Db & Log>>();
expectTypeOf(pipe(parse, Job.bind(range))).toEqualTypeOf<Job<string, "parse" | "range", Db & Log>>();
expectTypeOf(Job[">>="](parse, (n) => range(n + 1))).toEqualTypeOf<
  Job<string, "parse" | "range", Db & Log>
>();
expectTypeOf(
  pipe(
    Job.pure("ab"),
    Job.map((s) => s.length),
  ),
).toEqualTypeOf<Job<number, never, unknown>>();
expectTypeOf(
  pipe(
    parse,
    Job.tap((n) => range(n)),
  ),
).toEqualTypeOf<Job<number, "parse" | "range", Db & Log>>();
expectTypeOf(Job.lift2(parse, range(1), (n, s) => s.repeat(n))).toEqualTypeOf<
  Job<string, "parse" | "range", Db & Log>
>();
expectTypeOf(
  pipe((n: number) => (s: string) => s.repeat(n), Job["<$>"](parse), Job["<*>"](range(1))),
).toEqualTypeOf<Job<string, "parse" | "range", Db & Log>>();

// Branches that fail with unrelated errors need no annotation.
expectTypeOf(Job.bind(parse, (n) => (n > 0 ? missing : denied))).toEqualTypeOf<
  Job<string, "parse" | Missing | Denied, Db & Log>
>();
expectTypeOf(
  pipe(
    parse,
    Job.bind((n) => (n > 0 ? missing : denied)),
  ),
).toEqualTypeOf<Job<string, "parse" | Missing | Denied, Db & Log>>();
expectTypeOf(List.traverse(Job)([1], (n) => (n > 0 ? missing : denied))).toEqualTypeOf<
  Job<readonly string[], Missing | Denied, Db & Log>
>();
expectTypeOf(
  pipe(
    [1],
    List.traverseM(Job)((n) => range(n)),
  ),
).toEqualTypeOf<Job<readonly string[], "range", Log>>();

// gen collects the errors and the needs of its steps, and an early exit narrows.
const block = Job.gen(function* ($) {
  const n = yield* $(parse);
  const name = n > 0 ? "a" : undefined;
  if (name === undefined) return yield* $(missing);
  return name.length + (yield* $(n > 1 ? missing : denied)).length;
});
expectTypeOf(block).toEqualTypeOf<Job<number, "parse" | Missing | Denied, Db & Log>>();
expectTypeOf(
  Job.gen(function* () {
    return 1;
  }),
).toEqualTypeOf<Job<number, never, unknown>>();
expectTypeOf(
  Job.genFn(function* ($, n: number) {
    return yield* $(range(n));
  }),
).toEqualTypeOf<(n: number) => Job<string, "range", Log>>();

// @ts-expect-error: no star
Job.gen(function* ($) {
  yield $(parse);
});
// @ts-expect-error: no star and no $
Option.gen(function* () {
  yield Option.some(1);
});
// @ts-expect-error: no $
List.gen(function* () {
  yield* [1, 2];
});
// @ts-expect-error: an async body
Job.gen(async function* ($) {
  yield* $(parse);
});
Option.gen(function* ($) {
  // @ts-expect-error: a step of another monad
  yield* $(Result.ok(1));
});

// all keeps the shape.
const n = Option.some(1);
const s = Option.some("a");
expectTypeOf(Option.all([n, s, n, s, n, s, n, s, n, s, n, s])).toEqualTypeOf<
  Option<[number, string, number, string, number, string, number, string, number, string, number, string]>
>();
declare const many: readonly Option<number>[];
expectTypeOf(Option.Monad.all(many)).toEqualTypeOf<Option<readonly number[]>>();
expectTypeOf(Job.all([])).toEqualTypeOf<Job<[], never, unknown>>();
expectTypeOf(Job.all({})).toEqualTypeOf<Job<Record<never, never>, never, unknown>>();
expectTypeOf(Job.all([parse, denied])).toEqualTypeOf<Job<[number, string], "parse" | Denied, Db & Log>>();
expectTypeOf(Job.all({ n: parse, s: range(1) })).toEqualTypeOf<
  Job<{ n: number; s: string }, "parse" | "range", Db & Log>
>();
expectTypeOf(Result.all([Result.ok(1), Result.error("a"), Result.error("b")])).toEqualTypeOf<
  Result<[number, never, never], "a" | "b">
>();
expectTypeOf(Result.all({ a: Result.ok(1) })).toEqualTypeOf<Result<{ a: number }, never>>();
expectTypeOf(List.all([[1], ["a"]])).toEqualTypeOf<List<[number, string]>>();
// @ts-expect-error: not an Option
Option.all([n, 1]);

expectTypeOf(
  pipe(
    Job.Do,
    Job.bindAs("n", () => parse),
    Job.bindAs("s", ({ n }) => range(n)),
    Job.mapAs("size", ({ s }) => s.length),
  ),
).toEqualTypeOf<
  Job<{ readonly n: number; readonly s: string; readonly size: number }, "parse" | "range", Db & Log>
>();
expectTypeOf(
  Job.tailRec(0, (i) => Job.map(parse, (k) => (i < k ? Either.left(i + 1) : Either.right(`${i}`)))),
).toEqualTypeOf<Job<string, "parse", Db>>();

// A stronger module is a weaker one, and code can be generic in the module.
function twice<F extends HKT>(M: Specs.Applicative<F>) {
  return <A, E, R>(fa: Kind<F, A, E, R>) => M.all([fa, fa]);
}
function named<F extends HKT>(M: Specs.Applicative<F>) {
  return <A, E, R>(fa: Kind<F, A, E, R>) => M.all({ fa, n: M.pure(1) });
}
expectTypeOf(named(Job)(range(1))).toEqualTypeOf<Job<{ fa: string; n: number }, "range", Log>>();
function sum<F extends HKT>(M: Specs.Monad<F>) {
  return <E, R>(fa: Kind<F, number, E, R>): Kind<F, number, E, R> =>
    M.gen(function* ($) {
      return (yield* $(fa)) + (yield* $(fa));
    });
}
expectTypeOf(twice(Job)(parse)).toEqualTypeOf<Job<[number, number], "parse", Db>>();
expectTypeOf(sum(Option.Monad)(n)).toEqualTypeOf<Option<number>>();
expectTypeOf(Job).toExtend<Specs.Functor<JobF>>();
// @ts-expect-error: a Functor is not a Monad
sum(Option.Functor);

// The stages infer F from the Core.
const Core = Make.Monad.coreViaPureAndBind<JobF>({ pure: Job.pure, bind: Job.bind });
const Operation = Make.Monad.operation(Core, { replace: (fa, b) => Core.map(fa, () => b) });
const Infix = Make.Monad.infix(Core, Operation);
const Syntax = Make.Monad.syntax(Core, Operation);
expectTypeOf(Make.Monad.via({ Core, Operation, Infix, Syntax })).toEqualTypeOf<Specs.Monad<JobF>>();
// @ts-expect-error: a part is missing
Make.Monad.via({ Core, Operation, Infix });
// @ts-expect-error: bind is missing
Make.Monad.viaPureAndBind<JobF>({ pure: Job.pure });
// @ts-expect-error: there is no such member to override
Make.Monad.viaPureAndBind<JobF>({ pure: Job.pure, bind: Job.bind, mapp: Job.map });

// A core may be written with one E throughout.
declare function plainBind<A, B, E>(m: Result<A, E>, f: (a: A) => Result<B, E>): Result<B, E>;
Make.Monad.viaPureAndBind<Result.ResultF>({ pure: Result.ok, bind: plainBind });
