import type * as Specs from "@preface/specs";
import * as MakeInvariant from "../contravariant/builders/invariant.js";
import * as MakeMonad from "../covariant/builders/monad.js";
import * as MakeSelective from "../covariant/builders/selective.js";
import { demand } from "../mechanism/checks.js";
import { aTurn } from "../sequencing/tail-rec.js";
import { bind, defer, map, type Program, pure, typed } from "./nodes.js";

/** A monad's instances, each under the name of its abstraction. */
export interface Instances<F extends Specs.HKT> {
  readonly Functor: Specs.Functor<F>;
  readonly Apply: Specs.Apply<F>;
  readonly Applicative: Specs.Applicative<F>;
  readonly Bind: Specs.Bind<F>;
  readonly Monad: Specs.Monad<F>;
  /** It runs only the branch that is chosen. */
  readonly Selective: Specs.Selective.FromMonad<F>;
  readonly Invariant: Specs.Invariant<F>;
}

/** A Monad's members flat, and its instances by name. */
export interface Steps<F extends Specs.HKT> extends Specs.Monad<F>, Instances<F> {}

export interface ProgramF extends Specs.HKT {
  readonly type: Program;
}

/** Plain recursion is enough here: binding a program only makes a node. */
function tailRec<S>(seed: S, f: (seed: S) => Program): Program {
  const next = (turn: Specs.Either<S, unknown>): Program => {
    if (turn?._tag === "Left") return bind(f(turn.left), next);
    demand("tailRec", "the value of each turn", aTurn, turn);
    return pure(turn.right);
  };
  return defer(() => next({ _tag: "Left", left: seed }));
}

/** These do their own checks and have both forms, so a flat module offers them without the usual wrapper. */
export const direct: object = { pure, bind, flatMap: bind, map };

function build(singleShot: boolean): Steps<ProgramF> {
  const Do = defer(() => pure({}));
  const Monad = MakeMonad.viaPureAndBind<ProgramF>({ pure, bind, map, tailRec, Do, singleShot });
  const weaker = { Functor: Monad, Apply: Monad, Applicative: Monad, Bind: Monad };
  const Selective = MakeSelective.fromMonad(Monad);
  const Invariant = MakeInvariant.fromFunctor<ProgramF>(Monad);
  return { ...Monad, ...direct, ...weaker, Monad, Selective, Invariant };
}

let once: Steps<ProgramF> | undefined;
let many: Steps<ProgramF> | undefined;

/**
 * The monad of programs, typed as the monad of `F`. At run time there are only two: for programs whose steps
 * continue at most once, and for the others, whose `gen` must be able to replay. Each is built when first needed.
 */
export function programSteps<F extends Specs.HKT>(singleShot = false): Steps<F> {
  if (singleShot) once ??= build(true);
  else many ??= build(false);
  return typed(singleShot ? once : many);
}
