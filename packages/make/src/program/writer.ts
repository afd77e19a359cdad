import type { Monoid, Pair } from "@preface/specs";
import { reducerOf } from "../algebra/monoid.js";
import { definition } from "../capability/monad-writer.js";
import { type Check, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import type { Family } from "./family.js";
import type { Extension } from "./instances.js";
import { type Level, within } from "./level.js";
import type { Entries } from "./loop.js";
import { answer, nodes, type Program, typed } from "./nodes.js";

// What Writer and WriterT share. The layer's register holds the entries so far. They are combined all at once when
// the log is read: combining at each `tell` would copy a list log every time.

/** Combines the entries that came after `since`. */
type Combine = (entries: unknown, since?: unknown) => unknown;

export function combinerOf<W>(builder: string, monoid: Monoid.Core<W>): Combine {
  const reduce = reducerOf(builder, monoid);
  return (entries, since) => {
    const logs: W[] = [];
    for (let entry = typed<Entries>(entries); entry && entry !== since; entry = entry.before)
      logs.push(typed(entry.log));
    return reduce(logs.reverse());
  };
}

const aValueAndRewrite: Check = {
  expected: "a pair of a value and a function",
  accepts: (value) => Array.isArray(value) && typeof value[1] === "function",
};

/** What the step given to `pass` gave. */
export function valueAndRewrite(name: string, pair: unknown): Pair<unknown, (log: unknown) => unknown> {
  demand(`${name}.pass(m)`, "the value of m", aValueAndRewrite, pair);
  return typed(pair);
}

/** The log of one layer, as steps of that layer or of one above it. */
export function logIn({ name, layer }: Level, steps: Family, combine: Combine): Extension {
  /** `f` gives the step's value, and what to log in the place of `m`'s entries. If `m` fails, they stay as they are. */
  const intercept = (
    member: string,
    m: Program,
    f: (value: unknown, log: unknown) => Pair<unknown, unknown>,
  ): Program => {
    demand(`${name}.${member}(m)`, "m", steps.check, m);
    return steps.open(({ [layer]: before }) =>
      steps.handle(m, (value, failure, registers) => {
        if (failure) return failure;
        const [result, log] = f(value, combine(registers[layer], before));
        registers[layer] = { log, before };
        return answer(result);
      }),
    );
  };
  return [
    definition,
    {
      tell: nodes("Append", steps.kind, layer),
      listen: (m: Program) => intercept("listen", m, (value, log) => [[value, log], log]),
      pass: (m: Program) =>
        intercept("pass", m, (pair, log) => {
          const [value, f] = valueAndRewrite(name, pair);
          return [value, f(log)];
        }),
    },
  ];
}

export function writerRunners({ name, layer, steps, lower }: Level, combine: Combine): object {
  const runner = (member: string, result: (value: unknown, log: unknown) => unknown): unknown => {
    const where = `${name}.${member}`;
    const finish = (value: unknown, entries: unknown): Program => answer(result(value, combine(entries)));
    return twoForms(where, { m: steps.check }, (m: Program) =>
      lower(where, (registers) => within(steps, layer, registers, undefined, m, finish)),
    );
  };
  return { run: runner("run", (value, log) => [value, log]), execute: runner("execute", (_, log) => log) };
}
