import * as fc from "fast-check";
import { List, Make } from "preface";
import * as Laws from "preface/laws";
import { concatMap, defer, EMPTY, expand, filter, from, lastValueFrom, map, of, toArray } from "rxjs";
import { expect, test } from "vitest";
import { listOptions } from "../support/laws.js";
import { Successes } from "../support/own-monads.js";
import {
  allBy,
  allFound,
  byRecursion,
  concat,
  just,
  lazy,
  list,
  loopUpTo,
  manyUpTo,
  maybe,
  maybeCore,
  monoid,
  nothing,
  numberLists,
  parser,
  promise,
  state,
  traversable,
  writer,
} from "./types.js";

const monad = (core, options) => Laws.monad(Make.Monad.viaPureAndBind(core), options);

class Nothing {}
class Just {
  constructor(value) {
    this.value = value;
  }
}
const classes = {
  pure: (a) => new Just(a),
  bind: (m, f) => (m instanceof Just ? f(m.value) : m),
};

/** It fills in its own cache, which is no change that anyone can see. */
const later = (compute) => ({ compute, cache: undefined });
function force(m) {
  m.cache ??= [m.compute()];
  return m.cache[0];
}

const continuations = { pure: (a) => (k) => k(a), bind: (m, f) => (k) => m((a) => f(a)(k)) };
const streams = {
  pure: (a) => of(a),
  bind: (stream, f) => stream.pipe(concatMap((a) => f(a))),
  tailRec: (seed, f) =>
    defer(() => f(seed)).pipe(
      expand((next) => (next._tag === "Left" ? f(next.left) : EMPTY)),
      filter((next) => next._tag === "Right"),
      map((next) => next.right),
    ),
};

const product = { combine: (a, b) => a * b, neutral: 1 };
const folded = (core) => ({
  ...core,
  reduce: (items) => items.reduce((a, b) => core.combine(a, b), core.neutral),
});
const cartesian = { combine: (as, bs) => as.flatMap((a) => bs.map((b) => a + b)), neutral: [""] };
const limited = (a, b) => {
  if (a.length + b.length > 40) throw new RangeError("too long");
  return [...a, ...b];
};
const linked = (items, end = null) => items.reduceRight((rest, first) => ({ first, rest }), end);
const unlinked = (list) => {
  const items = [];
  for (let at = list; at; at = at.rest) items.push(at.first);
  return items;
};
const catching = (m, f) => {
  try {
    return maybeCore.bind(m, f);
  } catch {
    return nothing;
  }
};
const second =
  (G) =>
  ([label, a], f) =>
    G.map(f(a), (b) => [label, b]);
const ifFound = (G) => (m, f) => (m.found ? G.map(f(m.value), just) : G.pure(m));

