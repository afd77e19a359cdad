import type { MonadPlus } from "@preface/specs";
import { functionOf } from "../runner/generated.js";
import { sizeFrom } from "../runner/sizes.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, type Use, use } from "../runner/suite.js";
import type { Given } from "./given.js";
import { deeply, isLazy, valuesIn } from "./long.js";

type Module = MonadPlus<SubjectF>;

/** A member, given the step that ends the repetition and the one that goes with it. */
type Repeat = (M: Module, limited: Subject, other: Subject) => Subject;

/** `m` for its first three turns, and then a pure step: a generated one would not last for dozens. */
function lasting(M: Module, m: Subject, filler: (turn: number) => unknown): Subject {
  let turns = 0;
  return M.bind(M.pure(undefined), () => (++turns <= 3 ? m : M.pure(filler(turns))));
}

/**
 * Repeats `m`, made to give up after some successes. A generated step may never fail, and `many` of it would never
 * end. In a strict monad a step is a finished value, which no count can change: there it gives up at once.
 */
function limited(
  M: Module,
  m: Subject,
  other: Subject,
  times: number,
  repeat: Repeat,
  filler: unknown,
): Subject {
  if (!isLazy(M))
    return repeat(
      M,
      M.bind(m, () => M.neutral),
      other,
    );
  return M.bind(M.pure(undefined), () => {
    let left = times;
    const step = M.bind(
      lasting(M, m, (turn) => 100 + turn),
      (a) => (left-- > 0 ? M.pure(a) : M.neutral),
    );
    return repeat(
      M,
      step,
      lasting(M, other, () => filler),
    );
  });
}

/** Tries a repetition at length too, unless every shorter one is a result as well: those would fill the memory. */
function atLength(given: Given, run: (M: Module, size: number) => Subject, used: Use): Use {
  const { deep } = deeply(given, run, used);
  return {
    ...used,
    deep: async (drawn, M: Module) => {
      const [one, two] = [M.pure(0), M.combine(M.pure(0), M.pure(1))];
      const commits = (await valuesIn(M, two, given)) <= (await valuesIn(M, one, given));
      return commits && isLazy(M) ? deep?.(drawn, M as never) : undefined;
    },
  };
}

export function repetition(given: Given): Record<string, Use> {
  const { a, fa: m, of } = given;
  const times = sizeFrom(0);
  /** Its list has `more` items than the limited step has successes. */
  const lengthOf = (repeat: Repeat, more: number) => (M: Module, size: number) =>
    M.map(
      limited(M, M.pure(0), M.pure(0), size, repeat, 0),
      (values) => Object(values).length === size + more,
    );
  const repeated = (name: "many" | "many1"): Use => {
    const repeat: Repeat = (M, step) => M[name](step);
    const text = `${name}(m), where m gives up after some times`;
    return atLength(
      given,
      lengthOf(repeat, 0),
      use(text, { m, times }, (M: Module, { m, times }) => limited(M, m, m, times, repeat, 0)),
    );
  };
  const separated = (name: "sepBy" | "sepBy1"): Use => {
    const repeat: Repeat = (M, separator, item) =>
      (M as Pick<Module["Operation"], typeof name>)[name](item, separator);
    const text = `${name}(m, separator), where separator gives up after some times`;
    return atLength(
      given,
      lengthOf(repeat, 1),
      use(text, { m, separator: m, times }, (M: Module, { m, separator, times }) =>
        limited(M, separator, m, times, repeat, 0),
      ),
    );
  };
  const chain: Repeat = (M, step, operator) => M.chainLeft(step, operator as Subject<never>);
  const last = (_: unknown, b: unknown): unknown => b;
  return {
    optional: call({ m }),
    many: repeated("many"),
    many1: repeated("many1"),
    sepBy: separated("sepBy"),
    sepBy1: separated("sepBy1"),
    chainLeft: atLength(
      given,
      (M, size) => M.map(limited(M, M.pure(0), M.pure(last), size, chain, last), (b) => b === 100 + size),
      use(
        "chainLeft(m, operator), where m gives up after some times",
        { m, operator: of(functionOf(2, a)), times },
        (M: Module, { m, operator, times }) =>
          limited(M, m, operator, times, chain, (x: unknown, y: unknown) => [x, y]),
      ),
    ),
  };
}
