import type { Applicative, HKT } from "@preface/specs";
import { lazily } from "../mechanism/lazily.js";
import { viaLift2 } from "./applicative.js";

/**
 * An applicative expression kept as data: some holes, and how to merge what is put in them. Traversing with it
 * separates a container into its values and its shape. `A` is what the expression gives.
 */
export type Plan<A> = { readonly "~A"?: A } & (
  | { readonly _tag: "Pure"; readonly value: unknown }
  | { readonly _tag: "Hole"; readonly content: unknown }
  | {
      readonly _tag: "Merge";
      readonly left: Plan<unknown>;
      readonly right: Plan<unknown>;
      readonly merge: (a: never, b: never) => unknown;
    }
);

export interface PlanF extends HKT {
  readonly type: Plan<this["A"]>;
}

export const planCore: Pick<Applicative.Supplied<PlanF>, "pure" | "lift2"> = {
  pure: (value) => ({ _tag: "Pure", value }),
  lift2: (left, right, merge) => ({ _tag: "Merge", left, right, merge }),
};

/** The applicative of plans. Most programs that load it never need it. */
export const planning: () => Applicative<PlanF> = /* @__PURE__ */ lazily(() => viaLift2<PlanF>(planCore));

export function hole<A>(content: unknown): Plan<A> {
  return { _tag: "Hole", content };
}

/** Every node, children before their parent and left before right. It loops, so any depth is safe. */
function inRunningOrder(plan: Plan<unknown>): Plan<unknown>[] {
  const nodes: Plan<unknown>[] = [];
  const pending = [plan];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push(node);
    if (node._tag === "Merge") pending.push(node.left, node.right);
  }
  return nodes.reverse();
}

/** The contents of the holes in written order, and the function that finishes the plan from one value for each. */
export function openPlan<Content, A>(plan: Plan<A>): [Content[], (values: readonly unknown[]) => A] {
  const nodes = inRunningOrder(plan);
  const contents: unknown[] = [];
  for (const node of nodes) if (node._tag === "Hole") contents.push(node.content);
  const fill = (values: readonly unknown[]): unknown => {
    const stack: unknown[] = [];
    let used = 0;
    for (const node of nodes) {
      if (node._tag === "Merge") {
        const right = stack.pop();
        stack.push(node.merge(stack.pop() as never, right as never));
      } else stack.push(node._tag === "Pure" ? node.value : values[used++]);
    }
    return stack[0];
  };
  // A plan forgets the types of its inner nodes; `planCore` only ever joins nodes whose types fit.
  return [contents as Content[], fill as (values: readonly unknown[]) => A];
}
