import type { HKT, Kind, Monad } from "@preface/specs";
import type { Rest, Stop } from "./loop.js";
import { nodes, type Program, type Registers, typed } from "./nodes.js";

/** Where a run starts or goes on. */
interface Start {
  readonly where: string;
  readonly program: Program;
  readonly registers: Registers;
  readonly rest?: Rest;
  readonly frames?: Program[] | undefined;
}

/** Hears of a run that has come to a Scope, and says whether the run should end there for now. */
export type Pending = (stop: Stop, frames: Program[] | undefined) => boolean;

/** Runs a program as one step of the monad below. */
export type Segment<G extends HKT> = (start: Start, pending?: Pending) => Kind<G, Stop>;

/** A program that is being run. Its `step` has come as far as the Scopes that are `waiting`. */
interface Job<G extends HKT> {
  step: Kind<G, Stop>;
  waiting: Map<Stop, { readonly frames: Program[] | undefined; inner?: Job<G> }>;
}

const request = /* @__PURE__ */ nodes("Request", "");

/**
 * `segment(start)` in constant stack, for a strict monad whose Scopes nest deeply. The run ends at each Scope, the
 * program inside that is run as a job of its own, and a `bind` then goes on from there.
 */
export function unnested<G extends HKT>(M: Monad<G>, segment: Segment<G>, start: Start): Kind<G, Stop> {
  const { where } = start;
  const jobs: Job<G>[] = [];

  const advance = (job: Job<G>, run: (pending: Pending) => Kind<G, Stop>): Job<G> => {
    const waiting: Job<G>["waiting"] = new Map();
    // A Scope that is reached after this call has returned belongs to a lazy step, and runs in the ordinary way.
    let searching = true;
    job.step = run((stop, frames) => searching && Boolean(waiting.set(stop, { frames })));
    searching = false;
    job.waiting = waiting;
    if (waiting.size > 0) jobs.push(job);
    return job;
  };
  const begin = (from: Start): Job<G> => advance(typed({}), (pending) => segment(from, pending));

  const root = begin(start);
  for (let job = jobs.at(-1); job; job = jobs.at(-1)) {
    const { step, waiting } = job;
    const [next] = [...waiting].filter(([, { inner }]) => !inner);
    if (next) {
      const [{ value, registers }, scope] = next;
      scope.inner = begin({ where, program: typed(typed<Program>(value).first), registers });
      continue;
    }
    jobs.pop();
    advance(job, (pending) =>
      M.bind(step, (stop) => {
        const scope = waiting.get(stop);
        if (!scope) return M.pure(stop);
        const through = typed<(step: unknown) => unknown>(typed<Program>(stop.value).next);
        return segment(
          { ...stop, where, frames: scope.frames, program: request(through(scope.inner?.step)) },
          pending,
        );
      }),
    );
  }
  return root.step;
}
