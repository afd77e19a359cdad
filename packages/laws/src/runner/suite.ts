import { aFunction, anObject, type Check, demand } from "@preface/make/internal/arguments";
import type { Arbitrary } from "fast-check";
import { examinedLaws } from "./examine.js";
import type { Inputs, Law, Values } from "./law.js";
import { itself, specimenOf } from "./specimen.js";

/** Turns a value of the type under test into plain data, or a promise of it. */
export type Observe = (subject: never) => unknown;

/** How a side is made comparable. By default it is of the type under test, and is observed. */
export type View = (side: never, observe: (subject: unknown) => unknown) => unknown;

/** For a side that is plain data already, such as a fold's result. */
export const plain: View = (side) => side;

/** A law whose sides, or a use of a member whose result, is not simply of the type under test. */
export function viewed<T extends Law | Use>(view: View, item: T): T & { readonly view: View } {
  return { ...item, view };
}

/** One way to use a member. It is tried on the module and on the one that the minimal core gives. */
export interface Use {
  readonly inputs: Law["inputs"];
  /** The use as text, given the member's name. */
  text(member: string): string;
  run(module: never, member: string, values: Values): unknown;
  readonly view?: View;
  /** Set if the member is a value, such as `neutral`. */
  readonly constant?: boolean;
  /** Makes the values for `run` out of the generated ones. */
  prepare?(drawn: Values, derived: never): Values | Promise<Values>;
  /** For a member that loops: a way to make it take `size` steps, unless this type cannot be tried so. */
  deep?(
    drawn: Values,
    derived: never,
  ): Promise<((module: never, member: string, size: number) => unknown) | undefined>;
}

/** Calls the member with these arguments. Two sets make two calls in a row, and none just reads it. */
export function call(...calls: Law["inputs"][]): Use {
  return {
    inputs: Object.assign({}, ...calls),
    constant: calls.length === 0,
    text: (member) => {
      const name = /^\w/.test(member) ? member : `(${member})`;
      return name + calls.map((inputs) => `(${Object.keys(inputs).join(", ")})`).join("");
    },
    run: (module, member, values) =>
      calls.reduce<unknown>(
        (next, inputs) =>
          Reflect.apply(
            next as () => unknown,
            module,
            Object.keys(inputs).map((key) => values[key]),
          ),
        module[member],
      ),
  };
}

/** Any other use of a member. */
export function use<Module, Drawn>(
  text: string,
  inputs: Inputs<Drawn>,
  run: (module: Module, values: Drawn) => unknown,
): Use {
  // The runner draws one value from each of `inputs`, which is what `Drawn` describes.
  return { inputs, text: () => text, run: (module, _, values) => run(module, values as Drawn) };
}

/** The laws of one abstraction. `Given` holds the generators that they draw on. */
export interface Suite<Module, Given> {
  readonly name: string;
  readonly parents: readonly Suite<Module, Given>[];
  /** Its own equations. */
  readonly laws: (M: Module, given: Given) => readonly Law[];
  /** A use of each member that it adds. */
  readonly members: (given: Given, M: Module) => Readonly<Record<string, Use>>;
}

/** How the runner sees the type under test. */
export interface Observer {
  readonly observe: (subject: unknown) => unknown;
  /** Has a value watched, where `observe` does not take it as it is. */
  readonly watched?: (subject: unknown) => unknown;
}

/** The minimal core against which every other member is held, and the builder that takes it and any override. */
export interface Reference<Module> {
  readonly core: readonly (keyof Module & string)[];
  readonly build: (core: Module) => Module;
}

const anArbitrary: Check = {
  expected: "a fast-check arbitrary",
  accepts: (value) => typeof Object(value).generate === "function",
};

export function demandArbitrary<T>(where: string, what: string, arbitrary: Arbitrary<T>): Arbitrary<T> {
  demand(where, what, anArbitrary, arbitrary);
  return arbitrary;
}

/** Checks the options that every suite takes, and gives their `observe`. */
export function observerOf(
  where: string,
  options: { readonly observe?: Observe | undefined },
): (subject: unknown) => unknown {
  demand(where, "options", anObject, options);
  const { observe } = options;
  if (observe === undefined) return itself;
  demand(where, "observe", aFunction, observe);
  return (subject) => observe(subject as never);
}

/** The name of a suite's public function, for error messages. */
export function nameOf({ name }: { readonly name: string }): string {
  return `Laws.${name[0].toLowerCase()}${name.slice(1)}`;
}

function lineage<Module, Given>(suite: Suite<Module, Given>): Suite<Module, Given>[] {
  return [...new Set([...suite.parents.flatMap((parent) => lineage(parent)), suite])];
}

/** A suite's laws and its ancestors', strongest first; then, for each member, that it agrees with the minimal core. */
export function lawsOf<Module, Given extends Observer>(
  suite: Suite<Module, Given>,
  reference: Reference<NoInfer<Module>>,
  module: unknown,
  given: Given,
): Law[] {
  const suites = lineage(suite);
  // The laws are written once, against a stand-in for the user's type. Its members are checked just below.
  const M = Object(module) as Module & object;
  const lacking = (member: string): never => {
    throw new TypeError(
      `${nameOf(suite)}: needs a module built by Make.${suite.name}, but this one lacks "${member}"`,
    );
  };
  for (const member of reference.core) if (!(member in M)) lacking(member);
  const uses: Record<string, Use> = Object.assign({}, ...suites.map((each) => each.members(given, M)));
  for (const member in uses) if (!(member in M)) lacking(member);

  const lawsOn = (module: unknown): Law[] =>
    [...suites]
      .reverse()
      .flatMap(({ name, laws }) =>
        laws(module as Module, given).map((each) => ({ ...each, name: `${name}: ${each.name}` })),
      );
  // The runner moves members about, and never looks at their types.
  const specimen = specimenOf(M as Values, reference as never, lawsOn, uses, given);
  const from = reference.core.join(", ").replace(/, (\w+)$/, " and $1");
  const agreements = Object.entries(uses)
    .filter(([member]) => !specimen.core.includes(member))
    .map(([member, { text, inputs }]) => {
      const name = `${suite.name}: ${member} agrees with its definition`;
      return [member, { name, equation: `${text(member)} = the same, derived from ${from}`, inputs }];
    });
  return examinedLaws(specimen, Object.fromEntries(agreements));
}
