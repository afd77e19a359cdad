import * as fc from "fast-check";
import { Either, List, Make, pipe } from "preface";
import * as Laws from "preface/laws";
import { describe, expect, test } from "vitest";
import { broken, listOptions } from "../../../../test/support/laws.js";

// A printer's output shows which parts ran, on what, and in which order.
const contramap = (c, f) => (input) => c(f(input));
const dividing = {
  conquer: () => "",
  divide: (c, d, f) => (input) => c(f(input)[0]) + d(f(input)[1]),
};
const choosing = {
  lose: (f) => f,
  choose: (c, d, f) => (input) => Either.match(f(input), { Left: c, Right: d }),
};
const printer = (label) => (input) => `${label}(${JSON.stringify(input)})`;
const [c, d] = [printer("c"), printer("d")];
const printers = {
  arbitrary: () => fc.constantFrom("p", "q", "r").map(printer),
  observe: (p) => [0, 1, "a", null].map((input) => p(input)),
};
const few = { numRuns: 25 };
const lawsOf = (name, M) => Laws[name.toLowerCase()](M, printers);

const Contravariant = Make.Contravariant.viaContramap({ contramap });
const Divisible = Make.Divisible.viaDivideAndConquer(dividing);
const builders = {
  Contravariant: { viaContramap: [{ contramap }] },
  Divisible: {
    viaDivideAndConquer: [dividing],
    viaContramapAndDivideAndConquer: [{ contramap, ...dividing }],
    overContravariant: [Contravariant, dividing],
  },
  Decidable: {
    viaDivideAndConquer: [{ ...dividing, ...choosing }],
    viaContramapAndDivideAndConquer: [{ contramap, ...dividing, ...choosing }],
    overDivisible: [Divisible, choosing],
  },
};

const increment = (n) => n + 1;
const bySign = (n) => (n < 0 ? Either.left(-n) : Either.right(n));
// Each row: the members, their arguments, an input, and what is printed.
const mapping = [
  [["contramap", ">&<"], [c, increment], 1, "c(2)"],
  [[">$<"], [increment, c], 1, "c(2)"],
  [["replace", "$<"], [c, 7], 1, "c(7)"],
  [[">$"], [7, c], 1, "c(7)"],
];
const parts = [
  [["divide"], [c, d, (n) => [n, n + 1]], 1, "c(1)d(2)"],
  [["divided", ">*<"], [c, d], [1, 2], "c(1)d(2)"],
  [["feedLeft", ">*"], [c, d], 1, "c(1)d(undefined)"],
  [["feedRight", "*<"], [c, d], 1, "c(undefined)d(1)"],
];
const cases = [
  [["choose"], [c, d, bySign], -1, "c(1)"],
  [["choose"], [c, d, bySign], 2, "d(2)"],
  [["chosen", ">|<"], [c, d], Either.left(1), "c(1)"],
  [["chosen", ">|<"], [c, d], Either.right(2), "d(2)"],
];
const values = {
  Contravariant: mapping,
  Divisible: [...mapping, ...parts],
  Decidable: [...mapping, ...parts, ...cases],
};

async function expectRight(name, M) {
  expect(await broken(lawsOf(name, M), few)).toEqual([]);
  for (const [members, [first, ...rest], input, printed] of values[name]) {
    for (const member of members) {
      expect(M[member](first, ...rest)(input), member).toBe(printed);
      expect(pipe(first, M[member](...rest))(input), `${member}, data last`).toBe(printed);
    }
  }
}

describe.each(Object.keys(builders))("%s", (name) => {
  const B = Make[name];
  const all = Object.entries(builders[name]);

  test.each(all)("%s gives a lawful module with the right values", (builder, args) =>
    expectRight(name, B[builder](...args)),
  );

  test.each(all.filter(([builder]) => builder.startsWith("via")))("so does %s by stages", (builder, args) => {
    const Core = B[`coreV${builder.slice(1)}`](...args);
    const Operation = B.operation(Core);
    return expectRight(name, B.via({ Core, Operation, Infix: B.infix(Core, Operation) }));
  });

  test.each(all)("%s names itself when it is given too little", (builder) => {
    expect(() => B[builder]({}, {})).toThrow(new RegExp(`Make.${name}.${builder}.*lacks`));
  });
});

test("conquered prints nothing, and lost refuses an input", () => {
  const M = Make.Decidable.overDivisible(Divisible, choosing);
  expect(M.conquered()).toBe("");
  expect(() => M.lost(1)).toThrow("Decidable.lost: no input can reach it, but got 1");
});

test("composition prepares the input of every consumer", async () => {
  const Many = Make.Contravariant.composition(List.Functor, Contravariant);
  expect(Many.contramap([c, d], increment).map((p) => p(1))).toEqual(["c(2)", "d(2)"]);
  const laws = Laws.contravariant(Many, {
    arbitrary: () => fc.array(printers.arbitrary(), { maxLength: 2 }),
    observe: (many) => many.map(printers.observe),
  });
  expect(await broken(laws, few)).toEqual([]);
  expect(() => Make.Contravariant.composition(Contravariant, List.Functor)).toThrow("needs a built Functor");
});

