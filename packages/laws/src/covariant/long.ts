import type { Applicative, Apply, Monad } from "@preface/specs";
import type { Arbitrary } from "fast-check";
import * as fc from "fast-check";
import { short, spacedOut } from "../runner/sizes.js";
import type { Subject, SubjectF } from "../runner/subject.js";
import { call, type Use } from "../runner/suite.js";
import { outcomeOf } from "../runner/trial.js";
import type { Given } from "./given.js";

type Module = Apply<SubjectF> & Partial<Pick<Applicative<SubjectF>, "pure">>;
type Seeing = Pick<Given, "observe">;

/** Lists of up to some dozens of items: a few plain values, and numbers from 100 up to fill the rest. */
export const itemsOf = ({ a }: Given): Arbitrary<unknown[]> => spacedOut(a, 0, (index) => 100 + index);

/** Whether an item of `itemsOf` only fills its list, and so should get a step with no effect. */
export const isFiller = (item: unknown): item is number => Number.isInteger(item) && Number(item) >= 100;

function stackDepth(): number {
  const limit = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 600);
  const { stack = "" } = new Error();
  Reflect.set(Error, "stackTraceLimit", limit);
  return stack.split("\n").length;
}

/**
 * Whether each step runs inside the call of the one before, as in a continuation-passing type. No derived member
 * goes deep there, and to try one could overflow the stack in a callback, where nothing catches it.
 */
async function nests(M: Module, step: Subject, { observe }: Seeing): Promise<boolean> {
  const depths: number[] = [];
  const measured = (): Subject => M.map(step, () => depths.push(stackDepth()));
  const doubled = (times: number): Subject =>
    times === 0 ? step : M.keepRight(doubled(times - 1), doubled(times - 1));
  await observe(M.keepRight(measured(), M.keepRight(doubled(7), measured())));
  return Math.max(...depths) - Math.min(...depths) > 250;
}

/** Also tries an override on `size` steps. `run` should give the same at every size. */
export function deeply<M extends Applicative<SubjectF>>(
  given: Given,
  run: (module: M, size: number) => unknown,
  used: Use,
): Use {
  return {
    ...used,
    deep: async (_, derived: M) =>
      (await nests(derived, derived.pure(0), given)) ? undefined : (module: M, _, size) => run(module, size),
  };
}

/** How many values a step gives when it is observed. */
export async function valuesIn(M: Module, step: Subject, { observe }: Seeing): Promise<number> {
  let count = 0;
  await observe(M.map(step, () => void count++));
  return count;
}

/** Whether a step can be taken dozens of times: it gives no more values when it is taken twice. */
export async function isNarrow(M: Module, step: Subject, seeing: Seeing): Promise<boolean> {
  const narrow = await outcomeOf(
    async () => (await valuesIn(M, M.product(step, step), seeing)) <= (await valuesIn(M, step, seeing)),
  );
  return "seen" in narrow && narrow.seen === true;
}

/** Whether `bind` waits to be run before it calls its function. */
export function isLazy(M: Monad<SubjectF>): boolean {
  let lazy = true;
  M.bind(M.pure(undefined), () => {
    lazy = false;
    return M.pure(undefined);
  });
  return lazy;
}

/** What fills a long list of steps: `pure`, or else a narrow `step`. */
async function fillerFor(
  M: Module,
  step: Subject,
  seeing: Seeing,
): Promise<((a: unknown) => Subject) | undefined> {
  return M.pure ?? ((await isNarrow(M, step, seeing)) ? (a) => M.replace(step, a) : undefined);
}

const gap = /* @__PURE__ */ Symbol();

/** A use of `all`, on an array or a record of `least` steps or more. */
export function gathering(given: Pick<Given, "fa" | "observe" | "watched">, least: number): Use {
  const { fa, watched } = given;
  return {
    ...call({ shape: fa }),
    inputs: { steps: spacedOut(fa, least, () => gap), filler: fa, keyed: fc.nat(2).map((n) => n === 2) },
    prepare: async ({ steps, filler, keyed }, derived: Module) => {
      const drawn = steps as unknown[];
      const fill = drawn.includes(gap) && (await fillerFor(derived, filler as Subject, given));
      const items = fill
        ? drawn.map((step, index) => (step === gap ? watched(fill(100 + index)) : step))
        : [...drawn.filter((step) => step !== gap), filler].slice(0, Math.min(drawn.length, short - 2));
      // The keys run backwards, so that their order and the order of the alphabet differ.
      return {
        shape: keyed ? Object.fromEntries(items.map((step, index) => [`k${99 - index}`, step])) : items,
      };
    },
    deep: async ({ filler }, derived: Module) => {
      const fill = await fillerFor(derived, filler as Subject, given);
      if (!fill || (await nests(derived, fill(0), given))) return undefined;
      return (M: Module, _, size) =>
        derived.map(M.all(upTo(size).map((n) => fill(n)) as [Subject, ...Subject[]]), (values) =>
          isCount(values, size),
        );
    },
  };
}

export const upTo = (size: number): number[] => Array.from({ length: size }, (_, index) => index);

/** Whether these are the numbers from 0 up to `size`. */
export const isCount = (values: readonly unknown[], size: number): boolean =>
  values.length === size && values.every((value, index) => value === index);
