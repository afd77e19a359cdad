import type * as Specs from "@preface/specs";
import type { Either, HKT, Kind, Monad, Selective } from "@preface/specs";
import { aList } from "../mechanism/checks.js";
import type { DefinitionOf } from "../mechanism/definition.js";
import { overBuilder } from "../mechanism/over.js";
import { left, right, route } from "../mechanism/values/either.js";
import { combineBalanced } from "../sequencing/balanced.js";
import * as Applicative from "./applicative.js";
import * as Apply from "./apply.js";

type Core<F extends HKT> = Selective.Core<F>;
type Module<F extends HKT> = Core<F> & Selective.Operation<F>;

/** The first `select` answers a Left and sets a Right aside, which the second then takes for its Left. */
function branchBySelect<F extends HKT, A, B, C, D, E, R, E2, R2, E3, R3>(
  M: Core<F>,
  fe: Kind<F, Either<A, B>, E, R>,
  onLeft: Kind<F, (a: A) => C, E2, R2>,
  onRight: Kind<F, (b: B) => D, E3, R3>,
): Kind<F, C | D, E | E2 | E3, R & R2 & R3> {
  type Later = Either<B, C>;
  const sorted = M.map(fe, (e): Either<A, Later> => route("branch", e, left, (b) => right(left(b))));
  const answer = M.map(
    onLeft,
    (f) =>
      (a: A): Later =>
        right(f(a)),
  );
  return M.select(M.select(sorted, answer), onRight);
}

/** Each of `select` and `branch` gives the other. With `map` and `pure`, they give all of Applicative too. */
function core<F extends HKT>(M: Core<F>, given: Partial<Core<F>>): Omit<Core<F>, "pure"> {
  const applicative = Applicative.core(M, given);
  return {
    ...applicative,
    select: <A, B, C, E, R, E2, R2>(fe: Kind<F, Either<A, B>, E, R>, ff: Kind<F, (a: A) => C, E2, R2>) =>
      M.branch(
        fe,
        ff,
        M.pure((b: B) => b),
      ),
    branch: (fe, onLeft, onRight) => branchBySelect(M, fe, onLeft, onRight),
    lift2:
      given.apply || given.product
        ? applicative.lift2
        : (fa, fb, f) =>
            M.select(
              M.map(fa, left),
              M.map(fb, (b) => (a: Parameters<typeof f>[0]) => f(a, b)),
            ),
  };
}

function operation<F extends HKT>(M: Module<F>): Selective.Operation<F> {
  return {
    ...Apply.operation(M),
    ifElse: (test, onTrue, onFalse) =>
      M.branch(
        M.map(test, (holds): Either<undefined, undefined> => (holds ? left(undefined) : right(undefined))),
        M.map(onTrue, (a) => () => a),
        M.map(onFalse, (b) => () => b),
      ),
    bindBool: (test, f) => M.ifElse(test, f(true), f(false)),
    when: (test, action) => M.ifElse(test, M.asVoid(action), M.pure(undefined)),
    or: (fa, fb) => M.ifElse(fa, M.pure(true), fb),
    and: (fa, fb) => M.ifElse(fa, fb, M.pure(false)),
    exists: (items, f) =>
      items.length === 0
        ? M.pure(false)
        : combineBalanced(
            items.map((a) => f(a)),
            M.or,
          ),
    forAll: (items, f) =>
      items.length === 0
        ? M.pure(true)
        : combineBalanced(
            items.map((a) => f(a)),
            M.and,
          ),
  };
}

function infix<F extends HKT>(M: Module<F>): Selective.Infix<F> {
  return { ...Apply.infix(M), "<*?": M.select, "<||>": M.or, "<&&>": M.and };
}

/** What a Monad adds to its Applicative: it looks at the value, and runs only the step that is needed. */
export function byBind<F extends HKT>(M: Monad<F>): Selective.WithSelect<F> & Selective.Loop<F> {
  return {
    select: (fe, ff) => M.bind(fe, (e) => route("select", e, (a) => M.map(ff, (f) => f(a)), M.pure)),
    whileTrue: (action) => {
      const turn = M.map(
        action,
        (again): Either<undefined, undefined> => (again ? left(undefined) : right(undefined)),
      );
      return M.tailRec(undefined, () => turn);
    },
  };
}

export const definition: DefinitionOf<Selective.FromMonad<HKT>> = {
  name: "Selective",
  parents: [Applicative.definition],
  cores: {},
  derive: { Core: core, Operation: operation, Infix: infix, Syntax: Applicative.syntax },
  checks: { items: aList },
  Core: { select: ["fe", "ff"], branch: ["fe", "onLeft", "onRight"] },
  Operation: {
    ifElse: ["test", "onTrue", "onFalse"],
    bindBool: ["test", "f"],
    when: ["test", "action"],
    or: ["fa", "fb"],
    and: ["fa", "fb"],
    exists: ["items", "f"],
    forAll: ["items", "f"],
    whileTrue: ["action"],
  },
  Infix: { "<*?": ["fe", "ff"], "<||>": ["fa", "fb"], "<&&>": ["fa", "fb"] },
  optional: ["whileTrue"],
};

export const viaSelect: <F extends HKT>(
  applicative: Specs.Applicative<F>,
  extra: NoInfer<Selective.WithSelect<F>>,
) => Selective<F> = /* @__PURE__ */ overBuilder(definition, "overApplicativeViaSelect", {
  over: [Applicative.definition],
  needs: ["select"],
});
