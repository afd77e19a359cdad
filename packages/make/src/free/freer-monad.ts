import type {
  Answers,
  Handlers,
  HKT,
  Instruction,
  Interpreted,
  Interpreter,
  Monad,
  Perform,
} from "@preface/specs";
import { demand } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { family } from "../program/family.js";
import { programSteps, type Steps, withMembers } from "../program/instances.js";
import { translator } from "../program/interpret.js";
import { proceed, type Rest } from "../program/loop.js";
import { answer, type Program, typed } from "../program/nodes.js";
import { anInstruction, dispatch, someHandlers } from "./handlers.js";

/** A program made of the instructions `Op`, which ends with an `A`. It does nothing until it is interpreted. */
export interface FreerMonad<A, Op extends Instruction> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~FreerMonad": readonly [value: A, instructions: Op];
}

/** FreerMonad, for `Make` and `Kind`. */
export interface FreerMonadF<Op extends Instruction> extends HKT {
  readonly type: FreerMonad<this["A"], Op>;
}

/** What `over` gives. */
export interface Module<Op extends Instruction> extends Steps<FreerMonadF<Op>> {
  /**
   * A program of one instruction. Its value is that instruction's answer.
   *
   * @example
   * interface Roll extends Specs.Instruction<"Roll", number> {
   *   readonly sides: number;
   * }
   * const Dice = Make.FreerMonad.over<Roll>();
   * Dice.run(Dice.perform({ _tag: "Roll", sides: 6 }), { Roll: ({ sides }) => sides }); // => 6
   */
  readonly perform: Perform<Op, FreerMonadF<Op>>;
  /**
   * Runs a program. Each handler gives its instruction's answer. Safe at any length.
   *
   * @example
   * interface Roll extends Specs.Instruction<"Roll", number> {}
   * const Dice = Make.FreerMonad.over<Roll>();
   * const roll = Dice.perform({ _tag: "Roll" });
   * const total = Dice.lift2(roll, roll, (a, b) => a + b);
   * Dice.run(total, { Roll: () => 4 }); // => 8
   */
  run<A>(program: FreerMonad<A, Op>, handlers: Answers<Op>): A;
  run(handlers: Answers<Op>): <A>(program: FreerMonad<A, Op>) => A;
  /**
   * Runs a program. Each handler also gets `resume`, which runs the rest of the program from an answer, and may
   * call it never, once or many times. To end with another type than the program's, `map` the program first.
   *
   * `resume` runs inside the handler's own call, so the stack grows with each instruction that is performed, and
   * a few thousand exhaust it. `run` and `toMonad` have no such limit.
   *
   * @example
   * interface Roll extends Specs.Instruction<"Roll", number> {}
   * const Dice = Make.FreerMonad.over<Roll>();
   * const roll = Dice.perform({ _tag: "Roll" });
   * const total = Dice.lift2(roll, roll, (a, b) => a + b);
   * Dice.handle(total, { Roll: (_, resume) => Math.max(resume(1), resume(6)) }); // => 12
   * Dice.handle(total, { Roll: () => 0 }); // => 0
   */
  handle<A>(program: FreerMonad<A, Op>, handlers: Handlers<Op, A>): A;
  handle<A>(handlers: Handlers<Op, A>): (program: FreerMonad<A, Op>) => A;
  /**
   * Translates a program into the monad `M`. Each handler gives a step of `M`. Safe at any length.
   *
   * @example
   * interface Roll extends Specs.Instruction<"Roll", number> {}
   * const Dice = Make.FreerMonad.over<Roll>();
   * const roll = Dice.perform({ _tag: "Roll" });
   * const total = Dice.lift2(roll, roll, (a, b) => a + b);
   * Dice.toMonad(List.Monad)(total, { Roll: () => [1, 6] }); // => [2, 7, 7, 12]
   */
  toMonad<G extends HKT>(
    M: Monad<G>,
  ): {
    <A, I extends Interpreter<Op, G>>(program: FreerMonad<A, Op>, interpreter: I): Interpreted<G, A, I>;
    <I extends Interpreter<Op, G>>(interpreter: I): <A>(program: FreerMonad<A, Op>) => Interpreted<G, A, I>;
  };
}

const steps = /* @__PURE__ */ family("FreerMonad");

function perform(instruction: unknown): Program {
  demand("FreerMonad.perform", "the instruction", anInstruction, instruction);
  return steps.request(instruction);
}

function run(program: Program, handlers: object): unknown {
  const where = "FreerMonad.run";
  let stop = proceed(where, program);
  while (stop.reason === "Request") {
    stop = proceed(where, answer(dispatch(where, handlers, typed(stop.value))), stop.rest);
  }
  return stop.value;
}

function handle(program: Program, handlers: object): unknown {
  const where = "FreerMonad.handle";
  const from = (next: Program, rest: Rest): unknown => {
    const stop = proceed(where, next, rest);
    if (stop.reason !== "Request") return stop.value;
    return dispatch(where, handlers, typed(stop.value), (value: unknown) => from(answer(value), stop.rest));
  };
  return from(program, undefined);
}

/**
 * Makes a monad out of a union of instructions. Its programs are data: write one once, then run it for real, in
 * a test, or inside another monad. A `gen` block keeps the answers that it has had, in case a handler resumes twice.
 *
 * @example
 * interface Ask extends Specs.Instruction<"Ask", number> {
 *   readonly question: string;
 * }
 * const Quiz = Make.FreerMonad.over<Ask>();
 * const next = Quiz.map(Quiz.perform({ _tag: "Ask", question: "Age?" }), (age) => age + 1);
 * Quiz.run(next, { Ask: () => 30 }); // => 31
 * Quiz.toMonad(List.Monad)(next, { Ask: () => [30, 40] }); // => [31, 41]
 * Quiz.handle(next, { Ask: (_, resume) => resume(30) + resume(40) }); // => 72
 */
export function over<Op extends Instruction>(): Module<Op> {
  const parameters = { program: steps.check, handlers: someHandlers };
  const where = "FreerMonad.toMonad";
  return withMembers(programSteps(steps, { name: steps.kind }), {
    perform,
    run: twoForms("FreerMonad.run", parameters, run),
    handle: twoForms("FreerMonad.handle", parameters, handle),
    toMonad: translator(
      where,
      { program: steps.check, interpreter: someHandlers },
      (interpreter, instruction) => dispatch(where, interpreter, instruction),
    ),
  });
}
