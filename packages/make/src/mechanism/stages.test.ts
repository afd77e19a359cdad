import { List, Make, Option, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test, vi } from "vitest";
import { Closure, closureCore, closureOptions, listOptions, logs } from "../../../../test/support/laws.js";

const pure = (a) => [a];
const bind = (xs, f) => xs.flatMap((x) => f(x));
const map = (xs, f) => xs.map((x) => f(x));

function byStages(core, operation?, syntax?) {
  const Core = Make.Monad.coreViaPureAndBind(core);
  const Operation = Make.Monad.operation(Core, operation);
  const Infix = Make.Monad.infix(Core, Operation);
  return Make.Monad.via({ Core, Operation, Infix, Syntax: Make.Monad.syntax(Core, Operation, syntax) });
}

describe.each([
  ["the happy path", (core, ...later) => Make.Monad.viaPureAndBind(Object.assign(core, ...later))],
  ["the staged path", byStages],
])("on %s", (_, build) => {
  test.each([
    ["<$>", (M) => M["<$>"]((n) => n + 1, [1]), [2]],
    ["<&>", (M) => M["<&>"]([1], (n) => n + 1), [2]],
    ["replace", (M) => M.replace([1], "x"), ["x"]],
    ["asVoid", (M) => M.asVoid([1]), [undefined]],
    ["lift2", (M) => M.lift2([1], [2], (a, b) => a + b), [3]],
  ])("a map override is called by %s", (_, use, expected) => {
    const counting = vi.fn(map);
    expect(use(build({ pure, bind, map: counting }))).toEqual(expected);
    expect(counting).toHaveBeenCalledOnce();
  });

  test("an override reaches the members of its own stage, and of later ones", () => {
    const replace = vi.fn((xs, b) => xs.map(() => b));
    const M = build({ pure, bind }, { replace });
    expect([M.asVoid([1]), M["$>"]([1], 2), M["<$"](3, [1])]).toEqual([[undefined], [2], [3]]);
    expect(replace).toHaveBeenCalledTimes(3);
  });

  test("gen runs on a tailRec override, and genFn on a gen override", () => {
    const tailRec = vi.fn(List.Monad.tailRec);
    const one = function* ($) {
      return yield* $([1]);
    };
    expect(build({ pure, bind }, { tailRec }).gen(one)).toEqual([1]);
    expect(tailRec).toHaveBeenCalledOnce();
    expect(build({ pure, bind }, {}, { gen: () => ["mine"] }).genFn(one)()).toEqual(["mine"]);
  });

  test.each(["apply", "product", "lift2"])("an override of %s reaches the other two, and all", (name) => {
    const override = vi.fn(List.Monad.Core[name]);
    const M = build({ pure, bind, [name]: override });
    M.apply([(n) => n], [1]);
    M.product([1], [2]);
    M.lift2([1], [2], (a) => a);
    expect(M.all([[1], [2]])).toEqual([[1, 2]]);
    expect(override).toHaveBeenCalledTimes(4);
  });

  test("the result is lawful", () => Laws.assert(Laws.monad(build({ pure, bind }), listOptions)));
});

test("a member replaced by spreading a stage reaches the later stages", () => {
  const Core = { ...Make.Monad.coreViaPureAndBind({ pure, bind }), map: () => "mine" };
  const Operation = Make.Monad.operation(Core);
  expect(Operation.replace([1], 2)).toBe("mine");
  expect(Make.Monad.infix(Core, { ...Operation, keepLeft: () => "also mine" })["<*"]([1], [2])).toBe(
    "also mine",
  );
});

test("a module has its members flat and by part, and leaves out a part with none", () => {
  expect(Object.keys(Closure.Core).sort()).toEqual([
    "apply",
    "bind",
    "composeLeftToRight",
    "join",
    "lift2",
    "map",
    "product",
    "pure",
  ]);
  expect(Object.keys(Closure.Syntax).sort()).toEqual(["Do", "all", "bindAs", "gen", "genFn", "mapAs"]);
  expect(Closure).not.toHaveProperty("then");
  expect(Make.Semigroup.viaCombine({ combine: Math.max })).not.toHaveProperty("Syntax");
});

test.each([
  ["viaPureAndBind", ["pure", "bind"]],
  ["viaPureMapAndJoin", ["pure", "map", "join"]],
  ["viaPureAndKleisliComposition", ["pure", "composeLeftToRight"]],
])("Make.Monad.%s gives the same lawful monad", async (builder, names) => {
  const M = Make.Monad[builder](Object.fromEntries(names.map((name) => [name, Closure.Core[name]])));
  expect(M.bind(logs("a", 1), (n) => logs("b", n + 1))("")).toEqual([2, "ab"]);
  await Laws.assert(Laws.monad(M, closureOptions));
});

