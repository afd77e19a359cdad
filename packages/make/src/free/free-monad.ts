import type { Functor, HKT, Kind, Monad } from "@preface/specs";
import { definition } from "../covariant/functor.js";
import { demandModule } from "../mechanism/builders.js";
import { aFunction } from "../mechanism/checks.js";
import { twoForms } from "../mechanism/two-forms.js";
import { family } from "../program/family.js";
import { fold } from "../program/fold.js";
import { programSteps, type Steps, withMembers } from "../program/instances.js";
import { translator } from "../program/interpret.js";
import type { Program } from "../program/nodes.js";
import type { Translation } from "./over-functor.js";

/** A program whose instructions are values of the functor `F`, and which ends with an `A`. */
export interface FreeMonad<A, F extends HKT> {
  /** For the compiler alone: it never exists at run time. */
  readonly "~FreeMonad": readonly [value: A, instructions: F];
}

/** FreeMonad, for `Make` and `Kind`. */
export interface FreeMonadF<F extends HKT> extends HKT {
  readonly type: FreeMonad<this["A"], F>;
}

/** What `overFunctor` gives. */
export interface Module<F extends HKT> extends Steps<FreeMonadF<F>> {
  /**
   * A program of one instruction. Its value is the one that the instruction holds.
   *
   * @example
   * const Tree = Make.FreeMonad.overFunctor(List.Functor);
   * const fork = Tree.perform([1, 2]);
   * Tree.toMonad(List.Monad)(fork, (branches) => branches); // => [1, 2]
   */
  perform<A>(instruction: Kind<F, A>): FreeMonad<A, F>;
  /**
   * Folds a program from its end. `collapse` gets each instruction with, in the place of its value, the result of
   * the rest of the program.
   *
   * Safe at any length where instructions hold their values as data. Where one holds a function (it waits for an
   * answer), the rest runs inside `collapse`'s call of it, and a few thousand of those exhaust the stack. `toMonad`
   * has no such limit.
   *
   * @example
   * const Tree = Make.FreeMonad.overFunctor(List.Functor);
   * const tree = Tree.bind(Tree.perform([1, 2]), (n) => Tree.perform([n, n * 10]));
   * Tree.run(Tree.map(tree, String), (branches) => `(${branches.join(" ")})`); // => "((1 10) (2 20))"
   */
  run<A>(program: FreeMonad<A, F>, collapse: (instruction: Kind<F, A>) => A): A;
  run<A>(collapse: (instruction: Kind<F, A>) => A): (program: FreeMonad<A, F>) => A;
  /**
   * Translates a program into the monad `M`, one instruction at a time. Safe at any length.
   *
   * @example
   * const Tree = Make.FreeMonad.overFunctor(List.Functor);
   * const tree = Tree.bind(Tree.perform([1, 2]), (n) => Tree.perform([n, n * 10]));
   * Tree.toMonad(Option.Monad)(tree, List.last); // => Option.some(20)
   */
  toMonad<G extends HKT>(M: Monad<G>): Translation<FreeMonadF<F>, F, G>;
}

/**
 * Makes a monad out of any functor, whose values become the instructions. `Make.FreerMonad` does the same job
 * with no functor to write.
 *
 * @example
 * const Tree = Make.FreeMonad.overFunctor(List.Functor);
 * const sums = Tree.lift2(Tree.perform([1, 2]), Tree.perform([10, 20]), (a, b) => a + b);
 * Tree.run(sums, (branches) => Math.max(...branches)); // => 22
 * Tree.toMonad(Option.Monad)(sums, (branches) => Option.fromNullable(branches[0])); // => Option.some(11)
 */
export function overFunctor<F extends HKT>(F: Functor.Core<F>): Module<F> {
  demandModule("Make.FreeMonad.overFunctor", definition, F);
  const where = "FreeMonad.run";
  const run = (program: Program, collapse: (instruction: unknown) => unknown): unknown =>
    fold(where, F, program, collapse);
  const steps = family("FreeMonad");
  return withMembers(programSteps(steps, { name: steps.kind }), {
    perform: (instruction: unknown) => steps.request(instruction),
    run: twoForms(where, { program: steps.check, collapse: aFunction }, run),
    toMonad: translator(
      "FreeMonad.toMonad",
      { program: steps.check, interpreter: aFunction },
      (interpreter: (instruction: unknown) => unknown, instruction) => interpreter(instruction),
    ),
  });
}
