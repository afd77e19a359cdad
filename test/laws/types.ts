import * as fc from "fast-check";
import { Make } from "preface";
import * as Laws from "preface/laws";
import { closureCore, closureOptions, listOptions, outcomeOptions } from "../support/laws.js";
import { parserCore } from "../support/own-monads.js";

// Small types, written as a user would. Each gives the laws of its module, with some members replaced or added.

const monad =
  (core, options) =>
  (members = {}, more = {}) => {
    const M = Make.Monad.viaPureAndBind({
      ...core,
      ...(typeof members === "function" ? members(core) : members),
    });
    return Laws.monad(M, { ...options, ...more });
  };

export const nothing = { found: false };
export const just = (value) => ({ found: true, value });
export const maybeCore = { pure: just, bind: (m, f) => (m.found ? f(m.value) : m) };
export const maybeOptions = outcomeOptions(just, () => nothing);
export const maybe = monad(maybeCore, maybeOptions);

const listCore = { pure: (a) => [a], bind: (xs, f) => xs.flatMap((x) => f(x)) };
export const list = monad(listCore, listOptions);

export const state = monad(closureCore, closureOptions);

export const writer = monad(
  {
    pure: (value) => ({ value, log: [] }),
    bind: (m, f) => {
      const next = f(m.value);
      return { value: next.value, log: [...m.log, ...next.log] };
    },
  },
  { arbitrary: (value) => fc.record({ value, log: fc.array(fc.nat(3), { maxLength: 2 }) }) },
);

export const lazy = monad(
  { pure: (a) => () => a, bind: (m, f) => () => f(m())() },
  { arbitrary: (value) => value.map((a) => () => a), observe: (m) => [m()] },
);

export const promise = monad(
  { pure: (a) => async () => a, bind: (m, f) => () => m().then((a) => f(a)()) },
  {
    ...outcomeOptions(
      (a) => async () => a,
      (e) => () => Promise.reject(e),
    ),
    observe: (m) =>
      m().then(
        (value) => ({ value }),
        (error) => ({ error }),
      ),
  },
);

export const numberLists = fc.array(fc.nat(9), { maxLength: 3 });
export const concat = { combine: (a, b) => [...a, ...b], neutral: [] };
export const monoid = (core, arbitrary = numberLists, observe = undefined) =>
  Laws.monoid(Make.Monoid.viaCombineAndNeutral(core), { arbitrary, observe });

export const alternative = (members) =>
  Laws.alternative(
    Make.MonadPlus.viaBind({
      ...maybeCore,
      combine: (a, b) => (a.found ? a : b),
      neutral: nothing,
      ...members,
    }),
    maybeOptions,
  );

export const parser = (members) =>
  Laws.monadPlus(Make.MonadPlus.viaBind({ ...parserCore, ...members }), {
    arbitrary: (value) =>
      fc.tuple(value, fc.nat(2)).map(
        ([a, size]) =>
          (input, at) =>
            at + size <= input.length ? [a, at + size] : undefined,
      ),
    observe: (p) => ["", "abcde"].map((input) => p(input, 0)),
  });

/** A parser's `many`, as a loop that stops after `limit` turns. */
export const manyUpTo = (limit) => (p) => (input, start) => {
  const values = [];
  let at = start;
  for (let found = p(input, at); found && values.length < limit; found = p(input, at)) {
    values.push(found[0]);
    at = found[1];
  }
  return [values, at];
};

export const traverseList = (G) => (xs, f) =>
  xs.reduce((soFar, x) => G.lift2(soFar, f(x), (ys, y) => [...ys, y]), G.pure([]));
export const traversable = (members, options = listOptions) =>
  Laws.traversable(Make.Traversable.viaTraverse({ traverse: traverseList, ...members }), options);

export const inChunks = (items, size) =>
  Array.from({ length: Math.ceil(items.length / size) }, (_, n) => items.slice(n * size, (n + 1) * size));

/** An `all` for arrays and records, out of one for arrays. */
export const allBy = ({ pure, bind }, ofArray) => ({
  all: (shape) =>
    Array.isArray(shape)
      ? ofArray(shape)
      : bind(ofArray(Object.values(shape)), (values) =>
          pure(Object.fromEntries(Object.keys(shape).map((key, index) => [key, values[index]]))),
        ),
});

/** Maybe's `all` for arrays, as a loop. */
export const allFound = (steps) => steps.find((step) => !step.found) ?? just(steps.map((step) => step.value));

/** Maybe's `tailRec`, as a loop that gives up after `limit` turns. */
export const loopUpTo = (limit) => (seed, f) => {
  let step = f(seed);
  for (let turns = 1; step.found && step.value._tag === "Left"; turns++) {
    step = turns < limit ? f(step.value.left) : nothing;
  }
  return step.found ? just(step.value.right) : step;
};

export const byRecursion = ({ pure, bind }) => ({
  tailRec: function loop(seed, f) {
    return bind(f(seed), (next) => (next._tag === "Left" ? loop(next.left, f) : pure(next.right)));
  },
});
