import type {
  HKT,
  Instruction,
  Interpreted,
  Interpreter,
  Monoid,
  Perform,
  Selective,
  Tagged,
} from "@preface/specs";
import { demand } from "../mechanism/checks.js";
import { typed } from "../program/nodes.js";
import { type Branching, branching, promote } from "./expression.js";
import { anInstruction, dispatch, someHandlers } from "./handlers.js";
import type { Summary } from "./over-functor.js";
import { aSelective, type Interpreting, summariser, translator } from "./translate.js";

/** A program with fixed branches, made of the instructions `Op`, which ends with an `A`. */
export interface FreerSelective<A, Op extends Instruction> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~FreerSelective": readonly [value: A, instructions: Op];
}

/** FreerSelective, for `Make` and `Kind`. */
export interface FreerSelectiveF<Op extends Instruction> extends HKT {
  readonly type: FreerSelective<this["A"], Op>;
}

/** What `over` gives. */
export interface Module<Op extends Instruction> extends Branching<FreerSelectiveF<Op>> {
  /**
   * A program of one instruction. Its value is that instruction's answer.
   *
   * @example
   * interface Ping extends Specs.Instruction<"Ping", boolean> {
   *   readonly host: string;
   * }
   * const Net = Make.FreerSelective.over<Ping>();
   * const up = Net.promote({ _tag: "Ping", host: "main" });
   * Net.toSelective(Option.Selective)(up, { Ping: () => Option.some(true) }); // => Option.some(true)
   */
  readonly promote: Perform<Op, FreerSelectiveF<Op>>;
  /**
   * Translates a program into `S`. Each handler gives a step of `S`, and is called for the instructions of every
   * branch: it is `S` that skips steps, so keep side effects inside the step. Safe at any length; but conditions
   * that nest inside one another nest as deeply in `S`'s own `select`.
   *
   * @example
   * interface Ping extends Specs.Instruction<"Ping", boolean> {
   *   readonly host: string;
   * }
   * const Net = Make.FreerSelective.over<Ping>();
   * const ping = (host: string) => Net.promote({ _tag: "Ping", host });
   * const up = Net.or(ping("main"), ping("spare"));
   * const asked: string[] = [];
   * const io = Net.toSelective(IO.Selective)(up, { Ping: ({ host }) => IO.sync(() => asked.push(host) > 0) });
   * IO.run(io); // => true
   * asked; // => ["main"]
   */
  toSelective<G extends HKT>(
    S: Selective<G>,
  ): {
    <A, I extends Interpreter<Op, G>>(program: FreerSelective<A, Op>, interpreter: I): Interpreted<G, A, I>;
    <I extends Interpreter<Op, G>>(
      interpreter: I,
    ): <A>(program: FreerSelective<A, Op>) => Interpreted<G, A, I>;
  };
  /**
   * Sums up the instructions of every branch in written order, with one handler for each tag, and runs none.
   *
   * @example
   * interface Ping extends Specs.Instruction<"Ping", boolean> {
   *   readonly host: string;
   * }
   * const Net = Make.FreerSelective.over<Ping>();
   * const ping = (host: string) => Net.promote({ _tag: "Ping", host });
   * const up = Net.or(ping("main"), ping("spare"));
   * Net.toMonoid(List.Monoid<string>())(up, { Ping: ({ host }) => [host] }); // => ["main", "spare"]
   */
  toMonoid<M>(
    monoid: Monoid.Core<M>,
  ): Summary<FreerSelectiveF<Op>, { readonly [Tag in Op["_tag"]]: (instruction: Tagged<Op, Tag>) => M }, M>;
}

const byTag: Interpreting = {
  check: someHandlers,
  ask: (where, handlers, instruction) => dispatch(where, handlers, instruction),
};

/**
 * Makes a selective out of a union of instructions. Its programs can skip steps, as a monad's can, and yet all
 * that they might do can be listed without running them.
 *
 * @example
 * interface Check extends Specs.Instruction<"Check", boolean> {
 *   readonly name: string;
 * }
 * const Health = Make.FreerSelective.over<Check>();
 * const check = (name: string) => Health.promote({ _tag: "Check", name });
 * const up = Health.or(check("cache"), check("disk"));
 * Health.toMonoid(List.Monoid<string>())(up, { Check: ({ name }) => [name] }); // => ["cache", "disk"]
 * Health.toSelective(Option.Selective)(up, { Check: ({ name }) => (name === "cache" ? Option.some(true) : Option.none) }); // => Option.some(true)
 */
export function over<Op extends Instruction>(): Module<Op> {
  return typed({
    ...branching("FreerSelective"),
    promote: (instruction: unknown) => {
      demand("FreerSelective.promote", "the instruction", anInstruction, instruction);
      return promote(instruction);
    },
    toSelective: translator("FreerSelective.toSelective", aSelective, byTag),
    toMonoid: summariser("FreerSelective.toMonoid", byTag),
  });
}
