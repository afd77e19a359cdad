import * as fc from "fast-check";
import { Make } from "preface";
import * as Laws from "preface/laws";

/** The names of the laws that are broken. */
export async function broken(laws, options = { numRuns: 100 }) {
  const { results } = await Laws.check(laws, options);
  return results.filter((result) => !result.ok).map((result) => result.name);
}

/** A user's state monad, made of closures, from `pure` and `bind` alone. Run one as `m(state)`. */
export const closureCore = {
  pure: (a) => (state) => [a, state],
  bind: (m, f) => (state) => {
    const [a, next] = m(state);
    return f(a)(next);
  },
};
export const Closure = Make.Monad.viaPureAndBind(closureCore);

/** A step of `Closure` that appends to the state, so that a test can read the order of effects from `m("")`. */
export const logs = (text, a) => (state) => [a, state + text];

export const closureOptions = {
  arbitrary: (value) => fc.tuple(fc.constantFrom("a", "b", ""), value).map(([text, a]) => logs(text, a)),
  observe: (m) => m(">"),
};

export const listOptions = { arbitrary: (value) => fc.array(value, { maxLength: 3 }) };

/** Options for a type with a success case and a failure case. */
export const outcomeOptions = (succeed, fail) => ({
  arbitrary: (value) =>
    fc.oneof(
      { arbitrary: value.map((a) => succeed(a)), weight: 3 },
      { arbitrary: fc.constantFrom("e1", "e2").map((e) => fail(e)), weight: 1 },
    ),
});
