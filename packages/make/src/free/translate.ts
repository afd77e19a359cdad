import type { HKT, Monoid, Selective } from "@preface/specs";
import { reducerOf } from "../algebra/monoid.js";
import { openPlan } from "../covariant/plan.js";
import { aModule, type Check, demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { typed } from "../program/nodes.js";
import { anExpression, type Expression, type Part } from "./expression.js";

/** What a fold makes of each kind of node, once its children are done. */
interface Folding {
  instruction(instruction: unknown): unknown;
  choice(condition: unknown, handler: unknown): unknown;
  /** Steps that do not depend on one another. `fill` makes the result from one value for each. */
  together(steps: unknown[], fill: (values: readonly unknown[]) => unknown): unknown;
}

interface Frame {
  readonly children: readonly (Expression | Part)[];
  readonly done: unknown[];
  readonly close: (done: unknown[]) => unknown;
}

function open(node: Expression | Part, folding: Folding): Frame {
  if (node._tag === "Instruction")
    return { children: [], done: [], close: () => folding.instruction(node.instruction) };
  if (node._tag === "Choice")
    return { children: [node.condition, node.handler], done: [], close: ([c, h]) => folding.choice(c, h) };
  const [children, fill] = openPlan<Part, unknown>(node);
  return { children, done: [], close: (steps) => folding.together(steps, fill) };
}

/** Folds in written order. It keeps its own stack, so any depth is safe. */
function fold(program: Expression, folding: Folding): unknown {
  const frames = [open(program, folding)];
  for (;;) {
    const { children, done, close } = frames[frames.length - 1];
    if (done.length < children.length) frames.push(open(children[done.length], folding));
    else if (frames.length === 1) return close(done);
    else {
      frames.pop();
      frames[frames.length - 1].done.push(close(done));
    }
  }
}

/** How a structure's interpreters look, and how one of them is asked about an instruction. */
export interface Interpreting {
  readonly check: Check;
  readonly ask: (where: string, interpreter: never, instruction: never) => unknown;
}

export const anApplicative: Check = /* @__PURE__ */ aModule("a built Applicative", "pure", "map", "all");
export const aSelective: Check = /* @__PURE__ */ aModule("a built Selective", "pure", "map", "all", "select");

/** Makes `toApplicative` or `toSelective`. The target's `all` keeps a long run of steps shallow. */
export function translator(
  where: string,
  aTarget: Check,
  { check, ask }: Interpreting,
): (target: Selective<HKT>) => unknown {
  return (S) => {
    demand(where, "the target", aTarget, S);
    const translate = (program: Expression, interpreter: never): unknown =>
      fold(program, {
        instruction: (instruction) => ask(where, interpreter, typed<never>(instruction)),
        choice: (condition, handler) => S.select(typed<never>(condition), typed<never>(handler)),
        together: (steps, fill) => S.map(S.all(typed<never[]>(steps)), fill),
      });
    return twoForms(`${where}(…)`, { program: anExpression, interpreter: check }, translate);
  };
}

/** Makes `toMonoid`. Both sides of each choice count. */
export function summariser(
  where: string,
  { check, ask }: Interpreting,
): (monoid: Monoid.Core<unknown>) => unknown {
  return (monoid) => {
    const reduce = reducerOf(where, monoid);
    const summary = (program: Expression, summarise: never): unknown => {
      const summaries: unknown[] = [];
      fold(program, {
        instruction: (instruction) => summaries.push(ask(where, summarise, typed<never>(instruction))),
        choice: () => undefined,
        together: () => undefined,
      });
      return reduce(summaries);
    };
    return twoForms(`${where}(monoid)`, { program: anExpression, summarise: check }, summary);
  };
}
