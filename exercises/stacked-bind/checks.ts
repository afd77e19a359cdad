import * as fc from "fast-check";
import { Result } from "preface";
import * as Laws from "preface/laws";
import { checks, example } from "../checks.js";
import { fail, Job, run } from "./exercise.js";

export default checks({
  kind: "write",
  hint: "Look at the tag of `result`. In both cases you must give a Job.",
  examples: [
    example(
      () => run(Job.bind(Job.pure(2), (n) => Job.pure(n * 2))),
      Result.ok(4),
    ),
    example(
      () => run(Job.bind(fail("offline"), () => Job.pure(1))),
      Result.error("offline"),
    ),
  ],
  laws: () =>
    Laws.monad(Job, {
      arbitrary: (value) =>
        fc.oneof(
          value.map((a) => Job.pure(a)),
          fc.constantFrom("x", "y").map(fail),
        ),
      observe: run,
    }),
  mistakes: [
    {
      replace: "fail(result.error)",
      with: "result",
      hint: "`result` is only the inner layer. It must go back inside a Task, as `fail` does it.",
    },
    {
      replace: "f(result.value)",
      with: "Task.pure(Result.ok(f(result.value)))",
      hint: "`f` gives a whole Job, with both layers. Do not wrap it again.",
    },
  ],
});
