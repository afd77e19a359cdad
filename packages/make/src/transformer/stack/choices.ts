import type * as Specs from "@preface/specs";
import { definition } from "../../covariant/monad-plus.js";
import { demand } from "../../mechanism/checks.js";
import type { Family } from "../../program/family.js";
import type { Extension } from "../../program/instances.js";
import { goOnFrom } from "../../program/level.js";
import type { Stop } from "../../program/loop.js";
import { type Program, typed } from "../../program/nodes.js";
import type { Base, BaseF } from "./base.js";

type Sides = Specs.Pair<Program, Program>;

/** The base's choices, as steps of a layer: each side runs from the same registers, and the base chooses among the ways that they end. */
export function choicesOf({ M, run }: Base, steps: Family): Extension {
  const { reduce, neutral } = typed<Specs.MonadPlus<BaseF>>(M);
  const { pure, bind, open, request, check } = steps;
  const choose = (sides: Sides): Program =>
    open((registers) => {
      const saved = registers.slice();
      const ends = optionsOf(sides).map((option) => run("combine", option, saved));
      return bind(request(reduce(ends)), (end: Stop) => goOnFrom(steps, end));
    });

  // `combine` is associative, so a side that is itself a choice is opened in place. Running it would nest a call.
  const optionsOf = ([first, second]: Sides): Program[] => {
    const options: Program[] = [];
    const waiting = [second, first];
    for (let side = waiting.pop(); side; side = waiting.pop()) {
      if (side.next === choose) {
        const [left, right] = typed<Sides>(typed<Program>(side.first).first);
        waiting.push(right, left);
      } else options.push(side);
    }
    return options;
  };

  const combine = (fa: Program, fb: Program): Program => {
    demand("combine(fa, fb)", "fa", check, fa);
    demand("combine(fa, fb)", "fb", check, fb);
    return bind(pure([fa, fb]), choose);
  };
  return [definition, { combine, neutral: request(neutral) }];
}
