import { demandModule } from "../mechanism/builders.js";
import { aFunction, aPair, type Check } from "../mechanism/checks.js";
import type { Definition, Members } from "../mechanism/definition.js";
import { allStages } from "../mechanism/stages.js";

/** Makes the core of one module out of others. Each is typed against its own specs, which are not known here. */
type CoreOf = (...modules: never[]) => object;

/**
 * A builder that takes one module for each of `sources`, and builds `target` from the core that `coreOf` makes
 * of them. `where` is its public name, and `T` its signature.
 */
export function fromBuilder<T>(
  where: string,
  target: Definition,
  sources: readonly Definition[],
  coreOf: CoreOf,
): T {
  return ((...modules: never[]) => {
    for (const [index, source] of sources.entries()) demandModule(where, source, modules[index]);
    return allStages(target, coreOf(...modules) as Members);
  }) as T;
}

/** When we choose what a step is, a wrong one can be refused where it is passed, and not only when it runs. */
export function withStepsThatAre(check: Check, definition: Definition): Definition {
  return { ...definition, checks: { ...definition.checks, p: check, q: check, x: check } };
}

/** A `fromBuilder` for steps that are functions, made of one module. */
export function functionsBuilder<T>(
  where: string,
  target: Definition,
  source: Definition,
  coreOf: CoreOf,
): T {
  return fromBuilder(where, withStepsThatAre(aFunction, target), [source], coreOf);
}

/** A `product` builder, for steps that are pairs of steps. */
export function productBuilder<T>(target: Definition, coreOf: CoreOf): T {
  return fromBuilder(
    `Make.${target.name}.product`,
    withStepsThatAre(aPair, target),
    [target, target],
    coreOf,
  );
}
