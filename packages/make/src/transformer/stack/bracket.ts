import type { MonadError } from "@preface/specs";
import { demand } from "../../mechanism/checks.js";
import { together } from "../../mechanism/values/together.js";
import type { Family } from "../../program/family.js";
import { goOnFrom, restore } from "../../program/level.js";
import type { Stop } from "../../program/loop.js";
import { nodes, type Program, type Registers, typed } from "../../program/nodes.js";
import type { Base, BaseStep, Capable } from "./base.js";

type Ending = MonadError.Ending<unknown, unknown>;
type Use = (resource: unknown) => Program;
type Release = (resource: unknown, ending: Ending) => Program;

/** The base's own `bracket`. Those of IO and Task also see a throw or a cancellation, and hold one off. */
function bracketOf({ M }: Base): Capable["Operation"]["bracket"] | undefined {
  return typed<Partial<Capable>>(M).Operation?.bracket ?? Object(M)["~bracket"];
}

const failureIn = (end: Stop): Program | undefined =>
  end.reason === "Failed" ? typed(end.value) : undefined;

/** How a bracket ends. A failure with no error, such as OptionT's, gives way to one that has. */
function outcome(used: Stop, released: Stop): Stop {
  const [first, second] = [failureIn(used)?.first, failureIn(released)?.first];
  if (first !== undefined && second !== undefined) throw together([first, second]);
  return released.reason === "Failed" && first === undefined
    ? released
    : { ...used, registers: released.registers };
}

/**
 * The `bracket` of a stack. It releases after a failure of any layer, and not only of the one whose errors the
 * module offers. That is the one at `layer`, or else the base. To `release`, any other failure is a cancellation.
 */
export function bracketIn(base: Base, steps: Family, name: string, layer?: number): unknown {
  const where = `${name}.bracket`;
  const { M, run } = base;
  const { open, bind, defer, request } = steps;
  const bracket = bracketOf(base);
  const guard = nodes("Guard", steps.kind);
  const ended = (m: Program, then: (end: Stop) => Program): Program =>
    guard(m, (value, failure, registers) =>
      then({
        reason: failure ? "Failed" : "Done",
        value: failure ?? value,
        rest: undefined,
        registers: registers.slice(),
      }),
    );

  /** Like a handler, `release` finds the layers above the one that failed as they were when the use began. */
  const releasing = (release: Release, acquired: Stop, used: Stop): Program =>
    open((registers) => {
      const failure = failureIn(used);
      if (!failure) return defer(() => release(acquired.value, { _tag: "Ok", value: used.value }));
      restore(registers, acquired.registers, failure._op.layer + 1);
      const ending: Ending =
        failure._op.layer === layer ? { _tag: "Error", error: failure.first } : { _tag: "Cancelled" };
      return defer(() => release(acquired.value, ending));
    });

  const inTheLoop = (acquire: Program, use: Use, release: Release): Program =>
    ended(
      acquire,
      (acquired) =>
        failureIn(acquired) ??
        ended(
          defer(() => use(acquired.value)),
          (used) =>
            ended(releasing(release, acquired, used), (released) => goOnFrom(steps, outcome(used, released))),
        ),
    );

  const byTheBase = (
    around: NonNullable<typeof bracket>,
    acquire: Program,
    use: Use,
    release: Release,
    registers: Registers,
  ): BaseStep<Stop> => {
    // A base drops what its release gives, so that is set aside. It is a queue, as a release may continue many times.
    const releases = new Map<Stop, Stop[]>();
    const afterUse = (acquired: Stop, used: Stop): BaseStep => {
      const queue = releases.get(used) ?? [];
      releases.set(used, queue);
      const error = failureIn(used)?.first;
      const step = M.map(run(where, releasing(release, acquired, used), used.registers), (end) =>
        queue.push(end),
      );
      // The base cannot see a layer's error. Thrown, it shows beside whatever goes wrong in the base.
      return error === undefined
        ? step
        : around(
            M.pure(undefined),
            () => step,
            (_, { _tag }) => (_tag === "Ok" ? M.pure(undefined) : raise(error)),
          );
    };
    const afterTheBase = (acquired: Stop, ending: Ending): BaseStep => {
      const told: Ending = ending._tag === "Error" && layer !== undefined ? { _tag: "Cancelled" } : ending;
      const step = run(
        where,
        defer(() => release(acquired.value, told)),
        acquired.registers,
      );
      return M.map(step, (end) => failureIn(end)?.first === undefined || raise(failureIn(end)?.first));
    };
    const whole = around(
      run(where, acquire, registers),
      (acquired) =>
        failureIn(acquired)
          ? M.pure(acquired)
          : run(
              where,
              defer(() => use(acquired.value)),
              acquired.registers,
            ),
      (acquired, ending) => {
        if (failureIn(acquired)) return M.pure(undefined);
        return ending._tag === "Ok" ? afterUse(acquired, ending.value) : afterTheBase(acquired, ending);
      },
    );
    return M.map(whole, (used) => {
      const released = releases.get(used)?.shift();
      return released ? outcome(used, released) : used;
    });
  };

  return (acquire: Program, use: Use, release: Release): Program => {
    demand(where, "acquire", steps.check, acquire);
    if (!bracket) return inTheLoop(acquire, use, release);
    const asked = open((registers) => request(byTheBase(bracket, acquire, use, release, registers.slice())));
    return bind(asked, (end: Stop) => goOnFrom(steps, end));
  };
}

function raise(error: unknown): never {
  throw error;
}

/** Runs a clean-up as the first step of the base's `bracket`, which no cancellation interrupts. */
export function shieldIn(base: Base, steps: Family): ((cleanUp: Program) => Program) | undefined {
  const bracket = bracketOf(base);
  if (!bracket) return undefined;
  const { pure } = base.M;
  return (cleanUp) =>
    steps.bind(
      steps.open((registers) =>
        steps.request(bracket(base.run("gen", cleanUp, registers.slice()), pure, pure)),
      ),
      (end: Stop) => goOnFrom(steps, end),
    );
}
