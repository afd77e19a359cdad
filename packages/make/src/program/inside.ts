import type { Either, HKT, Kind, Monad } from "@preface/specs";
import { definition } from "../covariant/monad.js";
import { demandModule } from "../mechanism/builders.js";
import { aModule, demand } from "../mechanism/checks.js";
import { left, right } from "../mechanism/values/either.js";
import { defer } from "../sequencing/bursts.js";
import { proceed, type Rest, type Stop } from "./loop.js";
import { answer, type Fields, nodes, type Program, type Registers, typed } from "./nodes.js";
import { type Pending, type Segment, unnested } from "./unnested.js";

/** Runs a program as one step of the monad below. That step gives the place where the program ended. */
export type Inside<G extends HKT> = (where: string, program: Program, registers: Registers) => Kind<G, Stop>;

/** Throws unless `M` is a whole Monad. Its Core alone would not do: running needs `tailRec`. */
export function demandMonad(where: string, M: unknown): void {
  demandModule(where, definition, M);
  demand(where, "the monad", aModule("a whole Monad, and not only its Core", "tailRec"), M);
}

/** A failure that no layer recovers from. It only makes the frames of a run clean up. */
const abandon = /* @__PURE__ */ nodes("Fail", "", -1);

const cleansUp = ({ _op }: Program): boolean => _op.name === "Paused" || _op.name === "Guard";

/** Each Scope in a strict monad runs inside the call of the one around it. Past this many, they are taken apart. */
const mostNested = 20;

/** Runs programs inside the monad `M`. `toStep` turns each request into a step of `M`, whose value is the answer. */
export function inside<G extends HKT>(M: Monad<G>, toStep: (request: never) => unknown = typed): Inside<G> {
  let nested = 0;
  const stepFor = (where: string, { reason, value, registers }: Stop): Kind<G, unknown> => {
    if (reason === "Request") return typed(toStep(typed<never>(value)));
    const [program, through] = typed<Fields["Scope"]>([
      typed<Program>(value).first,
      typed<Program>(value).next,
    ]);
    nested++;
    try {
      const start = { where, program, registers };
      return typed(through(typed(nested > mostNested ? unnested(M, segment, start) : segment(start))));
    } finally {
      nested--;
    }
  };
  const ends = (stop: Stop, pending: Pending | undefined, frames?: Program[]): boolean =>
    stop.reason === "Scope" ? (pending?.(stop, frames) ?? false) : stop.reason !== "Request";

  /** For any monad. `tailRec` is safe at any length, even where a chain of `bind` is not. */
  const byTailRec: Segment<G> = ({ where, program, registers, rest }, pending) => {
    type Place = readonly [program: Program, rest: Rest, registers: Registers];
    const turn = (place: Place): Kind<G, Either<Place, Stop>> => {
      const stop = proceed(where, place[0], place[1], place[2].slice());
      if (ends(stop, pending)) return M.pure(right(stop));
      return M.map(stepFor(where, stop), (value) => left<Place>([answer(value), stop.rest, stop.registers]));
    };
    return defer(M, () => M.tailRec<Place, Stop>([program, rest, registers], turn));
  };

  /**
   * For a monad whose steps continue at most once. The run is one block of that monad, so whatever ends such a block
   * early (a failure, a throw, a cancellation) reaches the `finally` here, and through it the program's own.
   */
  const byGen = (): Segment<G> =>
    typed(
      M.genFn(function* ($, ...[start, pending]: Parameters<Segment<G>>) {
        const { where, frames = [] } = start;
        const registers = start.registers.slice();
        let open = true;
        try {
          for (let program = start.program; ; ) {
            const stop = proceed(where, program, undefined, registers, frames);
            open = !ends(stop, pending, frames);
            if (!open) return stop;
            program = answer(yield* $(stepFor(where, stop)));
          }
        } finally {
          if (open && frames.some(cleansUp))
            yield* $(segment({ where, program: abandon(undefined), registers, frames }));
        }
      }),
    );

  const segment: Segment<G> = M.singleShot && "genFn" in M ? byGen() : byTailRec;
  return (where, program, registers) => segment({ where, program, registers });
}
