import { type HKT, Make, Result, Task } from "preface";

type Job<A> = Task<Result<A, string>, never>;
interface JobF extends HKT {
  readonly type: Job<this["A"]>;
}

export const fail = (error: string): Job<never> =>
  Task.pure(Result.error(error));
export const run = <A>(job: Job<A>) => Task.run(job).then(Result.join);

export const Job = Make.Monad.viaPureAndBind<JobF>({
  pure: (a) => Task.pure(Result.ok(a)),
  bind: (m, f) =>
    Task.bind(m, (result) =>
      result._tag === "Ok" ? f(result.value) : fail(result.error),
    ),
});
