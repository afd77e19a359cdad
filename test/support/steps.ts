import * as fc from "fast-check";
import { Either } from "preface";
import * as Laws from "preface/laws";
import { closureOptions } from "./laws.js";

/** Law options for plain functions. */
export const functionOptions = {
  arbitrary: (output, functionTo) => functionTo(output),
  observe: (f, inputs) => inputs.map((input) => f(input)),
};

/** Law options for functions into a context, given those of the context. */
export const kleisliOptions = ({ arbitrary, observe = (m) => m }) => ({
  arbitrary: (output, functionTo) => functionTo(arbitrary(output)),
  observe: (f, inputs) => inputs.map((input) => observe(f(input))),
});

export const intoLog = kleisliOptions(closureOptions);
export const intoList = kleisliOptions({ arbitrary: (value) => fc.array(value, { maxLength: 2 }) });

/** Law options for pairs of steps, given those of each half. */
export const productOptions = (first, second) => ({
  arbitrary: (...given) => fc.tuple(first.arbitrary(...given), second.arbitrary(...given)),
  observe: ([p, q], inputs) => [first.observe(p, inputs), second.observe(q, inputs)],
});

/** The minimal members of functions into the monad `M`, written as a user would. */
export function stepsInto(M) {
  return {
    dimap: (p, pre, post) => (a) => M.map(p(pre(a)), post),
    contramapFst: (p, pre) => (a) => p(pre(a)),
    mapSnd: (p, post) => (a) => M.map(p(a), post),
    id: () => (a) => M.pure(a),
    compose: (p, q) => (a) => M.bind(q(a), p),
    arrow: (f) => (a) => M.pure(f(a)),
    fst:
      (p) =>
      ([a, c]) =>
        M.map(p(a), (b) => [b, c]),
    snd:
      (p) =>
      ([c, a]) =>
        M.map(p(a), (b) => [c, b]),
    split:
      (p, q) =>
      ([a, b]) =>
        M.product(p(a), q(b)),
    left: (p) => (e) => (Either.isLeft(e) ? M.map(p(e.left), Either.left) : M.pure(e)),
    right: (p) => (e) => (Either.isRight(e) ? M.map(p(e.right), Either.right) : M.pure(e)),
    choose: (p, q) => (e) =>
      Either.isLeft(e) ? M.map(p(e.left), Either.left) : M.map(q(e.right), Either.right),
    apply:
      () =>
      ([p, a]) =>
        p(a),
    neutral: () => M.neutral,
    combine: (p, q) => (a) => M.combine(p(a), q(a)),
  };
}

/** Just the named members, so that a builder has to derive the others. */
export const only = (members, ...names) => Object.fromEntries(names.map((name) => [name, members[name]]));

/** The name of an abstraction's laws. */
export const suiteOf = (name) => name[0].toLowerCase() + name.slice(1);

/** The builders of a `Make` namespace that give a whole module at once. */
export const wholeBuilders = (builders) =>
  Object.keys(builders)
    .filter((name) => !/^(core.*|operation|infix|via)$/.test(name))
    .sort();

/** A module from the `core…` twin of each builder in `table`, which holds the builders' arguments. */
export function byStages(make, table) {
  return Object.entries(table)
    .map(([builder, args]) => [`core${builder[0].toUpperCase()}${builder.slice(1)}`, args])
    .filter(([builder]) => builder in make)
    .map(([builder, args]) => {
      const Core = make[builder](...args);
      const Operation = make.operation?.(Core);
      return [builder, make.via({ Core, Operation, Infix: make.infix?.(Core, Operation) })];
    });
}

/** The laws use every member, so two modules behave alike if each law has the same sides for both. */
export const agreements = (laws, others) =>
  laws.map((law, index) =>
    Laws.law(law.name, law.equation, law.inputs, async (values) => [
      await law.sides(values),
      await others[index].sides(values),
    ]),
  );
