import type * as Specs from "@preface/specs";
import * as MakeMonadPlus from "../covariant/builders/monad-plus.js";
import { definition } from "../covariant/monad-plus.js";
import { demandModule } from "../mechanism/builders.js";
import { demand } from "../mechanism/checks.js";
import { direct, type Instances, type ProgramF, programSteps } from "./instances.js";
import { layer } from "./layer.js";
import type { Stop } from "./loop.js";
import { aProgram, bind, get, type Program, pure, request, settle, typed } from "./nodes.js";
import type { Runner } from "./runners.js";

/** A MonadPlus's members flat, and its instances by name. */
export interface StepsWithChoices<F extends Specs.HKT> extends Specs.MonadPlus<F>, Instances<F> {
  readonly Alt: Specs.Alt<F>;
  readonly Alternative: Specs.Alternative<F>;
  readonly MonadPlus: Specs.MonadPlus<F>;
}

type Sides = Specs.Pair<Program, Program>;

/** `combine` for programs: each side runs from the same register, and `M` chooses among the ways that they end. */
function combineIn<G extends Specs.HKT>(M: Specs.MonadPlus<G>, run: Runner): (...sides: Sides) => Program {
  const choose = (sides: Sides): Program =>
    bind(get, (register) => {
      const ends = optionsOf(sides).map((option) =>
        typed<Specs.Kind<G, Stop>>(run("combine", option, register, (stop) => stop)),
      );
      return bind(request(M.reduce(ends)), (end: Stop) => settle(end.value, end.register));
    });

  // `combine` is associative, so a side that is itself a choice is opened in place. Running it would nest a call.
  const optionsOf = ([first, second]: Sides): Program[] => {
    const options: Program[] = [];
    const waiting = [second, first];
    for (let side = waiting.pop(); side; side = waiting.pop()) {
      if (side._op === "Bind" && side.next === choose) {
        const [left, right] = typed<Sides>(side.first.first);
        waiting.push(right, left);
      } else options.push(side);
    }
    return options;
  };

  return (fa, fb) => {
    demand("combine(fa, fb)", "fa", aProgram, fa);
    demand("combine(fa, fb)", "fb", aProgram, fb);
    return bind(pure([fa, fb]), choose);
  };
}

/** Like `layer`, for an inner monad that offers choices: the transformer offers them too. */
export function layerWithChoices<T, G extends Specs.HKT = Specs.HKT>(
  where: string,
  M: Specs.MonadPlus<G>,
  members: (run: Runner) => object,
): T {
  demandModule(where, definition, M);
  return layer(where, M, (run) => {
    const MonadPlus = MakeMonadPlus.overMonad(programSteps<ProgramF>(M.singleShot).Monad, {
      combine: combineIn(M, run),
      neutral: request(M.neutral),
    });
    return { ...MonadPlus, ...direct, Alt: MonadPlus, Alternative: MonadPlus, MonadPlus, ...members(run) };
  });
}
