/**
 * # Write bind for two layers
 *
 * A `Job` is a Result inside a Task: the Task waits, and the Result says
 * whether the job worked. Write `bind`. `Task.bind` opens the outer layer,
 * and you open the inner one.
 */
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
  bind: (m, f) => Task.bind(m, (result) => fail("not written yet")),
});
