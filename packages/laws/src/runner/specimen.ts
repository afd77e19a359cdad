import type { Finding } from "./examine.js";
import type { Values } from "./law.js";
import { mutationIn } from "./mutation.js";
import { suppliedIn } from "./overrides.js";
import type { Settings } from "./search.js";
import type { Observer, Use, View } from "./suite.js";
import type { Claim } from "./trial.js";
import { watch } from "./watch.js";

/** A module under test, with all that the runner knows of it. */
export interface Specimen {
  readonly module: Values;
  /** The names of the minimal core. */
  readonly core: readonly string[];
  /** The module that the minimal core gives. */
  readonly derived: Values;
  /** The module that the minimal core gives with one override. */
  readonly derivedWith: (member: string) => Values;
  readonly uses: Readonly<Record<string, Use>>;
  /** The members outside the minimal core that may be the user's own, the likeliest first. */
  readonly supplied: readonly string[];
  /** The values of the minimal core, such as `neutral`. */
  readonly constants: () => Values;
  /** Two sides, to be seen as the suite says. */
  readonly claim: (stated: { readonly sides: Claim["sides"]; readonly view?: View | undefined }) => Claim;
  /** That a member does the same in two modules. */
  readonly agreement: (member: string, first: Values, second: Values) => Claim;
  /** The arguments for a member, given what was generated. */
  readonly prepare: (member: string, drawn: Values) => Values | Promise<Values>;
  /** The first member that changes its arguments. It is looked for once for all the laws of a suite. */
  readonly mutation: (settings: Settings) => Promise<Finding | undefined>;
}

export function specimenOf(
  module: Values,
  { core, build }: { readonly core: readonly string[]; readonly build: (members: Values) => Values },
  uses: Specimen["uses"],
  { observe, watched = (subject) => watch(subject, observe) }: Observer,
): Specimen {
  const from = (members: readonly string[]): Values =>
    build(
      Object.defineProperties(
        {},
        Object.fromEntries(members.map((name) => [name, { get: () => module[name] }])),
      ),
    );
  const derived = from(core);
  const claim: Specimen["claim"] = ({ sides, view }) => ({
    sides,
    see: view ? (side) => view(side as never, observe) : observe,
    runs: observe !== itself,
  });
  let searched: { readonly numRuns: number; readonly finding: Promise<Finding | undefined> } | undefined;
  const specimen: Specimen = {
    module,
    core,
    derived,
    derivedWith: (member) => from([...core, member]),
    uses,
    supplied: suppliedIn(
      module,
      derived,
      Object.keys(derived).filter((member) => member in uses),
      core,
    ),
    constants: () =>
      Object.fromEntries(
        core.filter((name) => uses[name]?.constant).map((name) => [name, watched(module[name])]),
      ),
    claim,
    agreement: (member, first, second) => {
      const { run, view } = uses[member];
      return claim({
        sides: (values) => [run(first as never, member, values), run(second as never, member, values)],
        view,
      });
    },
    prepare: (member, drawn) => uses[member].prepare?.(drawn, derived as never) ?? drawn,
    mutation: async (settings) => {
      const earlier = searched;
      if (earlier && ((await earlier.finding) || earlier.numRuns >= settings.numRuns)) return earlier.finding;
      searched = { numRuns: settings.numRuns, finding: mutationIn(specimen, settings) };
      return searched.finding;
    },
  };
  return specimen;
}

/** What stands for `observe` when there is none. */
export const itself = (subject: unknown): unknown => subject;