describe("Invariant", () => {
  const invmap = ({ read, write }, to, from) => ({ read: to(read), write: contramap(write, from) });
  const codecs = {
    arbitrary: (value) => fc.record({ read: value, write: printers.arbitrary() }),
    observe: ({ read, write }) => [read, printers.observe(write)],
  };
  const { viaInvmap, coreViaInvmap, via, fromFunctor, fromContravariant } = Make.Invariant;
  const observeCodec = ({ read, write }) => [read, write(1)];

  test.each([
    ["viaInvmap", viaInvmap({ invmap }), codecs, { read: 1, write: c }, observeCodec, [2, "c(0)"]],
    [
      "via",
      via({ Core: coreViaInvmap({ invmap }) }),
      codecs,
      { read: 1, write: c },
      observeCodec,
      [2, "c(0)"],
    ],
    ["fromFunctor", fromFunctor(List.Functor), listOptions, [1], (xs) => xs, [2]],
    ["fromContravariant", fromContravariant(Contravariant), printers, c, (p) => p(1), "c(0)"],
  ])("%s", async (_, M, options, subject, observe, expected) => {
    const decrement = (n) => n - 1;
    expect(await broken(Laws.invariant(M, options), few)).toEqual([]);
    expect(observe(M.invmap(subject, increment, decrement))).toEqual(expected);
    expect(observe(pipe(subject, M.invmap(increment, decrement)))).toEqual(expected);
  });

  test.each([
    ["converts twice", (xs, to) => xs.map((x) => to(to(x))), ["Invariant: composition"]],
    ["drops values", () => [], ["Invariant: identity"]],
  ])("the laws catch one that %s", async (_, invmap, names) => {
    expect(await broken(Laws.invariant(viaInvmap({ invmap }), listOptions))).toEqual(names);
  });
});

describe("the laws catch", () => {
  const wrapped = (combine) => (c, d, f) => (input) => `[${combine(c, d, f)(input)}]`;
  const firstTwice = (c, d, f) => (input) => c(f(input)[0]) + d(f(input)[0]);
  const unsplit = (c, d, f) => (input) => dividing.divide(c, d, f)(input) + JSON.stringify(input);
  const unsorted = (c, d, f) => (input) => (f(input)._tag === "Left" ? c : d)(input);

  test.each([
    ["Contravariant: identity", { contramap: () => () => "" }],
    ["Contravariant: composition", { contramap: (c, f) => (input) => c(f(f(input))) }],
    ["Contravariant: replace agrees with its definition", { replace: (c) => c }],
    ["Divisible: left identity", { divide: (c, _, f) => (input) => c(f(input)[0]) }],
    ["Divisible: right identity", { conquer: () => "!" }],
    [
      "Divisible: the first part alone",
      { divide: (c, d, f) => dividing.divide(c, d, (x) => [f(x)[1], f(x)[0]]) },
    ],
    ["Divisible: the second part alone", { divide: firstTwice }],
    ["Divisible: associativity", { divide: wrapped(dividing.divide) }],
    ["Divisible: naturality in the parts", { divide: firstTwice }],
    ["Divisible: naturality in the whole", { divide: unsplit }],
    ["Divisible: contramap agrees with its definition", { contramap: (c) => c }],
    [
      "Divisible: divided agrees with its definition",
      {
        divided:
          (c, d) =>
          ([x, y]) =>
            d(y) + c(x),
      },
    ],
    ["Decidable: left identity", { choose: wrapped(choosing.choose) }],
    ["Decidable: right identity", { choose: (c, d, f) => choosing.choose(d, c, f) }],
    ["Decidable: associativity", { choose: wrapped(choosing.choose) }],
    ["Decidable: naturality in the cases", { choose: unsorted }],
    ["Decidable: naturality in the whole", { choose: unsorted }],
    ["Decidable: chosen agrees with its definition", { chosen: (c, d) => choosing.choose(d, c, (e) => e) }],
  ])("%s", async (law, fault) => {
    const [name] = law.split(":");
    const M = Make.Decidable.viaDivideAndConquer({ contramap, ...dividing, ...choosing, ...fault });
    expect(await broken(lawsOf(name, M).filter((each) => each.name === law))).toEqual([law]);
  });
});

test("consumers cannot be compared without observe", async () => {
  const laws = Laws.contravariant(Contravariant, { arbitrary: printers.arbitrary });
  await expect(Laws.check(laws)).rejects.toThrow("Pass an `observe` option");
  expect(() => Laws.decidable(Divisible, printers)).toThrow(
    "Laws.decidable: needs a module built by Make.Decidable",
  );
  expect(() => Laws.divisible(Divisible, { arbitrary: fc.nat() })).toThrow("arbitrary must be a function");
});
