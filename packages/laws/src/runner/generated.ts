import { print } from "@preface/make/mechanism/print.js";
import fc, { type Arbitrary } from "fast-check";

/** The values that laws are tried on. Few and small, so that they meet often; and the awkward ones are there. */
export const value: Arbitrary<unknown> = /* @__PURE__ */ fc.oneof(
  { arbitrary: fc.integer({ min: -3, max: 9 }), weight: 5 },
  { arbitrary: fc.constantFrom("", "a", "b", true, false), weight: 2 },
  { arbitrary: fc.constantFrom(null, undefined), weight: 2 },
  { arbitrary: fc.array(fc.nat(2), { maxLength: 2 }), weight: 1 },
);

interface Table {
  readonly outputs: readonly unknown[];
  /** Each call since the last `forgetCalls`, by its printed arguments. */
  calls: Map<string, unknown>;
  round: number;
}

const tables = new WeakMap<object, Table>();
const observers = new WeakMap<object, (subject: never) => unknown>();
let round = 0;

/** Prints the same text for equal values, however their functions have been called. */
function fingerprint(item: unknown): string {
  return print(item, (object) => {
    const table = tables.get(object);
    return table && `one of ${fingerprint(table.outputs)}`;
  });
}

/**
 * Generates pure functions. Each picks one of a few outputs by a hash of `keyOf(...args)`, by default its first
 * argument. It shrinks towards a constant, which is the easiest to read in a report.
 */
export function functionTo<B, Args extends unknown[] = [a: unknown]>(
  output: Arbitrary<B>,
  keyOf: (...args: Args) => readonly unknown[] = (...args) => [args[0]],
): Arbitrary<(...args: Args) => B> {
  return fc.array(output, { minLength: 1, maxLength: 4 }).map((outputs) => {
    const table: Table = { outputs, calls: new Map(), round };
    const generated = (...args: Args): B => {
      const key = keyOf(...args)
        .map(fingerprint)
        .join(", ");
      // The low bits of this hash are linear in its input, so alike arguments would move together.
      const result = outputs[Math.floor(Math.abs(fc.hash(key)) / 257) % outputs.length];
      if (table.round !== round) Object.assign(table, { calls: new Map(), round });
      table.calls.set(key, result);
      return result;
    };
    tables.set(generated, table);
    return generated;
  });
}

/** Generates pure functions of `arity` arguments. */
export function functionOf<B>(arity: number, output: Arbitrary<B>): Arbitrary<(...args: unknown[]) => B> {
  return functionTo<B, unknown[]>(output, (...args) => args.slice(0, arity));
}

/** Lets a report show a generated function, such as a parser, by what `observe` sees of it. */
export function reportedThrough<T>(subjects: Arbitrary<T>, observe: (subject: T) => unknown): Arbitrary<T> {
  return subjects.map((subject) => {
    if (typeof subject === "function") observers.set(subject, observe);
    return subject;
  });
}

/** Starts a new record of calls, so that a report shows only those of the failing run. */
export function forgetCalls(): void {
  round++;
}

function observed(subject: object): string | undefined {
  const observe = observers.get(subject);
  if (!observe) return undefined;
  observers.delete(subject);
  try {
    const seen = observe(subject as never);
    if (!(seen instanceof Promise)) return `a function observed as ${printInput(seen)}`;
    seen.catch(() => undefined);
    return undefined;
  } catch {
    // The report is about the law's failure; this input is then shown as a plain function.
    return undefined;
  } finally {
    observers.set(subject, observe);
  }
}

/** Prints a generated input. A generated function is shown by the calls that it got. */
export function printInput(input: unknown): string {
  return print(input, (object) => {
    const table = tables.get(object);
    if (!table) return observed(object);
    if (table.outputs.length === 1) return `() => ${printInput(table.outputs[0])}`;
    const calls = table.round === round ? [...table.calls] : [];
    const cases = calls.map(([key, result]) => `(${key}) => ${printInput(result)}`);
    return cases.length > 0 ? `a function with ${cases.join(" and ")}` : "a function that is never called";
  });
}
