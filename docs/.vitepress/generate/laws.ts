import * as fc from "fast-check";
import * as Laws from "preface/laws";
import type { Abstraction } from "./definitions.js";

export interface StatedLaw {
  readonly name: string;
  readonly equation: string;
  /** The option that asks for it, unless it is always checked. */
  readonly claim?: string;
}

const claims = [
  ["choice", "leftCatch"],
  ["choice", "leftDistribution"],
  ["rightDistribution", true],
  ["absorption", "both"],
  ["rigid", true],
] as const;

/** Laws are only listed here and never run, so a module need only have every member. */
const anyModule = new Proxy({}, { has: () => true, get: () => () => undefined });

export const suiteName = (abstraction: string): string => abstraction[0].toLowerCase() + abstraction.slice(1);

/** The equations that an abstraction adds to those of its ancestors. */
export function lawsOf({ name, family }: Abstraction): StatedLaw[] {
  const suite: (module: object, options: object) => Laws.Law[] = Object(Laws)[suiteName(name)];
  const arbitrary = family === "algebra" ? fc.nat() : () => fc.nat();
  const own = (options: object): StatedLaw[] =>
    suite(anyModule, { arbitrary, ...options })
      .filter((law) => law.name.startsWith(`${name}: `) && !law.name.endsWith("agrees with its definition"))
      .map((law) => ({ name: law.name.slice(name.length + 2), equation: law.equation }));

  const always = own({});
  const claimed = claims.flatMap(([option, value]) =>
    own({ [option]: value })
      .filter((law) => !always.some((each) => each.name === law.name))
      .map((law) => ({ ...law, claim: `${option}: ${JSON.stringify(value)}` })),
  );
  return [...always, ...claimed];
}
