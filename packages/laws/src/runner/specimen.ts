import type { Law, Values } from "./law.js";
import { suppliedIn } from "./overrides.js";
import type { Observer, Use, View } from "./suite.js";
import type { Claim } from "./trial.js";
import { watch } from "./watch.js";

/** A law of a suite, and how its sides are seen. */
export interface Equation extends Omit<Law, "sides"> {
  readonly claim: Claim;
}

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
  /** The equations of the suite, stated of a module. */
  readonly equationsOf: (module: Values) => Equation[];
  /** That a member does the same in two modules. */
  readonly agreement: (member: string, first: Values, second: Values) => Claim;
  /** The arguments for a member, given what was generated. */
  readonly prepare: (member: string, drawn: Values) => Values | Promise<Values>;
}

export function specimenOf(
  module: Values,
  { core, build }: { readonly core: readonly string[]; readonly build: (members: Values) => Values },
  lawsOn: (module: Values) => readonly Law[],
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
  const claim = ({ sides, view }: { sides: Claim["sides"]; view?: View | undefined }): Claim => ({
    sides,
    see: view ? (side) => view(side as never, observe) : observe,
    runs: observe !== itself,
  });
  return {
    module,
    core,
    derived,
    derivedWith: (member) => from([...core, member]),
    uses,
    supplied: suppliedIn(
      module,
      derived,
      Object.keys(derived).filter((member) => member in uses && !core.includes(member)),
    ),
    constants: () =>
      Object.fromEntries(
        core.filter((name) => uses[name]?.constant).map((name) => [name, watched(module[name])]),
      ),
    equationsOf: (of) => lawsOn(of).map((stated) => ({ ...stated, claim: claim(stated) })),
    agreement: (member, first, second) => {
      const { run, view } = uses[member];
      return claim({
        sides: (values) => [run(first as never, member, values), run(second as never, member, values)],
        view,
      });
    },
    prepare: (member, drawn) => uses[member].prepare?.(drawn, derived as never) ?? drawn,
  };
}

/** What stands for `observe` when there is none. */
export const itself = (subject: unknown): unknown => subject;
