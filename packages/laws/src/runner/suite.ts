import { aFunction, anObject, type Check, demand } from "@preface/make/mechanism/checks.js";
import type { Arbitrary } from "fast-check";
import { type Inputs, type Law, law } from "./law.js";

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
  run(module: never, member: string, values: Record<string, unknown>): unknown;
}

/** Calls the member with these arguments. Two sets make two calls in a row, and none just reads it. */
export function call(...calls: Law["inputs"][]): Use {
  return {
    inputs: Object.assign({}, ...calls),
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
export function use<Module, Values>(
  text: string,
  inputs: Inputs<Values>,
  run: (module: Module, values: Values) => unknown,
): Use {
  // The runner draws one value from each of `inputs`, which is what `Values` describes.
  return { inputs, text: () => text, run: (module, _, values) => run(module, values as Values) };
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

/** The minimal core against which every other member is held, and the builder that takes it. */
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
  const { observe = (subject) => subject } = options;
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

function observing(
  stated: Law & { readonly view?: View },
  name: string,
  observe: (subject: unknown) => unknown,
): Law {
  const view: View = stated.view ?? ((side) => observe(side));
  return law(name, stated.equation, stated.inputs, async (values) => {
    const [left, right] = await stated.sides(values);
    // One after the other: observing may run effects that share a log or a clock.
    return [await view(left as never, observe), await view(right as never, observe)];
  });
}

/** A suite's laws and its ancestors', strongest first; then, for each member, that it agrees with the minimal core. */
export function lawsOf<Module, Given extends { readonly observe: (subject: unknown) => unknown }>(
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
  const uses: Record<string, Use & { readonly view?: View }> = Object.assign(
    {},
    ...suites.map((each) => each.members(given, M)),
  );
  for (const member in uses) if (!(member in M)) lacking(member);

  const derived = reference.build(
    Object.fromEntries(reference.core.map((member) => [member, M[member]])) as Module,
  );
  const from = reference.core.join(", ").replace(/, (\w+)$/, " and $1");
  const agreements = Object.entries(uses)
    .filter(([member]) => !reference.core.some((core) => core === member))
    .map(([member, { text, run, ...rest }]) => {
      const sides: Law["sides"] = (values) => [
        run(M as never, member, values),
        run(derived as never, member, values),
      ];
      const name = `${suite.name}: ${member} agrees with its definition`;
      const equation = `${text(member)} = the same, derived from ${from}`;
      return observing({ ...rest, name, equation, sides }, name, given.observe);
    });
  const equations = suites
    .reverse()
    .flatMap(({ name, laws }) =>
      laws(M, given).map((each) => observing(each, `${name}: ${each.name}`, given.observe)),
    );
  return [...equations, ...agreements];
}
