import type { HKT, Monad } from "@preface/specs";
import { definition as monadPlus } from "../../covariant/monad-plus.js";
import { demandModule } from "../../mechanism/builders.js";
import { aFunction, type Check, demand } from "../../mechanism/checks.js";
import { twoForms } from "../../mechanism/two-forms.js";
import { type Family, family } from "../../program/family.js";
import { demandMonad } from "../../program/inside.js";
import { programSteps, type Steps, withMembers } from "../../program/instances.js";
import { goOnFrom, type Level } from "../../program/level.js";
import type { Stop } from "../../program/loop.js";
import { nodes, type Program, typed } from "../../program/nodes.js";
import { type Base, type BaseStep, baseOf, scopes } from "./base.js";
import { shieldIn } from "./bracket.js";
import { choicesOf } from "./choices.js";
import { type Offer, offersOf } from "./handed-up.js";

/** What the next layer needs to know of a transformer's module. */
interface Stack {
  readonly level: Level;
  readonly base: Base;
  /** For each capability, the nearest layer that has it. */
  readonly offers: Readonly<Record<string, Offer>>;
}

/** A module that was changed or rebuilt is not in here, so it counts as a base, and its own members are called. */
const stacks = /* @__PURE__ */ new WeakMap<object, Stack>();

/** What one transformer adds: its capability, if it is one, and its other members. */
export type Adds = (
  level: Level,
  upper: (inner: unknown) => Program,
  base: Base,
) => { readonly offers?: Readonly<Record<string, Offer>>; readonly members: object };

function upperOf(name: string, steps: Family, below: Family): (inner: unknown) => Program {
  const upper = nodes("Upper", steps.kind);
  const check: Check = { ...below.check, expected: `a step of the monad below, ${below.kind}` };
  return (inner) => {
    if (!check.accepts(inner)) demand(`${name}.upper(inner)`, "inner", check, inner);
    return upper(typed(inner));
  };
}

const anEnd: Check = {
  expected: "the value that it was given, handed on as it is",
  accepts: (value) => Array.isArray(Object(value).registers),
};

/** `fromBase` and `mapBase`. A base that was made from a transformer's module passes both further down. */
function baseMembers(name: string, steps: Family, { M }: Base): object {
  type Through = (step: BaseStep<Stop>) => BaseStep<Stop>;
  const further = typed<{ fromBase?(step: unknown): unknown; mapBase?(step: unknown, f: Through): never }>(
    "~kind" in M ? M : {},
  );
  const scope = scopes(steps);
  const where = `${name}.mapBase`;
  const goOn = (end: Stop): Program => {
    demand(`${where}(m, f)`, "the value of the step that f gives", anEnd, end);
    return goOnFrom(steps, end);
  };
  return {
    fromBase: (step: unknown) => steps.request(further.fromBase ? further.fromBase(step) : step),
    mapBase: twoForms(where, { m: steps.check, f: aFunction }, (m: Program, f: Through) =>
      scope(where, m, (step) => (further.mapBase ? further.mapBase(step, f) : f(step)), goOn),
    ),
  };
}

/** A transformer's module: one more layer on `M`, with all that `M` offers. `T` is its signature. */
export function layer<T, G extends HKT = HKT>(name: string, builder: string, M: Monad<G>, adds: Adds): T {
  const where = `Make.${name}.${builder}`;
  const chooses = builder === "overMonadPlus";
  if (chooses) demandModule(where, monadPlus, M);
  demandMonad(where, M);

  const below = stacks.get(M);
  const base = below?.base ?? baseOf(typed(M));
  const under: string | undefined =
    below?.level.steps.kind ?? Object(M)["~kind"]?.replace(/^\w+T\b/, "a module made from $&");
  const steps = family(under ? `${name} over ${under}` : name);
  const level: Level = {
    name,
    layer: below ? below.level.layer + 1 : 0,
    steps,
    // Over another layer, a run is only one more node, and the loop that the lowest layer starts takes them all.
    lower: below
      ? (_, program) => below.level.steps.open(program)
      : (where, program) => base.M.map(base.run(where, steps.open(program), []), (end) => end.value),
  };
  const upper = below ? upperOf(name, steps, below.level.steps) : (inner: unknown) => steps.request(inner);
  const own = adds(level, upper, base);
  const offers = { ...(below?.offers ?? offersOf(base)), ...own.offers };

  const extensions = Object.values(offers).map((offer) => offer(steps, name));
  if (chooses) extensions.push(choicesOf(base, steps));
  const { singleShot } = M;
  const instances = programSteps<Steps<HKT>>(steps, {
    name,
    singleShot,
    extensions,
    shield: shieldIn(base, steps),
  });
  const { Monad } = instances;
  const reaching = baseMembers(name, steps, base);
  Object.assign(Monad, reaching);
  const module = withMembers<object>(instances, {
    ...(chooses && { Alt: Monad, Alternative: Monad }),
    ...reaching,
    upper,
    ...own.members,
  });
  for (const each of [module, Monad]) stacks.set(each, { level, base, offers });
  return typed(module);
}