test.each([
  ["a parser with a many of its own", () => parser({ many: manyUpTo(Infinity) })],
  [
    "a parser that gives every way to succeed, with all its members given",
    () =>
      Laws.monadPlus(Make.MonadPlus.viaBind({ ...Successes }), {
        arbitrary: (value) =>
          fc
            .array(fc.tuple(value, fc.nat(1)), { maxLength: 2 })
            .map((ways) => (text) => ways.map(([a, size]) => [a, text.slice(size)])),
        observe: (p) => p("ab"),
      }).filter(({ name }) => /many|sepBy|chainLeft|replicate/.test(name)),
  ],
  [
    "a lazy value with a defer and a forEach of its own",
    () =>
      lazy({
        defer: (f) => () => f()(),
        forEach:
          ([...items], f) =>
          () =>
            items.map((item) => f(item)()),
      }),
  ],
  [
    "a Maybe with loops of its own",
    () => maybe({ tailRec: loopUpTo(Infinity), ...allBy(maybeCore, allFound) }),
  ],
  [
    "a Maybe of classes, one of them empty",
    () =>
      monad(classes, { arbitrary: (value) => fc.oneof(value.map(classes.pure), fc.constant(new Nothing())) }),
  ],
  [
    "a Maybe that knows nothing by its identity",
    () => maybe({ bind: (m, f) => (m === nothing ? m : f(m.value)) }),
  ],
  [
    "a Writer that pushes onto a copy",
    () =>
      writer({
        bind: (m, f) => {
          const [next, log] = [f(m.value), [...m.log]];
          log.push(...next.log);
          return { value: next.value, log };
        },
      }),
  ],
  [
    "a lazy value that keeps its result",
    () =>
      monad(
        { pure: (a) => later(() => a), bind: (m, f) => later(() => force(f(force(m)))) },
        { arbitrary: (value) => value.map((a) => later(() => a)), observe: (m) => [force(m)] },
      ),
  ],
  [
    "an all that copies its list at each step",
    () =>
      list((M) =>
        allBy(M, (steps) =>
          steps.reduce((soFar, xs) => soFar.flatMap((as) => xs.map((a) => as.concat([a]))), [[]]),
        ),
      ),
  ],
  [
    "continuations, where no tailRec goes deep",
    () =>
      monad(
        { ...continuations, ...byRecursion(continuations) },
        { arbitrary: (value) => value.map(continuations.pure), observe: (m) => m((a) => [a]) },
      ),
  ],
  [
    "RxJS, where an overflow would be thrown from a timer",
    () =>
      monad(streams, {
        arbitrary: (value) => fc.array(value, { maxLength: 1 }).map((items) => from(items)),
        observe: (stream) => lastValueFrom(stream.pipe(toArray())),
      }),
  ],
  ["promises whose rejections are observed as values", () => promise()],
  ["a bind that catches, while no function throws", () => maybe({ bind: catching })],
  ["an observe that uses JSON", () => state({}, { observe: (m) => JSON.stringify(m("")) })],
  ["a list, with promises and throws", () => list({}, { promises: true, throwing: true })],
  ["a lazy value, with promises and throws", () => lazy({}, { promises: true, throwing: true })],
  [
    "a product that is rounded once it is long",
    () =>
      monoid({ ...folded(product), times: (a, n) => a ** Math.max(n, 0) }, fc.integer({ min: -9, max: 9 })),
  ],
  [
    "a monoid whose sizes multiply",
    () => monoid(folded(cartesian), fc.array(fc.constantFrom("a", "b"), { maxLength: 3 })),
  ],
  ["a monoid with a limit of its own", () => monoid(folded({ ...concat, combine: limited }), numberLists)],
  [
    "linked lists, which grow very deep",
    () =>
      monoid(
        folded({ combine: (a, b) => linked(unlinked(a), b), neutral: null }),
        fc.array(fc.nat(9), { minLength: 9, maxLength: 12 }).map((items) => linked(items)),
      ),
  ],
  [
    "a pair whose label is drawn from the same values",
    () => traversable({ traverse: second }, { arbitrary: (value) => fc.tuple(value, value) }),
  ],
  [
    "a failure that is drawn from the same values",
    () =>
      traversable(
        { traverse: ifFound },
        { arbitrary: (value) => fc.record({ found: fc.boolean(), value }).map((m) => ({ ...m })) },
      ),
  ],
  [
    "a traversal of dozens of elements, seen in part",
    () =>
      Laws.traversable(List.Traversable, {
        arbitrary: (value) => fc.array(value, { maxLength: 40, size: "max" }),
        observe: (xs) => xs.slice(0, 3),
      }),
  ],
  [
    "a list that holds each element twice",
    () => traversable({}, { arbitrary: (value) => listOptions.arbitrary(value).map((xs) => [...xs, ...xs]) }),
  ],
  [
    "a comonad that shows a Set and a record in any order",
    () =>
      Laws.comonad(
        Make.Comonad.viaExtend({
          extract: (w) => w.focus,
          extend: (w, f) => ({ tags: new Set([...w.tags].reverse()), focus: f(w) }),
        }),
        {
          arbitrary: (value) => fc.record({ focus: value, tags: numberLists.map((items) => new Set(items)) }),
        },
      ),
  ],
])("no alarm for %s", async (_, laws) => {
  await expect(Laws.assert(laws())).resolves.toBeUndefined();
});
