import type { Monad } from "@preface/specs";
import * as fc from "fast-check";
import { functionOf } from "../runner/generated.js";
import { sizeFrom } from "../runner/sizes.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, type Use, use, type View, viewed } from "../runner/suite.js";
import type { Given } from "./given.js";
import { deeply, isCount, isFiller, isLazy, isNarrow, itemsOf, upTo } from "./long.js";

type Module = Monad<SubjectF>;

/** A module that was put together by hand may lack the loops. */
export function ifPresent(M: object, uses: Record<string, Use>): Record<string, Use> {
  return Object.fromEntries(Object.entries(uses).filter(([member]) => member in M));
}

/** A step, and what is known of the calls that it made once it has been observed. */
interface Noted {
  readonly step: Subject;
  readonly notes?: () => object;
}

const withNotes: View = async ({ step, notes }: Noted, observe) => ({
  result: await observe(step),
  ...notes?.(),
});

function deferring({ fa: m }: Given): Use {
  const used = use("defer(() => m)", { m }, (M: Module, { m }): Noted => {
    let called = false;
    const step = M.defer(() => {
      called = true;
      return m;
    });
    // Only where `bind` waits can the derived member wait, and an override may be lazier than that.
    const early = called && isLazy(M);
    return { step, notes: () => ({ "called before it was run": early }) };
  });
  return viewed(withNotes, used);
}

function eachInTurn(given: Given): Use {
  const inputs = { items: itemsOf(given), f: given.k, "as an iterator": fc.boolean() };
  const used = use("forEach(items, f, or pure from 100 up)", inputs, (M: Module, values): Noted => {
    const { items, f } = values;
    let reached = 0;
    const step = M.forEach(values["as an iterator"] ? items.values() : items, (item) => {
      reached = Math.max(reached, items.findIndex((each) => Object.is(each, item)) + 1);
      return isFiller(item) ? M.pure(item) : f(item);
    });
    return { step, notes: () => ({ "items reached": reached }) };
  });
  const deep = (M: Module, size: number): Noted => ({
    step: M.map(
      M.forEach(upTo(size), (n) => M.pure(n)),
      (values) => isCount(values, size),
    ),
  });
  return viewed(withNotes, deeply(given, deep, used));
}

function folding(given: Given): Use {
  const inputs = { items: itemsOf(given), initial: given.a, f: functionOf(2, given.fa) };
  return deeply(
    given,
    (M: Module, size) =>
      M.foldM(upTo(size), -size, (total, n) => M.pure(total + size === n ? total + 1 : Number.NaN)),
    use("foldM(items, initial, f, or a pure pair from 100 up)", inputs, (M: Module, { items, initial, f }) =>
      // A value of `f` is paired too, so that the end shows every turn.
      M.foldM(items, initial, (total, item) =>
        isFiller(item) ? M.pure([total, item]) : M.map(f(total, item), (b) => [total, b]),
      ),
    ),
  );
}

function replicating(given: Given): Use {
  return deeply(
    given,
    (M: Module, size) => M.map(M.replicate(M.pure(0), size), (values) => values.length === size),
    {
      ...call({ m: given.fa, n: sizeFrom(-1) }),
      prepare: async ({ m, n }: { m: Subject; n: number }, derived: Module) => ({
        m: n <= 3 || (await isNarrow(derived, m, given)) ? m : given.watched(derived.pure(0)),
        n,
      }),
    },
  );
}

export function loops(given: Given): Record<string, Use> {
  return {
    defer: deferring(given),
    forEach: eachInTurn(given),
    foldM: folding(given),
    replicate: replicating(given),
  };
}