describe("the two calling forms", () => {
  const M = Make.Monad.viaPureAndBind({ pure: (...args) => args, bind });

  test("leaving out the first argument gives a function for pipe", () => {
    expect(
      pipe(
        [1],
        M.bind((n) => [n, n]),
        M.lift3([10], [100], (a, b, c) => a + b + c),
      ),
    ).toEqual([111, 111]);
    expect(pipe((a) => (b) => a + b, M["<$>"](["a"]), M["<*>"](["b"]))).toEqual(["ab"]);
  });

  test("undefined is an argument like any other", () => {
    expect(M.replace([1], undefined)).toEqual([undefined]);
    expect(M.replace(undefined)([1])).toEqual([undefined]);
  });

  test("extra arguments, such as an array's index, are dropped", () => {
    expect([7, 8].map(M.pure)).toEqual([[7], [8]]);
    expect([[1], [2]].map(M.map((...args) => args))).toEqual([[[1]], [[2]]]);
  });

  test("a wrong argument is named", () => {
    expect(() => M.map((n) => n, [1])).toThrow("Monad.map(fa, f): f must be a function, but got an array");
    expect(() => M.bind([1])).toThrow("Monad.bind(m, f): f must be a function");
    expect(() => M.lift2([1])).toThrow("Monad.lift2(fa, fb, f): too few arguments");
    expect(() => List.traverse([1], Option.some)).toThrow("applicative must be an Applicative");
    expect(() => List.Monoid().times([1], 1.5)).toThrow(RangeError);
  });
});

describe("a builder", () => {
  test("given too little names itself, what is missing, and the builders that would do", () => {
    const build = () => Make.Monad.viaPureAndBind({ pure, map, join: List.join });
    expect(build).toThrow(TypeError);
    expect(build).toThrow(/^Make\.Monad\.viaPureAndBind: .*lacks "bind".*Make\.Monad\.viaPureMapAndJoin/);
    expect(() => Make.Monad.viaPureAndBind({ map, bind })).toThrow(/lacks "pure".*Make\.Bind\.viaMapAndBind/);
    expect(() => Make.Monad.coreViaPureAndBind(undefined)).toThrow(/coreViaPureAndBind: got undefined/);
    expect(() => Make.Monad.viaPureAndBind({ pure, bind: 1 })).toThrow("bind must be a function, but got 1");
    expect(() => Make.Monad.operation({ pure, bind })).toThrow(
      /Make\.Monad\.operation \(Core\).*lacks "map"/,
    );
    expect(() => Make.Monad.via({ Core: Closure.Core })).toThrow("Make.Monad.via (Operation)");
    expect(() => Make.Applicative.overApply({}, { pure })).toThrow("overApply needs a built Apply");
  });

  test("keeps the this of a class instance", () => {
    class Repeating {
      #copies = 2;
      pure(a) {
        return Array(this.#copies).fill(a);
      }
      bind(xs, f) {
        return bind(xs, f);
      }
    }
    expect(Make.Monad.viaPureAndBind(new Repeating()).map([1], (n) => n)).toEqual([1, 1]);
  });

  test("does not take a function's own bind and apply for static members", () => {
    const Statics = Object.assign(() => undefined, { pure });
    expect(() => Make.Monad.viaPureAndBind(Statics)).toThrow('lacks "bind"');
    expect(Make.Monad.viaPureAndBind(Object.assign(Statics, { bind })).apply([(n) => n + 1], [1])).toEqual([
      2,
    ]);
  });

  test.each([0, "", undefined, null])("takes %j for a neutral", (neutral) => {
    expect(Make.Monoid.viaCombineAndNeutral({ combine: (a) => a, neutral }).reduce([])).toBe(neutral);
  });

  test("keeps a neutral fresh on each read if it was", () => {
    const Union = Make.Monoid.viaCombineAndNeutral({
      combine: (a, b) => new Set([...a, ...b]),
      get neutral() {
        return new Set();
      },
    });
    Union.neutral.add(1);
    Union.reduce([]).add(2);
    expect(Union.Core.neutral.size).toBe(0);
  });

  test("neither calls nor changes what it is given", () => {
    const core = Object.freeze({ pure: vi.fn(closureCore.pure), bind: vi.fn(closureCore.bind) });
    Make.Monad.viaPureAndBind(core);
    expect([core.pure.mock.calls, core.bind.mock.calls]).toEqual([[], []]);
  });
});

describe("an over… builder", () => {
  const zip = (fs, xs) => fs.map((f, i) => f(xs[i]));

  test("takes only the weaker abstraction's members from a stronger module", () => {
    expect(Make.Apply.overFunctorViaApply(List.Monad, { apply: zip }).product([1, 2], [3, 4])).toEqual([
      [1, 3],
      [2, 4],
    ]);
  });

  test("keeps the weaker module's overrides", () => {
    const Functor = Make.Functor.viaMap({ map, replace: () => "mine" });
    expect(Make.Bind.overFunctorViaBind(Functor, { bind }).replace([1], 2)).toBe("mine");
  });

  test("derives again what follows from a member that is replaced", () => {
    expect(Make.Applicative.overApply(List.Apply, { pure, apply: zip }).keepRight([1, 2], [3, 4])).toEqual([
      3, 4,
    ]);
  });

  test("lets the stronger abstraction improve a member", () => {
    const Apply = Make.Apply.viaMapAndLift2({ map, lift2: List.lift2 });
    expect(() => Apply.all([])).toThrow("an empty shape needs pure");
    expect(Make.Applicative.overApply(Apply, { pure }).all([])).toEqual([[]]);
  });
});
