import type * as Specs from "@preface/specs";
import { invariantOf, selectiveOf } from "../construction/from-monad.js";
import { definition as monad } from "../covariant/monad.js";
import { demand } from "../mechanism/checks.js";
import { type Definition, type Members, once } from "../mechanism/definition.js";
import { withFixedFields } from "../mechanism/members.js";
import { allStages } from "../mechanism/stages.js";
import { union } from "../mechanism/union.js";
import { aTurn } from "../sequencing/tail-rec.js";
import { blocks } from "./blocks.js";
import type { Family } from "./family.js";
import { type Program, typed } from "./nodes.js";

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

/** An abstraction beyond Monad, and the members that a module gives it. */
export type Extension = readonly [definition: Definition, members: object];

/** How to make a module out of a family of steps. */
export interface Recipe {
  /** For error messages. */
  readonly name: string;
  /** Whether each step continues at most once. If not, `gen` must be able to replay. */
  readonly singleShot?: boolean | undefined;
  readonly extensions?: readonly Extension[];
  /** Keeps a cancellation away from a clean-up. */
  readonly shield?: ((cleanUp: Program) => Program) | undefined;
}

/** Plain recursion is enough here: binding a program only makes a node. */
function tailRecOf({ pure, bind, defer }: Family): (seed: unknown, f: (seed: unknown) => Program) => Program {
  return (seed, f) => {
    const next = (turn: Specs.Either<unknown, unknown>): Program => {
      if (turn?._tag === "Left") return bind(f(turn.left), next);
      demand("tailRec", "the value of each turn", aTurn, turn);
      return pure(turn.right);
    };
    return defer(() => next({ _tag: "Left", left: seed }));
  };
}

/** The monad of one family of programs, flat and under the name of each abstraction. `T` is its signature. */
export function programSteps<T extends object = Steps<Specs.HKT>>(
  steps: Family,
  { name, singleShot = false, extensions = [], shield }: Recipe,
): T {
  const { kind, pure, bind, map, defer } = steps;
  const whole = extensions.reduce((had, [added]) => union(had, added), monad);
  const named = once(whole, name, () => ({ name, parents: [whole], cores: {}, derive: whole.derive }));
  const given: Members = Object.assign(
    { pure, bind, map, tailRec: tailRecOf(steps), Do: defer(() => pure({})), singleShot },
    singleShot && blocks(steps, shield),
    ...extensions.map(([, members]) => members),
  );
  // These do their own checks and have both forms, so they go without the usual wrapper.
  const direct = { pure, bind, flatMap: bind, map };
  const Monad = typed<Specs.Monad<Specs.HKT>>(
    Object.assign(allStages(named, given), direct, { "~kind": kind }),
  );
  const names = [
    "Functor",
    "Apply",
    "Applicative",
    "Bind",
    "Monad",
    ...extensions.map(([each]) => each.name),
  ];
  return typed({
    ...Monad,
    ...Object.fromEntries(names.map((each) => [each, Monad])),
    Selective: selectiveOf(Monad),
    Invariant: invariantOf(Monad),
  });
}

/** A module with some more members. `T` is its signature. */
export function withMembers<T>(module: object, members: object): T {
  return typed(withFixedFields({ ...module, ...members }));
}
