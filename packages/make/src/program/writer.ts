import type { HKT, Kind, Monoid, Pair } from "@preface/specs";
import * as MakeMonoid from "../algebra/builders/monoid.js";
import { definition } from "../algebra/monoid.js";
import { demandModule } from "../mechanism/builders.js";
import { aFunction, anything, type Check, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { aProgram, append, bind, type Entries, get, map, type Program, set, settle, typed } from "./nodes.js";
import type { Runner } from "./runners.js";

/** The steps that Writer and WriterT share. */
export interface WriterSteps<F extends HKT, W> {
  /**
   * Adds to the log.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.execute(Cost.keepRight(Cost.tell(2), Cost.tell(3))); // => 5
   */
  tell(log: W): Kind<F, void>;
  /**
   * Gives `value`, and adds to the log.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.run(Cost.writer("tea", 3)); // => ["tea", 3]
   */
  writer<A>(value: A, log: W): Kind<F, A>;
  writer(log: W): <A>(value: A) => Kind<F, A>;
  /**
   * Runs `m`, and gives its value together with what it logged.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.run(Cost.listen(Cost.writer("tea", 3))); // => [["tea", 3], 3]
   */
  listen<A, E = never, R = unknown>(m: Kind<F, A, E, R>): Kind<F, Pair<A, W>, E, R>;
  /**
   * Runs `m`, and gives its value together with what `f` reads from its log.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.run(Cost.listens(Cost.writer("tea", 3), (cost) => cost > 2)); // => [["tea", true], 3]
   */
  listens<A, B, E = never, R = unknown>(m: Kind<F, A, E, R>, f: (log: W) => B): Kind<F, Pair<A, B>, E, R>;
  listens<B>(f: (log: W) => B): <A, E = never, R = unknown>(m: Kind<F, A, E, R>) => Kind<F, Pair<A, B>, E, R>;
  /**
   * Runs `m`, and rewrites what it logged with `f`. The rest of the log stays as it is.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * Cost.run(Cost.censor(Cost.writer("tea", 3), (cost) => cost * 2)); // => ["tea", 6]
   */
  censor<A, E = never, R = unknown>(m: Kind<F, A, E, R>, f: (log: W) => W): Kind<F, A, E, R>;
  censor(f: (log: W) => W): <A, E = never, R = unknown>(m: Kind<F, A, E, R>) => Kind<F, A, E, R>;
  /**
   * Like `censor`, for a step that gives `[value, f]` and so chooses for itself how its log is rewritten.
   *
   * @example
   * const Cost = Writer.over(Monoids.sum);
   * const tea = Cost.writer("tea", 3);
   * Cost.run(Cost.pass(Cost.map(tea, (item) => [item, (cost) => cost - 1]))); // => ["tea", 2]
   */
  pass<A, E = never, R = unknown>(m: Kind<F, Pair<A, (log: W) => W>, E, R>): Kind<F, A, E, R>;
}

const aValueAndRewrite: Check = {
  expected: "a pair of a value and a function",
  accepts: (value) => Array.isArray(value) && typeof value[1] === "function",
};

/**
 * The members of Writer or WriterT. The register holds the entries so far, and they are combined all at once
 * when the log is read: combining at each `tell` would copy a list log every time.
 */
export function writerMembers<W>(name: string, builder: string, run: Runner, monoid: Monoid.Core<W>): object {
  demandModule(builder, definition, monoid);
  const { reduce } = MakeMonoid.viaCombineAndNeutral(monoid).Operation;
  const logOf = (register: unknown): W => {
    const logs: W[] = [];
    for (let entry = typed<Entries<W>>(register); entry; entry = entry.before) logs.push(entry.log);
    return reduce(logs.reverse());
  };

  /** Runs `m` on an empty log. `f` gives the step's value, and what to log in the place of `m`'s entries. */
  const intercept = (m: Program, f: (value: unknown, log: W) => Pair<unknown, W>): Program =>
    bind(get, (before: Entries<W>) =>
      bind(
        bind(set(undefined), () => m),
        (value) =>
          bind(get, (own) => {
            const [result, log] = f(value, logOf(own));
            return settle(result, { log, before });
          }),
      ),
    );
  const listens = (m: Program, f: (log: W) => unknown): Program =>
    intercept(m, (value, log) => [[value, f(log)], log]);

  const m = aProgram;
  return {
    tell: append,
    writer: twoForms(`${name}.writer`, { value: anything, log: anything }, (value: unknown, log: W) =>
      map(append(log), () => value),
    ),
    listen: twoForms(`${name}.listen`, { m }, (m: Program) => listens(m, (log) => log)),
    listens: twoForms(`${name}.listens`, { m, f: aFunction }, listens),
    censor: twoForms(`${name}.censor`, { m, f: aFunction }, (m: Program, f: (log: W) => W) =>
      intercept(m, (value, log) => [value, f(log)]),
    ),
    pass: twoForms(`${name}.pass`, { m }, (m: Program) =>
      intercept(m, (pair, log) => {
        demand(`${name}.pass(m)`, "the value of m", aValueAndRewrite, pair);
        const [value, f] = typed<Pair<unknown, (log: W) => W>>(pair);
        return [value, f(log)];
      }),
    ),
    run: twoForms(`${name}.run`, { m }, (m: Program) =>
      run(`${name}.run`, m, undefined, (stop) => [stop.value, logOf(stop.register)]),
    ),
    execute: twoForms(`${name}.execute`, { m }, (m: Program) =>
      run(`${name}.execute`, m, undefined, (stop) => logOf(stop.register)),
    ),
  };
}
